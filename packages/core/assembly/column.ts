// The steps of a panel on one column. It is handled in groups of 64 bytes at fixed rows, so that each load meets one
// earlier store whole. A group that sticks out of the wanted rows is masked, and its other lanes are written back unchanged.
import { elementSize, flip, largestOfFour, pairs, sizes, subtractComplex, subtractTimes } from "./common";
import { rescale } from "./vector";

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

/** Stores the masked lanes, and returns them with zeros in the others. */
// inline
function storeMasked(p: usize, v: v128, mask: v128): v128 {
  v128.store(p, v128.bitselect(v, v128.load(p), mask));
  return v128.and(v, mask);
}

/**
 * Subtracts from bytes `from` to `to` − 1 of a column the same bytes of `count` others, in turn, times the entries of x.
 * An `xSign` of −1 conjugates those. Returns the byte offset of the first largest result.
 */
export function updateColumn<T>(
  complex: bool,
  column: usize,
  from: isize,
  to: isize,
  a: usize,
  aCol: isize,
  count: i32,
  x: usize,
  xStep: isize,
  xSign: T,
): isize {
  const turn = pairs<T>(<T>-xSign, xSign);
  const end = x + count * xStep;
  let most = v128.splat<T>(<T>0);
  let best = i32x4.splat(0);
  for (let at = from & -64; at < to; at += 64) {
    const y = column + at;
    let s0 = v128.load(y);
    let s1 = v128.load(y, 16);
    let s2 = v128.load(y, 32);
    let s3 = v128.load(y, 48);
    if (complex) {
      for (let l = a + at, u = x; u !== end; l += aCol, u += xStep) {
        const re = v128.load_splat<T>(u);
        const im = v128.mul<T>(v128.load_splat<T>(u, sizeof<T>()), turn);
        s0 = subtractComplex<T>(s0, v128.load(l), re, im);
        s1 = subtractComplex<T>(s1, v128.load(l, 16), re, im);
        s2 = subtractComplex<T>(s2, v128.load(l, 32), re, im);
        s3 = subtractComplex<T>(s3, v128.load(l, 48), re, im);
      }
    } else {
      for (let l = a + at, u = x; u !== end; l += aCol, u += xStep) {
        const re = v128.load_splat<T>(u);
        s0 = subtractTimes<T>(s0, v128.load(l), re);
        s1 = subtractTimes<T>(s1, v128.load(l, 16), re);
        s2 = subtractTimes<T>(s2, v128.load(l, 32), re);
        s3 = subtractTimes<T>(s3, v128.load(l, 48), re);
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
    const group = largestOfFour<T>(complex, s0, s1, s2, s3);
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

/** Divides bytes `from` to `to` − 1 of a column by re + i·im. */
export function divideColumn<T>(complex: bool, column: usize, from: isize, to: isize, re: T, im: T): void {
  if (complex && im !== 0) {
    rescale<T>(complex, column + from, <i32>((to - from) / elementSize<T>(complex)), re, im, true);
    return;
  }
  const divisor = v128.splat<T>(re);
  for (let at = from & -16; at < to; at += 16) {
    const result = v128.div<T>(v128.load(column + at), divisor);
    if (at >= from && at + 16 <= to) v128.store(column + at, result);
    else storeMasked(column + at, result, inside(bytesAt(at), i32x4.splat(<i32>from), i32x4.splat(<i32>to)));
  }
}
