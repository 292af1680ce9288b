import { quote } from "./errors.ts";

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Longer than any number: the exact decimal form of a double has under 1100 digits. */
export const LONGEST_NUMBER = 2400;
const NOT_FINITE = /^[-+]?(?:nan|inf|infinity|∞|1\.#(?:inf|ind|qnan)\d*)$/i;

/**
 * The value of a real number with a decimal point, or NaN if the text is not one. Beyond what
 * JavaScript reads, it takes Fortran's exponents (1.5D+03, 1.5-100), Julia's (1.5f3) and typographic signs and digits.
 */
export function parseReal(text: string): number {
  const value = Number(text);
  if (value - value === 0) {
    // Number also reads "", 0x1F, 0o17 and 0b11.
    const second = text.charCodeAt(1) | 0x20;
    return text === "" || second === 0x78 || second === 0x6f || second === 0x62 ? Number.NaN : value;
  }
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  const plain = toAscii(text)
    .replace(/[dq]/i, "e")
    .replace(/(?<=\.\d+)f/, "e")
    .replace(/^([-+]?\d?\.\d+)([-+][123]\d\d)$/, "$1e$2");
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

/** Replaces the typographic minus sign and full-width characters. */
export function toAscii(text: string): string {
  return text.replace(/[\u2212\u2013\uff01-\uff5e]/g, (char) =>
    char < "\uff01" ? "-" : String.fromCharCode(char.charCodeAt(0) - 0xfee0),
  );
}

export function spellsNonFinite(text: string): boolean {
  return NOT_FINITE.test(text);
}

/** Why `text` gave no finite number, to follow a place in a message. */
export function whyNotANumber(text: string): string {
  if (spellsNonFinite(text)) return `${quote(text)} is not a finite number`;
  if (Math.abs(parseReal(text)) === Number.POSITIVE_INFINITY) {
    return `${quote(text)} is beyond the range of a double`;
  }
  return `${quote(text)} is not a number`;
}

/** The shortest text that reads back as the same double, the sign of zero included. */
export function formatReal(value: number): string {
  return Object.is(value, -0) ? "-0.0" : String(value);
}
