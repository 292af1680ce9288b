// The part of printf's format language that prints real numbers.
import { fixed, isNegative, MOST_DECIMALS, type Piece, signedExponent, significant } from "./decimal.ts";
import { chooseBySize, type Dialect } from "./layout.ts";

const TOKEN = /[^%]+|%%|%([-+ #0]*)(\d{0,3})(?:\.(\d{0,2}))?l?([feg])/giy;

function exponential(x: number, decimals: number): string {
  const { digits, exponent } = significant(x, decimals + 1);
  return `${digits[0]}${decimals > 0 ? "." : ""}${digits.slice(1)}e${signedExponent(exponent)}`;
}

function magnitude(x: number, letter: string, precision: number, keepZeros: boolean): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "nan" : "inf";
  if (letter === "f") return fixed(x, precision);
  if (letter === "e") return exponential(x, precision);
  const count = Math.max(1, precision);
  const { exponent } = significant(x, count);
  const text =
    exponent < -4 || exponent >= count ? exponential(x, count - 1) : fixed(x, count - 1 - exponent);
  return keepZeros || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}

function conversion(flags: string, width: number, precision: number, letter: string): Piece {
  const lower = letter.toLowerCase();
  return (x) => {
    const sign = isNegative(x) ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const text = magnitude(x, lower, precision, flags.includes("#"));
    const digits = letter === lower ? text : text.toUpperCase();
    if (flags.includes("-")) return (sign + digits).padEnd(width);
    if (flags.includes("0") && Number.isFinite(x)) return sign + digits.padStart(width - sign.length, "0");
    return (sign + digits).padStart(width);
  };
}

/** Reads a format such as `%7.4f` or `%6.2f%+6.2fi`. Returns undefined if it is not one. */
function parseCFormat(form: string): Piece[] | undefined {
  const pieces: Piece[] = [];
  let end = 0;
  for (const [token, flags, width, precision = "6", letter] of form.matchAll(TOKEN)) {
    if (Number(precision) > MOST_DECIMALS) return undefined;
    end += token.length;
    pieces.push(
      letter ? conversion(flags, Number(width), Number(precision), letter) : token.replace("%%", "%"),
    );
  }
  return end === form.length ? pieces : undefined;
}

export const C: Dialect = {
  parse: parseCFormat,
  choose: (entries) => chooseBySize(entries, "%8.4f", "%11.4f", "%13.4e"),
  exact: "%25.16e",
  margin: 0,
  gap: "  ",
  labelInset: 1,
};
