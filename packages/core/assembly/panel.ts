// The LU panel, in Crout's order: a column takes all its updates in the pass that finds its pivot.
// Columns are handled in groups of 64 bytes at fixed rows, so that each load meets one earlier store whole.
// A group that sticks out of the wanted rows is masked, and its other lanes are written back unchanged.
import { addTimes, elementSize, flip, pairs, sizes, subtractTimes } from "./common";
import { rescale, swap } from "./vector";

/** Ones in the lanes of the vector at byte `at` that lie in bytes `from` to `to` − 1. */
// inline
function inside(at: v128, from: v128, to: v128): v128 {
  return v128.andnot(i32x4.lt_s(at, to), i32x4.lt_s(at, from));
}

// inline
function bytesAt(at: isize): v128 {
  return i32x4.add(i32x4.splat(<i32>at), i32x4(0, 4, 8, 12));
}

/** The sizes of the four vectors of a group that equal `most`, as one bit for each byte. */
// inline
function matches<T>(complex: bool, p: usize, most: v128): u64 {
  let bits: u64 = 0;
  for (let k = 0; k < 64; k += 16)
    bits |= (<u64>i8x16.bitmask(v128.eq<T>(sizes<T>(complex, v128.load(p + k)), most))) << k;
  return bits;
}

/**
 * Subtracts from bytes `from` to `to` − 1 of a column the columns to its left, from `a` on, times its own top entries.
 * Returns the byte offset of the first largest result.
 */
function updateColumn<T>(complex: bool, a: usize, aCol: isize, column: usize, from: isize, to: isize): isize {
  const turn = pairs<T>(<T>-1, <T>1);
  let most = v128.splat<T>(<T>0);
  let best = i32x4.splat(0);
  for (let at = from & -64; at < to; at += 64) {
    const y = column + at;
    let s0 = v128.load(y);
    let s1 = v128.load(y, 16);
    let s2 = v128.load(y, 32);
    let s3 = v128.load(y, 48);
    if (complex) {
      for (let l = a + at, u = column; l !== y; l += aCol, u += 2 * sizeof<T>()) {
        const re = v128.load_splat<T>(u);
        const im = v128.mul<T>(v128.load_splat<T>(u, sizeof<T>()), turn);
        s0 = v128.sub<T>(s0, times<T>(v128.load(l), re, im));
        s1 = v128.sub<T>(s1, times<T>(v128.load(l, 16), re, im));
        s2 = v128.sub<T>(s2, times<T>(v128.load(l, 32), re, im));
        s3 = v128.sub<T>(s3, times<T>(v128.load(l, 48), re, im));
      }
    } else {
      for (let l = a + at, u = column; l !== y; l += aCol, u += sizeof<T>()) {
        const x = v128.load_splat<T>(u);
        s0 = subtractTimes<T>(s0, v128.load(l), x);
        s1 = subtractTimes<T>(s1, v128.load(l, 16), x);
        s2 = subtractTimes<T>(s2, v128.load(l, 32), x);
        s3 = subtractTimes<T>(s3, v128.load(l, 48), x);
      }
    }
    if (at < from || at + 64 > to) {
      const first = i32x4.splat(<i32>(from - at));
      const last = i32x4.splat(<i32>(to - at));
      s0 = storeMasked(y, s0, inside(i32x4(0, 4, 8, 12), first, last));
      s1 = storeMasked(y + 16, s1, inside(i32x4(16, 20, 24, 28), first, last));
      s2 = storeMasked(y + 32, s2, inside(i32x4(32, 36, 40, 44), first, last));
      s3 = storeMasked(y + 48, s3, inside(i32x4(48, 52, 56, 60), first, last));
    } else {
      v128.store(y, s0);
      v128.store(y, s1, 16);
      v128.store(y, s2, 32);
      v128.store(y, s3, 48);
    }
    const group = v128.pmax<T>(
      v128.pmax<T>(sizes<T>(complex, s0), sizes<T>(complex, s1)),
      v128.pmax<T>(sizes<T>(complex, s2), sizes<T>(complex, s3)),
    );
    best = v128.bitselect(i32x4.splat(<i32>at), best, v128.gt<T>(group, most));
    most = v128.pmax<T>(most, group);
  }
  // Each lane has its own best group. Take the first group among the lanes that hold the largest size.
  let top = v128.pmax<T>(most, flip<f64>(most));
  if (sizeof<T>() === 4) top = v128.pmax<T>(top, flip<T>(top));
  if (v128.extract_lane<T>(top, 0) === 0) return from;
  best = v128.or(best, v128.ne<T>(most, top));
  best = i32x4.min_u(best, flip<f64>(best));
  const at = <isize>i32x4.extract_lane(i32x4.min_u(best, flip<f32>(best)), 0);
  const skipped = max(from - at, 0);
  return at + skipped + <isize>ctz(matches<T>(complex, column + at, top) >> skipped);
}

/** v·(re + i·im), given (re, re, …) and (−im, im, …). */
// inline
function times<T>(v: v128, re: v128, im: v128): v128 {
  return addTimes<T>(v128.mul<T>(v, re), flip<T>(v), im);
}

/** Stores the masked lanes, and returns them with zeros in the others. */
// inline
function storeMasked(p: usize, v: v128, mask: v128): v128 {
  v128.store(p, v128.bitselect(v, v128.load(p), mask));
  return v128.and(v, mask);
}

/** Divides bytes `from` to `to` − 1 of a column by re + i·im: by its reciprocal, unless that could leave the range. */
function divideColumn<T>(complex: bool, column: usize, from: isize, to: isize, re: T, im: T): void {
  const square = <T>(re * re + im * im);
  if (!(square > <T>1e-30 && square < <T>1e30)) {
    rescale<T>(complex, column + from, <i32>((to - from) / elementSize<T>(complex)), re, im, true);
    return;
  }
  const straight = v128.splat<T>(complex ? <T>(re / square) : <T>(<T>1 / re));
  const crossed = complex ? pairs<T>(<T>(im / square), <T>(-im / square)) : straight;
  for (let at = from & -16; at < to; at += 16) {
    const v = v128.load(column + at);
    const result = complex ? times<T>(v, straight, crossed) : v128.mul<T>(v, straight);
    if (at >= from && at + 16 <= to) v128.store(column + at, result);
    else storeMasked(column + at, result, inside(bytesAt(at), i32x4.splat(<i32>from), i32x4.splat(<i32>to)));
  }
}

/** Row j of U, right of the diagonal: each entry less row j of L times the entries above it. `row` is j in bytes. */
// inline
function updateRow<T>(complex: bool, a: usize, aCol: isize, row: isize, column: usize, end: usize): void {
  for (; column !== end; column += aCol) {
    const entry = column + row;
    let re = load<T>(entry);
    if (complex) {
      let im = load<T>(entry, sizeof<T>());
      for (let l = a + row, u = column; u !== entry; l += aCol, u += 2 * sizeof<T>()) {
        re = <T>(re - (load<T>(l) * load<T>(u) - load<T>(l, sizeof<T>()) * load<T>(u, sizeof<T>())));
        im = <T>(im - (load<T>(l) * load<T>(u, sizeof<T>()) + load<T>(l, sizeof<T>()) * load<T>(u)));
      }
      store<T>(entry, im, sizeof<T>());
    } else {
      for (let l = a + row, u = column; u !== entry; l += aCol, u += sizeof<T>())
        re = <T>(re - load<T>(l) * load<T>(u));
    }
    store<T>(entry, re);
  }
}

/**
 * LU with partial pivoting of an m×n panel with contiguous columns. The 0-based pivot rows go to `pivots`.
 * Returns the 1-based column of the first zero pivot, or 0.
 */
export function factorPanel<T>(
  _scratch: usize,
  complex: bool,
  m: i32,
  n: i32,
  a: usize,
  aCol: isize,
  pivots: usize,
): i32 {
  const size = elementSize<T>(complex);
  let info = 0;
  for (let j = 0, column = a, row: isize = 0; j < n; j++, column += aCol, row += size) {
    const pivot = updateColumn<T>(complex, a, aCol, column, row, m * size);
    store<i32>(pivots + 4 * j, <i32>(pivot >> ctz(size)));
    const re = load<T>(column + pivot);
    const im = complex ? load<T>(column + pivot, sizeof<T>()) : <T>0;
    swap(size, n, a + row, aCol, a + pivot, aCol);
    if (re !== 0 || im !== 0) divideColumn<T>(complex, column, row + size, m * size, re, im);
    else if (info === 0) info = j + 1;
    updateRow<T>(complex, a, aCol, row, column + aCol, a + n * aCol);
  }
  return info;
}
