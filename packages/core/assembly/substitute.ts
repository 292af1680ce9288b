// Dot products, and substitution for one vector, on contiguous columns.
import { addTimes, elementSize, flip, pairs, storeFirst, subtractComplex, subtractTimes } from "./common";
import { rescale, swap } from "./vector";

/** y −= a·x over `bytes`, for the element at x. The last vector is read whole. */
// inline
function subtractMultiple<T>(complex: bool, y: usize, a: usize, bytes: isize, x: usize): void {
  const re = v128.load_splat<T>(x);
  const end = y + bytes;
  if (complex) {
    const im = v128.mul<T>(v128.load_splat<T>(x, sizeof<T>()), pairs<T>(<T>-1, <T>1));
    for (; y < end; y += 16, a += 16)
      storeFirst(y, subtractComplex<T>(v128.load(y), v128.load(a), re, im), end - y);
    return;
  }
  for (; y + 32 <= end; y += 32, a += 32) {
    v128.store(y, subtractTimes<T>(v128.load(y), v128.load(a), re));
    v128.store(y, subtractTimes<T>(v128.load(y, 16), v128.load(a, 16), re), 16);
  }
  for (; y < end; y += sizeof<T>(), a += sizeof<T>()) store<T>(y, load<T>(y) - load<T>(a) * load<T>(x));
}

/** The even and the odd lanes of Σ a·x, or of Σ a·flip(x), over whole groups of 64 bytes, in lanes 0 and 1. */
function laneSums<T>(a: usize, x: usize, bytes: isize, flipped: bool): v128 {
  let s0 = v128.splat<T>(<T>0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (const end = a + bytes; a < end; a += 64, x += 64) {
    s0 = addTimes<T>(s0, v128.load(a), flipped ? flip<T>(v128.load(x)) : v128.load(x));
    s1 = addTimes<T>(s1, v128.load(a, 16), flipped ? flip<T>(v128.load(x, 16)) : v128.load(x, 16));
    s2 = addTimes<T>(s2, v128.load(a, 32), flipped ? flip<T>(v128.load(x, 32)) : v128.load(x, 32));
    s3 = addTimes<T>(s3, v128.load(a, 48), flipped ? flip<T>(v128.load(x, 48)) : v128.load(x, 48));
  }
  const sum = v128.add<T>(v128.add<T>(s0, s2), v128.add<T>(s1, s3));
  return sizeof<T>() === 8 ? sum : v128.add<T>(sum, flip<f64>(sum));
}

/** The element at y, less Σ aᵢxᵢ over `bytes`. A `sign` of −1 conjugates a. */
// inline
function subtractDot<T>(complex: bool, y: usize, a: usize, x: usize, bytes: isize, sign: T): void {
  const whole = bytes & -64;
  let straight = whole > 0 ? laneSums<T>(a, x, whole, false) : v128.splat<T>(<T>0);
  if (!complex) {
    let sum = <T>(v128.extract_lane<T>(straight, 0) + v128.extract_lane<T>(straight, 1));
    for (let p = whole; p < bytes; p += sizeof<T>()) sum = <T>(sum + load<T>(a + p) * load<T>(x + p));
    store<T>(y, load<T>(y) - sum);
    return;
  }
  let crossed = laneSums<T>(a, x, whole, true);
  for (let p = whole; p < bytes; p += 2 * sizeof<T>()) {
    straight = addTimes<T>(straight, v128.load(a + p), v128.load(x + p));
    crossed = addTimes<T>(crossed, v128.load(a + p), flip<T>(v128.load(x + p)));
  }
  store<T>(y, load<T>(y) - (v128.extract_lane<T>(straight, 0) - sign * v128.extract_lane<T>(straight, 1)));
  const im = <T>(v128.extract_lane<T>(crossed, 0) + sign * v128.extract_lane<T>(crossed, 1));
  store<T>(y, load<T>(y, sizeof<T>()) - im, sizeof<T>());
}

/** Subtracts from n elements of a row the dot products of one vector, of `length` elements, with the columns of B. */
export function subtractDots<T>(
  complex: bool,
  n: i32,
  length: i32,
  c: usize,
  cCol: isize,
  a: usize,
  sign: T,
  b: usize,
  bCol: isize,
): void {
  for (; n > 0; n--, c += cCol, b += bCol)
    subtractDot<T>(complex, c, a, b, length * elementSize<T>(complex), sign);
}

/**
 * Columns `from` to `to` − 1 of a triangle with `reach` diagonals beside the main one. Entry (i, j) is element
 * i + j·stride + curve·j(j + 1)/2 after `t`. `transpose` is 0, 1, or −1 to conjugate. The swaps of these columns, if
 * there are any, are in the list at address 0.
 */
export function substitute<T>(
  complex: bool,
  n: i32,
  t: usize,
  stride: i32,
  curve: i32,
  reach: i32,
  x: usize,
  upper: bool,
  transpose: i32,
  unit: bool,
  from: i32,
  to: i32,
  swaps: bool,
): void {
  const size = elementSize<T>(complex);
  const step = upper === (transpose !== 0) ? 1 : -1;
  const sign = transpose < 0 ? <T>-1 : <T>1;
  for (let count = to - from, j = step > 0 ? from : to - 1; count > 0; count--, j += step) {
    const column = t + (j * stride + curve * <i32>((<u32>j * <u32>(j + 1)) >> 1)) * size;
    const pivot = swaps ? load<i32>(4 * (j - from)) : j + 1;
    const near = pivot > 0 ? j : upper ? j - 1 : j + 1;
    const first = upper ? max(0, j - reach) : near + 1;
    const bytes = ((upper ? near : min(n, j + reach + 1)) - first) * size;
    const own = x + j * size;
    const exchanges = abs(pivot) - 1 !== near;
    if (transpose) subtractDot<T>(complex, own, column + first * size, x + first * size, bytes, sign);
    else if (exchanges) swap(size, 1, x + near * size, 0, x + (abs(pivot) - 1) * size, 0);
    const head = column + j * size;
    if (!unit && complex)
      rescale<T>(true, own, 1, load<T>(head), <T>(sign * load<T>(head, sizeof<T>())), true);
    else if (!unit) store<T>(own, load<T>(own) / load<T>(head));
    if (transpose) {
      if (exchanges) swap(size, 1, x + near * size, 0, x + (abs(pivot) - 1) * size, 0);
    } else if (load<T>(own) !== 0 || (complex && load<T>(own, sizeof<T>()) !== 0)) {
      subtractMultiple<T>(complex, x + first * size, column + first * size, bytes, own);
    }
  }
}
