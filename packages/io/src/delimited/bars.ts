// Bars that are no delimiters: those around a matrix, and the one before b.
import { isNumber } from "./cells.ts";
import { cellsOf, SPACES } from "./split.ts";

export const BAR = /[|│]/;

export function hasSeveralNumbers(text: string): boolean {
  const end = text.slice(-200).trim();
  const isOne = !/[ \t]/.test(end) && isNumber(end);
  return (
    !isOne && !end.includes('"') && cellsOf(end.replace(/[,;]/g, " "), SPACES).filter(isNumber).length > 1
  );
}

/** Whether a row has bars for brackets, as in "| 2 1 |". */
export function isFramed(text: string): boolean {
  return /^\s*[|│]/.test(text) && BAR.test(text.trimEnd().slice(-1));
}

export function withoutFrame(text: string): string {
  return isFramed(text) ? text.trim().slice(1, -1) : text;
}

/** Whether rows are like "2 1 | 5". They have one bar, which is no delimiter since several numbers stand before it. */
export function hasBarBeforeB(rows: readonly string[]): boolean {
  const sides = rows.map((text) => text.split(BAR, 3));
  return (
    sides.every(({ length }) => length < 3) &&
    sides.some(([left, right]) => right?.trim() && hasSeveralNumbers(left))
  );
}

export function withBarAsCell(text: string, delimiter: string): string {
  const at = text.search(BAR);
  if (at < 0) return text;
  const [left, right] = [text.slice(0, at).trimEnd(), text.slice(at + 1).trimStart()];
  return `${left}${left.endsWith(delimiter) ? "" : delimiter}|${right.startsWith(delimiter) ? "" : delimiter}${right}`;
}
