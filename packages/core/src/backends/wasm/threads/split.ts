// Cuts a kernel call into blocks of its output. No sum is ever cut, so the pieces give the bits of the whole.
import type { Entry, EntryTable, Instance } from "../module.ts";
import { CAPACITY, type Piece, PRESENT, STAGE_BYTES } from "./board.ts";
import { runPieces } from "./post.ts";
import { boardFor, giveUp, type Site } from "./team.ts";

/** The fewest real multiplications that repay handing a piece over. */
const LEAST_WORK = 0x40000;
/** A thread with more than this gets it in several pieces, so that a faster core takes more. */
const AMPLE_WORK = 0x4000000;
/** A worker's copying of its output takes as long as sums of this length. Those of under half that are not shared. */
const COPY_DEPTH = 32;

// Positions in the argument lists of `product` and `solveLower`. Each matrix is an address and two strides.
const ROWS = 2;
const COLS = 3;
const DEPTH = 4;
const C = 5;
const A = 8;
const B = 12;
const LOW = 17;
const HIGH = 18;
const RIGHT_SIDES = 8;

/** The same call on a block of the output. */
function block(args: number[], product: boolean, i: number, j: number, rows: number, cols: number): number[] {
  const part = [...args];
  const move = (at: number, down: number, across: number): void => {
    part[at] += down * args[at + 1] + across * args[at + 2];
  };
  part[ROWS] = rows;
  part[COLS] = cols;
  move(product ? C : RIGHT_SIDES, i, j);
  if (product) {
    move(A, i, 0);
    move(B, 0, j);
    part[LOW] += j - i;
    part[HIGH] += j - i;
  }
  return part;
}

/**
 * About `count` blocks, as square as may be, that each fit a stage. The first is 1 + `lead` times as large as
 * the others. A solve is cut between right-hand sides only.
 */
function cut(args: number[], product: boolean, size: number, count: number, lead = 0): number[][] {
  const [rows, cols] = [args[ROWS], args[COLS]];
  if (product && (args[LOW] >= rows || args[HIGH] <= -cols)) return [];
  const down = product && rows > cols;
  const length = down ? rows : cols;
  // The margins cover the padding of either kind of line.
  const fits = (rows + 36) * (cols + 36) * size <= STAGE_BYTES;
  if (fits && (count < 2 || length < 16)) return [args];
  const shares = Math.max(2, count);
  const half = shares >> 1;
  const at = Math.max(8, Math.min(length - 8, (length * (half + lead)) / (shares + lead) + 4) & -8);
  const [i, j] = down ? [at, 0] : [0, at];
  return [
    ...cut(block(args, product, 0, 0, i || rows, j || cols), product, size, half, lead),
    ...cut(block(args, product, i, j, rows - i, cols - j), product, size, shares - half),
  ];
}

/** Whether an output is made of contiguous columns, or rows, that do not overlap. Those of a band's block may. */
function isStageable(args: number[], output: number, size: number): boolean {
  const [down, across] = [Math.abs(args[output + 1]), Math.abs(args[output + 2])];
  return down === size ? across >= args[ROWS] * size : across === size && down >= args[COLS] * size;
}

/** `entry`, which is KERNELS[kernel], shared out among the workers when that pays. */
function shared(site: Site, entry: Entry, kernel: number): Entry {
  const product = kernel < 2;
  const output = product ? C : RIGHT_SIDES;
  return (...args) => {
    const width = args[1] + 1;
    const size = (kernel & 1 ? 4 : 8) * width;
    const depth = (product ? args[DEPTH] : args[ROWS] / 2) * width;
    const work = args[ROWS] * args[COLS] * depth * width;
    const worthwhile = work >= 2 * LEAST_WORK && depth >= COPY_DEPTH / 2 && isStageable(args, output, size);
    const board = worthwhile && boardFor(site, work);
    const threads = board
      ? Math.min(Atomics.load(board.words, PRESENT) + 1, Math.floor(work / LEAST_WORK))
      : 1;
    if (!board || threads === 1) return entry(...args);

    // The blocks of a triangle differ in cost, so there are more of them to even out.
    const triangle = product && (args[LOW] > -args[COLS] || args[HIGH] < args[ROWS]);
    const each = triangle ? 4 : Math.min(4, Math.ceil(work / threads / AMPLE_WORK));
    // The caller takes the first piece, and has nothing to copy.
    const lead = (each * COPY_DEPTH) / depth;
    const pieces = cut(args, product, size, threads * each, lead).map(
      (part): Piece => [kernel, size, output, ...part],
    );
    while (pieces.length > 0) runPieces(board, entry, pieces.splice(0, CAPACITY), giveUp);
    return 0;
  };
}

/** Makes the cubic kernels of a shared memory use the workers. */
export function shareOut(site: Site, instance: Instance): void {
  [instance.double, instance.single].forEach((entries: EntryTable, single) => {
    entries.product = shared(site, entries.product, single);
    entries.solveLower = shared(site, entries.solveLower, 2 + single);
  });
}
