import { quote, SHORTENED } from "../errors.ts";
import { LONGEST_NUMBER, parseReal, spellsNonFinite, toAscii, whyNotANumber } from "../numbers.ts";
import type { Value } from "../row-by-row.ts";

export type Decimal = "." | ",";

const GROUPED = {
  ".": /^[-+]?[1-9]\d{0,2}([,'’ \u00a0\u202f\u2009])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ",": /^[-+]?[1-9]\d{0,2}([.'’ \u00a0\u202f\u2009])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
const IMAGINARY_UNIT = /\*?(?:im|[ij])$/i;
const MISSING = /^(?:n\/?a|null|none|missing|-+|\?|\*+|#[a-z0-9/]+[!?]|#n\/a|#{2,})$/i;
const ELLIPSIS = /^(?:\.{2,3}|[…⋮⋱⋯])$/;
/** 1/2, or Julia's 1//2. With a zero in front of a part, it is a date. */
const FRACTION = /^([-+]?(?!0\d)[\d.,]+) ?\/\/? ?(-?(?!0\d)[\d.,]+)$/;
const CURRENCY = / ?\p{Sc} ?/u;
const DATE = /^\d{1,4}([-/])\d{1,2}\1\d{1,4}\b|^\d{4}-\d\d$|^\d\d?:\d\d/;

/** Reads one trimmed cell, in which `decimal` is the decimal mark. NaN if it holds no number. */
export function parseCell(cell: string, decimal: Decimal): Value {
  const real = parsePart(cell, decimal);
  if (!Number.isNaN(real) || cell.length > LONGEST_NUMBER) return real;
  if (GROUPED[decimal].test(cell)) {
    return parsePart(cell.replace(decimal === "." ? /[^-+\d.]/g : /[^-+\d,]/g, ""), decimal);
  }
  const plain = toAscii(cell);
  const fraction = FRACTION.exec(plain);
  if (fraction === null) return parseComplex(plain, decimal);
  const denominator = parsePart(fraction[2], decimal);
  return denominator === 0 ? Number.NaN : parsePart(fraction[1], decimal) / denominator;
}

function parsePart(text: string, decimal: Decimal): number {
  if (decimal === ".") return parseReal(text);
  // A comma needs a digit on each side, or "1, 2" would be two numbers with decimal commas.
  return text.includes(".") ? Number.NaN : parseReal(text.replace(/(?<=\d),(?=\d)/, "."));
}

/** 1+2i, 1 - 2j, (1+2j), 2i, 1+i, NumPy's old 1+-2j and Fortran's (1,2). */
function parseComplex(cell: string, decimal: Decimal): Value {
  const bracketed = cell.startsWith("(") && cell.endsWith(")");
  const text = (bracketed ? cell.slice(1, -1) : cell).trim();

  if (!IMAGINARY_UNIT.test(text)) {
    const parts = bracketed && decimal === "." ? text.split(",") : [];
    return parts.length === 2 ? pair(parseReal(parts[0].trim()), parseReal(parts[1].trim())) : Number.NaN;
  }
  const body = text.replace(IMAGINARY_UNIT, "").replace("+-", "-");
  const sign = /(?<=[\d.\s])[-+]/.exec(body);
  if (sign === null) return pair(0, parsePart(body.trim(), decimal));
  const size = body.slice(sign.index + 1).trim() || "1";
  return pair(parsePart(body.slice(0, sign.index).trim(), decimal), parsePart(sign[0] + size, decimal));
}

function pair(re: number, im: number): Value {
  return Number.isNaN(re) || Number.isNaN(im) ? Number.NaN : [re, im];
}

export function isValue(value: Value): boolean {
  return typeof value !== "number" || !Number.isNaN(value);
}

/** Whether a cell is a number under either decimal mark. */
export function isNumber(cell: string): boolean {
  return isValue(parseCell(cell, ".")) || isValue(parseCell(cell, ","));
}

/** Whether a cell is a number that a CSV writer would quote, such as 1,5. Other quoted numbers may be names. */
export function isNumberInNeedOfQuotes(cell: string): boolean {
  return /[,\s]/.test(cell) && isNumber(cell);
}

/** Whether a cell like 1,234 or 1.234 means one number with a decimal point and another with a comma. */
export function isAmbiguous(cell: string): boolean {
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
}

/**
 * Whether a cell is a name. A damaged number or a mark for a missing one is not: taking it for a name
 * would drop its row or column in silence.
 */
export function isName(cell: string): boolean {
  if (cell === "" || isNumber(cell) || spellsNonFinite(cell) || MISSING.test(cell) || isEllipsis(cell))
    return false;
  return (
    cell.length > LONGEST_NUMBER ||
    DATE.test(cell) ||
    !/^[-+(]{0,2}\.?\d[-+\d.,%()/ ed]*$/i.test(toAscii(cell).replace(CURRENCY, ""))
  );
}

export function isEllipsis(cell: string): boolean {
  return ELLIPSIS.test(cell);
}

/** Why a cell is not a finite number under `decimal`, and what to do about it. */
export function whyNotACell(cell: string, decimal: Decimal): string {
  if (isEllipsis(cell)) return SHORTENED;
  if (DATE.test(cell) || /^\d\d?[-. ]\p{L}{3}$/u.test(cell)) {
    return `${quote(cell)} is not a number but a date; in a spreadsheet, type a fraction as =1/2`;
  }
  if (isValue(parseCell(cell, decimal))) return `${quote(cell)} is beyond the range of a double`;
  if (isNumber(cell)) {
    const [used, other] = decimal === "." ? ["points", "comma"] : ["commas", "point"];
    return `${quote(cell)} has a decimal ${other}, but the file is read with decimal ${used}`;
  }
  if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(cell)) {
    return `${quote(cell)} is not a number; write a negative number with a minus sign in front`;
  }
  if (isNumber(cell.replace(CURRENCY, "")))
    return `${quote(cell)} is not a number; leave out the currency sign`;
  if (/^[-+]?[ij]$/.test(cell)) return `${quote(cell)} is not a number; write the imaginary unit as 1i`;
  return whyNotANumber(cell);
}
