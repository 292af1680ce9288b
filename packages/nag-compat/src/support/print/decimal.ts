// Decimal digits as C and Fortran print them. JavaScript differs in rounding an exact tie upwards.

/** The most decimals a format may ask for. */
export const MOST_DECIMALS = 60;

/** One piece of a format: text printed as it stands, or a field that prints the next number. */
export type Piece = string | ((value: number) => string);

function tiesToEven(render: (decimals: number) => string, decimals: number): string {
  const tie = /^([\d.]*[02468])\.?50{29}(e.*)?$/.exec(render(decimals + 30));
  return tie ? tie[1] + (tie[2] ?? "") : render(decimals);
}

/** |x| with so many decimals, for finite x. */
export function fixed(x: number, decimals: number): string {
  const size = Math.abs(x);
  if (size >= 1e21) return `${BigInt(size)}${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;
  return tiesToEven((count) => size.toFixed(count), decimals);
}

/** |x| = d.ddd × 10^exponent, rounded to `count` digits, for finite x. */
export function significant(x: number, count: number): { digits: string; exponent: number } {
  const [mantissa, exponent] = tiesToEven((decimals) => Math.abs(x).toExponential(decimals), count - 1).split(
    "e",
  );
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

/** An exponent with its sign and at least `count` digits. */
export function signedExponent(exponent: number, count = 2): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(count, "0");
}

/** Whether x prints with a minus sign, as −0 does. */
export function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}
