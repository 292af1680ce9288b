// The triangular solve. A vector holds the same unknown of several right-hand sides, so the
// updates are tile products and the 4×4 diagonal blocks are solved in registers.
import { addTimes, divisionWeight, lanes, subtractTimes } from "./common";
import { pack, packExpanded, packSplit, unpack } from "./pack";
import { IN_PLACE, tiles } from "./tile";

/** Room for the packed right-hand sides of a triangle of up to 256 real rows. */
const PACKED_L = 32 * 256;

/** Solves for two packed rows of x: two real unknowns, or one complex one. `l` is their diagonal block. */
// inline
function solvePair<T>(complex: bool, unit: bool, x: usize, l: usize): void {
  const head = load<T>(l);
  const next = load<T>(l, sizeof<T>());
  if (!complex) {
    for (const end = x + 32; x < end; x += 16) {
      const first = unit ? v128.load(x) : v128.div<T>(v128.load(x), v128.splat<T>(head));
      const second = subtractTimes<T>(v128.load(x, 32), first, v128.splat<T>(next));
      v128.store(x, first);
      v128.store(x, unit ? second : v128.div<T>(second, v128.load_splat<T>(l, 5 * sizeof<T>())), 32);
    }
  } else if (!unit && next === 0) {
    for (const end = x + 64; x < end; x += 16) v128.store(x, v128.div<T>(v128.load(x), v128.splat<T>(head)));
  } else if (!unit) {
    // Smith's division by head + i·next.
    const wide = abs<T>(head) >= abs<T>(next);
    const weight = divisionWeight<T>(head, next);
    const p = wide ? weight : <T>((head / next) * weight);
    const q = wide ? <T>((next / head) * weight) : weight;
    const divisor = v128.splat<T>(<T>(head * p + next * q));
    for (const end = x + 32; x < end; x += 16) {
      const re = v128.load(x);
      const im = v128.load(x, 32);
      v128.store(
        x,
        v128.div<T>(addTimes<T>(v128.mul<T>(re, v128.splat<T>(p)), im, v128.splat<T>(q)), divisor),
      );
      v128.store(
        x,
        v128.div<T>(subtractTimes<T>(v128.mul<T>(im, v128.splat<T>(p)), re, v128.splat<T>(q)), divisor),
        32,
      );
    }
  }
}

/** Solves for four packed rows of x. `l` is their diagonal block, column by column. */
function solveBlock<T>(complex: bool, unit: bool, x: usize, l: usize): void {
  solvePair<T>(complex, unit, x, l);
  for (let p = x; p < x + 32; p += 16) {
    const first = v128.load(p);
    const second = v128.load(p, 32);
    const third = subtractTimes<T>(v128.load(p, 64), first, v128.load_splat<T>(l, 2 * sizeof<T>()));
    const fourth = subtractTimes<T>(v128.load(p, 96), first, v128.load_splat<T>(l, 3 * sizeof<T>()));
    v128.store(p, subtractTimes<T>(third, second, v128.load_splat<T>(l, 6 * sizeof<T>())), 64);
    v128.store(p, subtractTimes<T>(fourth, second, v128.load_splat<T>(l, 7 * sizeof<T>())), 96);
  }
  solvePair<T>(complex, unit, x + 64, l + 10 * sizeof<T>());
}

/** B ← L⁻¹B for an m×m lower triangle of at most 256 real rows, and n right-hand sides. */
export function solveLower<T>(
  scratch: usize,
  complex: bool,
  m: i32,
  n: i32,
  l: usize,
  lRow: isize,
  lCol: isize,
  lSign: T,
  b: usize,
  bRow: isize,
  bCol: isize,
  unit: bool,
): void {
  const size = sizeof<T>();
  const height = complex ? 2 : 4;
  const width = 2 * lanes<T>();
  const order = complex ? 2 * m : m;
  for (
    let i = 0, to = scratch + PACKED_L, depth = 4;
    i < m;
    i += height, to += 4 * size * depth, depth += 4
  ) {
    const count = min(height, m - i);
    if (complex) packExpanded<T>(to, l + i * lRow, lRow, lCol, count, 4, i + count, lSign);
    else pack(size, to, l + i * lRow, lRow, lCol, count, 4, i + count);
    // The tile adds, so the part left of the diagonal block changes sign.
    for (let p = to, end = to + 4 * size * (depth - 4); p < end; p += 16)
      v128.store(p, v128.neg<T>(v128.load(p)));
  }
  for (let j = 0; j < n; j += width, b += width * bCol) {
    const count = min(width, n - j);
    if (complex) packSplit<T>(scratch, b, bCol, bRow, count, m);
    else pack(size, scratch, b, bCol, bRow, count, width, m);
    for (let i = 0, rowsOfL = scratch + PACKED_L; i < order; i += 4, rowsOfL += 4 * size * i) {
      if (i > 0) tiles<T>(IN_PLACE, scratch + 32 * i, 32, scratch, rowsOfL, i, 1, <T>1, <T>1, <T>1);
      solveBlock<T>(complex, unit, scratch + 32 * i, rowsOfL + 4 * size * i);
    }
    unpack<T>(complex, b, scratch, bCol, bRow, count, m);
  }
}
