// Kernels are generic in T, f32 or f64, and take `complex` as a flag. Addresses and strides are in bytes.

/** Reals in one vector. */
// inline
export function lanes<T>(): i32 {
  return 16 / sizeof<T>();
}

/** Bytes in one element. */
// inline
export function elementSize<T>(complex: bool): isize {
  return complex ? 2 * sizeof<T>() : sizeof<T>();
}

/** Exchanges the real and imaginary parts of each complex number in a vector. */
// inline
export function flip<T>(v: v128): v128 {
  return sizeof<T>() === 8 ? i64x2.shuffle(v, v, 1, 0) : i32x4.shuffle(v, v, 1, 0, 3, 2);
}

/** The vector (re, im, re, im, …). */
// inline
export function pairs<T>(re: T, im: T): v128 {
  const first = v128.replace_lane<T>(v128.splat<T>(re), 1, im);
  return sizeof<T>() === 8 ? first : i64x2.shuffle(first, first, 0, 0);
}

/** sum + x·y, rounded twice. */
// inline
export function addTimes<T>(sum: v128, x: v128, y: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(x, y));
}

// inline
export function subtractTimes<T>(sum: v128, x: v128, y: v128): v128 {
  return v128.sub<T>(sum, v128.mul<T>(x, y));
}

/** |re| + |im| of each element, in all its lanes. */
// inline
export function sizes<T>(complex: bool, v: v128): v128 {
  const parts = v128.abs<T>(v);
  return complex ? v128.add<T>(parts, flip<T>(parts)) : parts;
}

/** The largest size in each lane of four vectors. `pmax` keeps its first operand against NaN, so NaN is never chosen. */
// inline
export function largestOfFour<T>(complex: bool, p: v128, q: v128, r: v128, s: v128): v128 {
  const two = v128.pmax<T>(v128.pmax<T>(v128.splat<T>(<T>0), sizes<T>(complex, p)), sizes<T>(complex, q));
  return v128.pmax<T>(v128.pmax<T>(two, sizes<T>(complex, r)), sizes<T>(complex, s));
}

/** The factor on both sides of Smith's division by re + i·im: ½ near the end of the range, where its sums would overflow. */
export function divisionWeight<T>(re: T, im: T): T {
  return <f64>abs<T>(re) + <f64>abs<T>(im) > (sizeof<T>() === 4 ? 5e37 : 2e307) ? <T>0.5 : <T>1;
}

/** y − a·x for complex a, by the real part of x and then by its imaginary part: `re` is (xᵣ, xᵣ, …) and `im` (−xᵢ, xᵢ, …). */
// inline
export function subtractComplex<T>(y: v128, a: v128, re: v128, im: v128): v128 {
  return subtractTimes<T>(subtractTimes<T>(y, a, re), flip<T>(a), im);
}

/** Stores the first `bytes` of a vector, which are 4, 8, 12, or more than that for all of it. */
// inline
export function storeFirst(p: usize, value: v128, bytes: isize): void {
  if (bytes >= 16) v128.store(p, value);
  else {
    if (bytes >= 8) v128.store64_lane(p, value, 0);
    if (bytes === 4) v128.store32_lane(p, value, 0);
    if (bytes === 12) v128.store32_lane(p, value, 2, 8);
  }
}
