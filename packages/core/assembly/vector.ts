// Passes over contiguous vectors, and row swaps.
import { addTimes, divisionWeight, elementSize, flip, largestOfFour, pairs, storeFirst } from "./common";

/** The index of the first largest |re| + |im|, or 0. It finds the largest of 64 bytes at a time, and looks into the best. */
export function largest<T>(complex: bool, x: usize, length: i32): i32 {
  const size = elementSize<T>(complex);
  const end = x + length * size;
  let most = <T>0;
  let best = x;
  let p = x;
  for (let bound = v128.splat<T>(most); p + 64 <= end; p += 64) {
    let group = largestOfFour<T>(complex, v128.load(p), v128.load(p, 16), v128.load(p, 32), v128.load(p, 48));
    if (!v128.any_true(v128.gt<T>(group, bound))) continue;
    group = v128.pmax<T>(group, flip<T>(group));
    bound = sizeof<T>() === 8 ? group : v128.pmax<T>(group, flip<f64>(group));
    best = p;
  }
  // The best group, and then what is left over after the groups.
  for (let q = best, stop = min(best + 64, p); q < end; q += size) {
    if (q === stop) q = p;
    if (q === end) break;
    const value = complex ? <T>(abs<T>(load<T>(q)) + abs<T>(load<T>(q, sizeof<T>()))) : abs<T>(load<T>(q));
    const better = value > most;
    best = better ? q : best;
    most = better ? value : most;
  }
  return <i32>((best - x) >> ctz(size));
}

/** x ← (re + i·im) x, or x ÷ (re + i·im) by Smith's method. */
export function rescale<T>(complex: bool, x: usize, length: i32, re: T, im: T, divide: bool): void {
  const end = x + length * elementSize<T>(complex);
  let divisor = re;
  if (!complex) im = <T>0;
  if (divide && im !== 0) {
    const wide = abs<T>(re) >= abs<T>(im);
    const weight = divisionWeight<T>(re, im);
    const p = wide ? weight : <T>((re / im) * weight);
    const q = wide ? <T>((im / re) * weight) : weight;
    divisor = <T>(re * p + im * q);
    re = p;
    im = <T>-q;
    complex = true;
  } else {
    complex = im !== 0;
  }
  const straight = v128.splat<T>(re);
  const crossed = pairs<T>(<T>-im, im);
  const below = v128.splat<T>(divisor);
  // The last vector may stick out of x: it is read whole, and only its lanes inside x are written.
  for (; x < end; x += 16) {
    let value = v128.load(x);
    if (complex) value = addTimes<T>(v128.mul<T>(value, straight), flip<T>(value), crossed);
    else if (!divide) value = v128.mul<T>(value, straight);
    if (divide) value = v128.div<T>(value, below);
    storeFirst(x, value, end - x);
  }
}

// inline
function exchange<E>(p: usize, q: usize): void {
  const held = load<E>(p);
  store<E>(p, load<E>(q));
  store<E>(q, held);
}

/** Exchanges two strided vectors whose elements have `size` bytes. */
export function swap(size: isize, length: i32, x: usize, xStep: isize, y: usize, yStep: isize): void {
  for (; length > 0; length--, x += xStep, y += yStep) {
    if (size === 8) exchange<u64>(x, y);
    else if (size === 4) exchange<u32>(x, y);
    else exchange<v128>(x, y);
  }
}

/** Copies one instead, with the imaginary parts times `sign`. */
export function copy<T>(
  complex: bool,
  length: i32,
  y: usize,
  yStep: isize,
  x: usize,
  xStep: isize,
  sign: T,
): void {
  for (; length > 0; length--, x += xStep, y += yStep) {
    store<T>(y, load<T>(x));
    if (complex) store<T>(y, sign * load<T>(x, sizeof<T>()), sizeof<T>());
  }
}

function swapRowsOf<E>(a: usize, aCol: isize, cols: i32, swaps: usize, end: usize): void {
  let first = load<isize>(swaps);
  let last = first;
  for (let s = swaps; s < end; s += 4) {
    first = min(first, load<isize>(s));
    last = max(last, load<isize>(s));
  }
  // Where the swaps will meet most cache lines of a long column, reading it in order first lets the processor prefetch.
  if (last - first < 1024 || last - first > 12 * <isize>(end - swaps)) last = first;
  for (; cols >= 4; cols -= 4, a += 4 * aCol) {
    let touched = 0;
    for (let p = a + first, stop = a + last; p < stop; p += 64) {
      touched |= load<i32>(p) | load<i32>(p + aCol) | load<i32>(p + 2 * aCol) | load<i32>(p + 3 * aCol);
    }
    store<i32>(end, touched); // or the compiler would drop the loads
    for (let s = swaps; s < end; s += 8) {
      const p = a + load<isize>(s);
      const q = a + load<isize>(s, 4);
      exchange<E>(p, q);
      exchange<E>(p + aCol, q + aCol);
      exchange<E>(p + 2 * aCol, q + 2 * aCol);
      exchange<E>(p + 3 * aCol, q + 3 * aCol);
    }
  }
  for (; cols > 0; cols--, a += aCol) {
    for (let s = swaps; s < end; s += 8) exchange<E>(a + load<isize>(s), a + load<isize>(s, 4));
  }
}

/** Does `count` row swaps in each column. `swaps` lists them as pairs of byte offsets down a column. */
export function swapRows(size: isize, a: usize, aCol: isize, cols: i32, swaps: usize, count: i32): void {
  const end = swaps + 8 * count;
  if (size === 8) swapRowsOf<u64>(a, aCol, cols, swaps, end);
  else if (size === 4) swapRowsOf<u32>(a, aCol, cols, swaps, end);
  else swapRowsOf<v128>(a, aCol, cols, swaps, end);
}
