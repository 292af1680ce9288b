import type { Complex } from "@linsys/core";

/** At most `digits` significant digits, with an exponent only where it is shorter to read. */
export function formatNumber(value: number | Complex, digits: number): string {
  if (typeof value !== "number") {
    // A part that is lost beside the other is noise at this many digits.
    const noise = 0.5 * Math.max(Math.abs(value.re), Math.abs(value.im)) * Number(`1e-${digits}`);
    const [re, im] = [value.re, value.im].map((part) => (Math.abs(part) < noise ? 0 : part));
    return `${formatNumber(re, digits)} ${im < 0 ? "-" : "+"} ${formatNumber(Math.abs(im), digits)}i`;
  }
  if (!Number.isFinite(value)) return value > 0 ? "∞" : String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (!Number.isFinite(rounded)) return value.toExponential(digits - 1);
  return size === 0 || (size >= 1e-3 && size < Number(`1e${Math.max(digits, 5)}`))
    ? String(rounded)
    : rounded.toExponential();
}

/** The digits of the largest entry of x that its error bound vouches for. */
export function trustedDigits(forwardError: number, illConditioned: boolean): number {
  return illConditioned || !(forwardError < 1) ? 0 : Math.min(15, Math.floor(-Math.log10(forwardError)));
}

/** What Skeel's condition number means for data that is not exact. */
export function describeCondition(condition: number): string {
  const lost = Math.round(Math.log10(condition));
  if (!(lost < 16)) return "x loses every digit of data that is not exact";
  return `x loses ${lost < 1 ? "no digits" : lost === 1 ? "1 digit" : `${lost} digits`} of data that is not exact`;
}
