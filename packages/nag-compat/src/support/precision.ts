/** NAG's machine precision, 2⁻⁵³: half of `Number.EPSILON`. As in C, it is a constant and not a function. */
export const X02AJC = 1.1102230246251565e-16;

/** Returns NAG's machine precision, 2⁻⁵³: half of `Number.EPSILON`. */
export function x02ajf(): number {
  return X02AJC;
}
