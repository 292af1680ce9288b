import type { Complex } from "../storage/element.ts";

/** A multiplier. With real matrices it must be real. */
export type Multiplier = number | Complex;

/** The real and imaginary parts of a multiplier. */
export function partsOf(alpha: Multiplier): [re: number, im: number] {
  return typeof alpha === "number" ? [alpha, 0] : [alpha.re, alpha.im];
}

/** Whether a multiplier is exactly this real number. */
export function isExactly(alpha: Multiplier, value: number): boolean {
  return typeof alpha === "number" ? alpha === value : alpha.re === value && alpha.im === 0;
}

export function conjugateOf(alpha: Multiplier): Multiplier {
  return typeof alpha === "number" ? alpha : { re: alpha.re, im: -alpha.im };
}
