// Scalar arithmetic from +, −, ×, ÷ and √ alone, which round the same way on every engine.
import type { Complex } from "./element.ts";

/** |re + i·im|, without needless overflow or underflow. */
export function modulus(re: number, im: number): number {
  const square = re * re + im * im;
  if (square > 1e-290 && square < 1e290) return Math.sqrt(square);
  const large = Math.max(Math.abs(re), Math.abs(im));
  if (large === 0 || large === Number.POSITIVE_INFINITY) return large;
  const ratio = Math.min(Math.abs(re), Math.abs(im)) / large;
  return large * Math.sqrt(1 + ratio * ratio);
}

/** (a + ib) ÷ (c + id) by Smith's method, which never squares the divisor. */
export function quotient(a: number, b: number, c: number, d: number): Complex {
  const wide = Math.abs(c) >= Math.abs(d);
  let p = wide ? 1 : c / d;
  let q = wide ? d / c : 1;
  // Near the end of the range, the sums below would overflow.
  if (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) > 1e308) {
    p /= 2;
    q /= 2;
  }
  const divisor = c * p + d * q;
  return { re: (a * p + b * q) / divisor, im: (b * p - a * q) / divisor };
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** ⌊log₂|x|⌋ for a finite, non-zero x, subnormals included. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased > 0 || x === 0 ? biased - 1023 : exponentOf(x * 0x100000000) - 32;
}

/** 2ᵉ, with e held to the exponents of normal numbers. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (Math.max(-1022, Math.min(1023, exponent)) + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** x · 2ᵉ for any integer e. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (Math.abs(exponent) <= 1022) return x * powerOfTwo(exponent);
  const third = Math.trunc(exponent / 3);
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(exponent - 2 * third);
}
