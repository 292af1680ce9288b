import { type Complex, exponentOf, modulus, timesPowerOfTwo, type View } from "@linsys/core/internal";

/** A determinant, as a number and in a form that never overflows. */
export interface DeterminantParts<T = number | Complex> {
  /** sign · exp(logAbs). Beyond the range of a double it is infinite or zero. */
  value: T;
  /** ±1, or a complex number of modulus 1; zero for a singular matrix. */
  sign: T;
  /** The natural logarithm of the modulus. */
  logAbs: number;
}

/** A long product, kept as (re + i·im) · 2^exponent. */
export class Determinant {
  re = 1;
  im = 0;
  exponent = 0;

  multiply(re: number, im = 0): void {
    const shift = this.shiftOf(re, im);
    const [u, v] = shift === 0 ? [re, im] : [timesPowerOfTwo(re, -shift), timesPowerOfTwo(im, -shift)];
    [this.re, this.im] = [this.re * u - this.im * v, this.re * v + this.im * u];
    const own = this.shiftOf(this.re, this.im);
    if (own !== 0) [this.re, this.im] = [timesPowerOfTwo(this.re, -own), timesPowerOfTwo(this.im, -own)];
    this.exponent += shift + own;
  }

  /** Multiplies by every entry of a vector. */
  multiplyAll(x: View): void {
    for (let i = 0; i < x.rows; i++) this.multiply(x.re(i, 0), x.im(i, 0));
  }

  /** Multiplies by the sign of the first n row swaps, which are 1-based. */
  permute(pivots: Int32Array, n: number): void {
    for (let i = 0; i < n; i++) if (pivots[i] !== i + 1) this.multiply(-1);
  }

  parts(complex: boolean): DeterminantParts {
    const size = modulus(this.re, this.im);
    const scalar = (part: (x: number) => number): number | Complex =>
      complex ? { re: part(this.re) + 0, im: part(this.im) + 0 } : part(this.re) + 0;
    return {
      value: scalar((x) => timesPowerOfTwo(x, this.exponent)),
      sign: scalar((x) => (size === 0 ? 0 : x / size)),
      logAbs: Math.log(size) + this.exponent * Math.LN2,
    };
  }

  private shiftOf(re: number, im: number): number {
    const size = Math.max(Math.abs(re), Math.abs(im));
    return size === 0 || (size > 1e-100 && size < 1e100) ? 0 : exponentOf(size);
  }
}
