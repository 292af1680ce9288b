// The shared board on which the calling thread posts the pieces of a kernel call.
//
// The caller does its pieces in place. A worker computes on a private copy of the piece's output and then
// copies it back, so the caller can take over at any moment from a worker that has stalled or died.

/** The kernels that are split. Their arguments begin: scratch, complex, rows and columns of the output. */
export const KERNELS = ["product64", "product32", "solveLower64", "solveLower32"];

/** One kernel call on a block of the output. */
export type Piece = [
  kernel: number,
  /** The bytes in one element. */
  size: number,
  /** Where the output's address, row stride and column stride are among the arguments. */
  output: number,
  ...args: number[],
];

/** The most pieces on the board, and the most numbers in one. */
export const CAPACITY = 128;
export const RECORD = 24;

// Word p of the board is the state of piece p. It is one of these two, or a worker's number (from 1)
// while that worker computes, or minus that number while it copies back.
export const DONE = 0;
export const OPEN = 0x10000;
// The other words: one that changes at each posting, how many pieces were posted (or CLOSED), and how many workers came.
export const POSTING = 128;
export const COUNT = 129;
export const PRESENT = 130;
export const CLOSED = -1;
export const WORDS = 131;

/** The room for a worker's copy of its piece. Its scratch space follows. */
export const STAGE_BYTES = 0x420000;

/** All that a worker needs to serve one memory. */
export interface Board {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  words: Int32Array;
  records: Float64Array;
  /** The address of each worker's stage, by its number less 1. */
  stages: number[];
}

/** Waking a thread is slow, so a wait begins with this many milliseconds of polling: about a job's longest serial step. */
const POLL = 2;

/** Returns when a word no longer has this value, or after `limit` milliseconds. */
export function waitWhile(words: Int32Array, index: number, value: number, limit: number): void {
  const start = performance.now();
  let poll = POLL;
  for (
    let spent = 0;
    spent < limit && Atomics.load(words, index) === value;
    spent = performance.now() - start
  ) {
    try {
      if (spent > poll) Atomics.wait(words, index, value, limit - spent);
    } catch {
      // A page's main thread may not sleep.
      poll = limit;
    }
  }
}

/** A piece's output as lines of contiguous bytes: `step` apart from `first`, and in the stage `pitch` apart from `copy`. */
export interface Staging {
  lines: number;
  bytes: number;
  first: number;
  step: number;
  copy: number;
  pitch: number;
  /** The kernel's arguments, with the copy as their output. */
  args: number[];
}

export function staging([, size, output, ...args]: Piece, stage: number): Staging {
  const along = Math.abs(args[output + 1]) === size ? 0 : 1;
  const bytes = args[2 + along] * size;
  const before = args[output + 1 + along] < 0 ? bytes - size : 0;
  const first = (args[output] - before) >>> 0;
  const step = args[output + 2 - along];
  // Shared memory is copied by whole words only between addresses that are aligned alike.
  const copy = stage + (first & 63);
  const pitch = (((bytes >> 6) + 1) | 1) * 64 + (step & 7);
  args[0] = stage + STAGE_BYTES;
  args[output] = copy + before;
  args[output + 2 - along] = pitch;
  return { lines: args[3 - along], bytes, first, step, copy, pitch, args };
}

/** Copies the staged result over the output, for as long as `allowed` says so. Repeating it does no harm. */
export function copyBack(memory: Uint8Array, staged: Staging, allowed: () => boolean): void {
  const { lines, bytes, first, step, copy, pitch } = staged;
  for (let i = 0; i < lines && allowed(); i++) {
    memory.copyWithin(first + i * step, copy + i * pitch, copy + i * pitch + bytes);
  }
}
