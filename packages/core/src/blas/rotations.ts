// Plane rotations that make the second of two numbers zero.
import type { Complex } from "../storage/element.ts";
import { exponentOf, modulus, timesPowerOfTwo } from "../storage/scalar.ts";
import type { View } from "../storage/view.ts";
import { transformPair } from "./level1.ts";

/** [c s; −conj(s) c] takes (a, b) to (r, 0). */
export interface Rotation<T> {
  c: number;
  s: T;
  r: T;
}

/** z as `unit`·`size`·2^`exponent`, with |unit| = 1 and a size near 1, so that no step overflows or loses digits. */
function polar({ re, im }: Complex): { unit: Complex; size: number; exponent: number } {
  const exponent = exponentOf(Math.max(Math.abs(re), Math.abs(im)));
  const [u, v] = [timesPowerOfTwo(re, -exponent), timesPowerOfTwo(im, -exponent)];
  const size = modulus(u, v);
  return { unit: size === 0 ? { re: 1, im: 0 } : { re: u / size, im: v / size }, size, exponent };
}

/** The rotation with c ≥ 0, for which r has the phase of a, or is positive if a is 0. */
export function complexRotation(a: Complex, b: Complex): Rotation<Complex> {
  if (b.re === 0 && b.im === 0) return { c: 1, s: { re: 0, im: 0 }, r: { re: a.re, im: a.im } };
  const [f, g] = [polar(a), polar(b)];
  const exponent = f.size === 0 ? g.exponent : Math.max(f.exponent, g.exponent);
  const length = modulus(
    timesPowerOfTwo(f.size, f.exponent - exponent),
    timesPowerOfTwo(g.size, g.exponent - exponent),
  );
  const times = ({ re, im }: Complex, size: number, power: number): Complex => ({
    re: timesPowerOfTwo(re * size, power),
    im: timesPowerOfTwo(im * size, power),
  });
  const phase = {
    re: f.unit.re * g.unit.re + f.unit.im * g.unit.im,
    im: f.unit.im * g.unit.re - f.unit.re * g.unit.im,
  };
  return {
    c: timesPowerOfTwo(f.size / length, f.exponent - exponent),
    s: times(phase, g.size / length, g.exponent - exponent),
    r: times(f.unit, length, exponent),
  };
}

/** The rotation for which r has the sign of the larger of a and b. `z` is the one number that BLAS stores it as. */
export function realRotation(a: number, b: number): Rotation<number> & { z: number } {
  if (b === 0) return { c: 1, s: 0, r: a, z: 0 };
  if (a === 0) return { c: 0, s: 1, r: b, z: 1 };
  const positive = complexRotation({ re: a, im: 0 }, { re: b, im: 0 });
  const steep = Math.abs(b) >= Math.abs(a);
  const sign = steep && a < 0 !== b < 0 ? -1 : 1;
  const [c, s] = [sign * positive.c, sign * positive.s.re];
  return { c, s, r: sign * positive.r.re, z: !steep ? s : c === 0 ? 1 : 1 / c };
}

/** H takes (x, y) to (`x`, 0), and Hᵀ diag(`d1`, `d2`) H is the diagonal of weights that was given. */
export interface ModifiedRotation {
  d1: number;
  d2: number;
  x: number;
  /** −1: all of H is stored. 0: its diagonal is (1, 1). 1: h₂₁ = −1 and h₁₂ = 1. −2: H is the identity. */
  flag: number;
  /** h₁₁, h₂₁, h₁₂, h₂₂. */
  h: number[];
}

/** The weights are kept between 1/GAMMA² and GAMMA². */
const GAMMA = 4096;

/** The power of GAMMA whose square, times this weight, lies in that range. */
function rescaling(weight: number): number {
  let scale = 1;
  if (weight === 0 || !Number.isFinite(weight)) return scale;
  while (Math.abs(weight) * scale * scale <= 1 / (GAMMA * GAMMA)) scale *= GAMMA;
  while (Math.abs(weight) * scale * scale >= GAMMA * GAMMA) scale /= GAMMA;
  return scale;
}

/** The rotation without square roots for the vector (√d₁·x, √d₂·y). Where there is none, everything is zero. */
export function modifiedRotation(d1: number, d2: number, x: number, y: number): ModifiedRotation {
  const none = { d1: 0, d2: 0, x: 0, flag: -1, h: [0, 0, 0, 0] };
  if (d1 < 0) return none;
  const [p1, p2] = [d1 * x, d2 * y];
  if (p2 === 0) return { d1, d2, x, flag: -2, h: [1, 0, 0, 1] };
  const exchange = !(Math.abs(p1 * x) > Math.abs(p2 * y));
  const h = exchange ? [p1 / p2, -1, 1, x / y] : [1, -y / x, p2 / p1, 1];
  const determinant = h[0] * h[3] - h[1] * h[2];
  if (exchange ? p2 * y < 0 : !(determinant > 0)) return none;
  const [first, second] = [(exchange ? d2 : d1) / determinant, (exchange ? d1 : d2) / determinant];
  const scales = [rescaling(first), rescaling(second)];
  return {
    d1: first * scales[0] * scales[0],
    d2: second * scales[1] * scales[1],
    x: ((exchange ? y : x) * determinant) / scales[0],
    flag: scales[0] === 1 && scales[1] === 1 ? Number(exchange) : -1,
    h: h.map((entry, k) => entry / scales[k % 2]),
  };
}

/** Writes the flag and the entries of H that it does not imply, as BLAS's five parameters. */
export function storeModifiedRotation(
  { flag, h }: ModifiedRotation,
  parameters: { [k: number]: number },
): void {
  parameters[0] = flag;
  if (flag === -1 || flag === 1) [parameters[1], parameters[4]] = [h[0], h[3]];
  if (flag === -1 || flag === 0) [parameters[2], parameters[3]] = [h[1], h[2]];
}

/** (x, y) ← H (x, y), for H given as BLAS's five parameters. */
export function rotateModified(x: View, y: View, parameters: ArrayLike<number>): void {
  const [flag, h11, h21, h12, h22] = [0, 1, 2, 3, 4].map((k) => parameters[k]);
  if (flag === -2) return;
  if (flag < 0) transformPair(x, y, h11, h12, h21, h22);
  else if (flag === 0) transformPair(x, y, 1, h12, h21, 1);
  else transformPair(x, y, h11, 1, -1, h22);
}
