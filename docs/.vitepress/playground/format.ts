import type { Answer } from "./messages.ts";

export const formatCount = (count: number): string => count.toLocaleString("en-US");

export function formatNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential()).replace(/^-/, "−");
}

export function formatTime(milliseconds: number): string {
  if (milliseconds >= 1000) return `${formatNumber(milliseconds / 1000, 3)} s`;
  return milliseconds >= 1
    ? `${formatNumber(milliseconds, 3)} ms`
    : `${formatNumber(milliseconds * 1000, 3)} µs`;
}

/** The digits of the largest entry of one column of x that the error bound vouches for. */
export function trustedDigits({ illConditioned, forwardError }: Answer, column: number): number {
  const bound = forwardError[column];
  return illConditioned || !(bound < 1) ? 0 : Math.min(15, Math.floor(-Math.log10(bound)));
}

/** One column of x: its real parts, and its imaginary parts if it has any. */
export function partsOf({ n, complex, x }: Answer, column: number): Float64Array[] {
  if (!complex) return [x.subarray(column * n, (column + 1) * n)];
  return [0, 1].map((part) => Float64Array.from({ length: n }, (_, i) => x[2 * (column * n + i) + part]));
}

export function formatEntry([re, im]: Float64Array[], i: number, digits: number): string {
  const real = formatNumber(re[i], digits);
  return im ? `${real} ${im[i] < 0 ? "−" : "+"} ${formatNumber(Math.abs(im[i]), digits)}i` : real;
}
