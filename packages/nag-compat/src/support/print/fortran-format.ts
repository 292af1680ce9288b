// The part of Fortran's format language that prints numbers.
import { fixed, isNegative, MOST_DECIMALS, type Piece, signedExponent, significant } from "./decimal.ts";
import { chooseBySize, type Dialect } from "./layout.ts";

/** Fw.d, Ew.d, Ew.dEe, Iw.d and their kin, with the scale factor (kP) and sign mode (SP) in force. */
interface Descriptor {
  letters: string;
  width: number;
  decimals: number;
  exponentDigits: number | undefined;
  scale: number;
  plus: boolean;
}

const TOKEN =
  /\s*(?:'((?:[^']|'')*)'|"([^"]*)"|(-?\d)P|(\d{1,2})X|(SP|SS?)|(\d?)(E[SN]?|[FDGI])(\d{1,3})(?:\.(\d{1,2})(?:E([1-9]))?)?|(\d?)\(|\)|,)\s*/giy;

function fixedPoint(x: number, decimals: number): string {
  return fixed(x, decimals) + (decimals === 0 ? "." : "");
}

/** Digits before the point in an E, ES or EN field; zeros after it if negative. */
function leadingDigits(x: number, { letters, decimals, scale }: Descriptor): number {
  if (letters === "ES") return 1;
  if (letters !== "EN") return scale;
  const leading = (count: number): number => 1 + (((significant(x, count).exponent % 3) + 3) % 3);
  return leading(leading(17) + decimals);
}

function exponential(x: number, descriptor: Descriptor): string | undefined {
  const { letters, decimals, exponentDigits } = descriptor;
  const leading = leadingDigits(x, descriptor);
  const count = letters === "EN" || leading <= 0 ? decimals + leading : decimals + 1;
  const { digits, exponent } = significant(x, count);
  const mantissa =
    leading > 0
      ? `${digits.slice(0, leading)}.${digits.slice(leading)}`
      : `0.${"0".repeat(-leading)}${digits}`;
  const power = signedExponent(x === 0 ? 0 : exponent + 1 - leading, exponentDigits);
  if (power.length <= 1 + (exponentDigits ?? 2)) return mantissa + (letters === "D" ? "D" : "E") + power;
  // A third digit takes the place of the letter, unless the number of digits was given.
  return exponentDigits === undefined ? mantissa + power : undefined;
}

/** The field without its sign, or undefined if it cannot be printed. */
function magnitude(x: number, descriptor: Descriptor): string | undefined {
  const { letters, width, decimals, exponentDigits = 2, scale } = descriptor;
  if (letters === "I") return (x === 0 ? "" : String(Math.abs(x))).padStart(decimals, "0");
  if (Number.isNaN(x)) return "NaN";
  const scaled = letters === "F" ? x * Number(`1e${scale}`) : x;
  if (!Number.isFinite(scaled)) return width > 8 ? "Infinity" : "Inf";
  if (letters === "F") return fixedPoint(scaled, decimals);
  if (letters === "G") {
    const before = significant(x, decimals).exponent + 1;
    if (before >= 0 && before <= decimals)
      return fixedPoint(x, decimals - before) + " ".repeat(exponentDigits + 2);
  }
  return exponential(x, descriptor);
}

function field(x: number, descriptor: Descriptor): string {
  const { width, plus } = descriptor;
  const digits = magnitude(x, descriptor);
  if (digits === undefined) return "*".repeat(width);
  const full = (isNegative(x) ? "-" : plus && !Number.isNaN(x) ? "+" : "") + digits;
  const text = full.length > width ? full.replace(/^([-+]?)0(?=\.\d)/, "$1") : full;
  return text.length > width ? "*".repeat(width) : text.padStart(width);
}

function isUsable({ letters, width, decimals, scale }: Descriptor): boolean {
  if (width === 0 || decimals > MOST_DECIMALS || (letters === "G" && decimals === 0)) return false;
  return !/^[EDG]$/.test(letters) || (-decimals < scale && scale < decimals + 2);
}

/**
 * Reads a format such as `F7.4`, `1PE13.4` or `'(',F6.2,SP,F6.2,'i)'`, or for integers `I4`.
 * Returns undefined if it is not one.
 */
function parseFortranFormat(form: string, integers = false): Piece[] | undefined {
  const pieces: Piece[] = [];
  const groups: { start: number; repeat: number }[] = [];
  const repeatFrom = (start: number, repeat: number): void => {
    const once = pieces.splice(start);
    for (let i = 0; i < repeat; i++) pieces.push(...once);
  };
  let [scale, plus, end] = [0, false, 0];
  for (const match of form.matchAll(TOKEN)) {
    const [token, single, double, factor, blanks, sign, count, letters, width, decimals, digits, opening] =
      match;
    end += token.length;
    if (single !== undefined || double !== undefined) pieces.push(double ?? single.replaceAll("''", "'"));
    else if (factor) scale = Number(factor);
    else if (blanks) pieces.push(" ".repeat(Number(blanks)));
    else if (sign) plus = sign.toUpperCase() === "SP";
    else if (letters) {
      const descriptor = {
        letters: letters.toUpperCase(),
        width: Number(width),
        decimals: Number(decimals ?? 1),
        exponentDigits: digits ? Number(digits) : undefined,
        scale,
        plus,
      };
      const suits = descriptor.letters === "I" ? integers && !digits : !integers && decimals !== undefined;
      if (!suits || !isUsable(descriptor)) return undefined;
      pieces.push((x) => field(integers ? x | 0 : x, descriptor));
      repeatFrom(pieces.length - 1, Number(count || 1));
    } else if (opening !== undefined) groups.push({ start: pieces.length, repeat: Number(opening || 1) });
    else if (token.includes(")")) {
      const group = groups.pop();
      if (!group) return undefined;
      repeatFrom(group.start, group.repeat);
    }
    if (pieces.length > 132) return undefined; // wider than any line
  }
  return end === form.length && groups.length === 0 ? pieces : undefined;
}

export const FORTRAN: Dialect = {
  parse: parseFortranFormat,
  choose: (entries) => chooseBySize(entries, "F8.4", "F11.4", "1PE13.4"),
  exact: "1PE25.16E3",
  margin: 1,
  gap: " ",
  labelInset: 0,
};

export const FORTRAN_INTEGERS: Dialect = {
  parse: (form) => parseFortranFormat(form, true),
  choose: (entries) => `I${1 + entries.reduce((width, [value]) => Math.max(width, String(value).length), 1)}`,
  margin: 1,
  gap: "",
  labelInset: 0,
};
