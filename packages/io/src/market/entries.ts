import { counted, parseError, quote } from "../errors.ts";
import { parseReal, whyNotANumber } from "../numbers.ts";
import type { Lines } from "../source/lines.ts";
import { checkDiagonal, type Visit } from "../sparse/symmetry.ts";
import { type Header, nextFields } from "./header.ts";

/** What each line of entries holds. */
export function fieldNames({ indices, field }: Header): string[] {
  const values = {
    pattern: [],
    real: ["value"],
    integer: ["value"],
    complex: ["real part", "imaginary part"],
  };
  return [...["row", "column"].slice(0, indices), ...values[field]];
}

/** Visits the entries that the file lists, and checks that there are as many as promised. */
export function readEntries(lines: Lines, header: Header, visit: Visit): void {
  const { rows, cols, count, symmetry, field, indices: valueAt } = header;
  const names = fieldNames(header);
  const promised = counted(count, "entry", "entries");

  // An array goes down the columns, from the top, the diagonal or just below it.
  const firstRow = (col: number): number =>
    symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? col + 1 : col;
  let col = 0;
  let row = firstRow(0) - 1;

  for (let k = 0; k < count; k++) {
    const fields = nextFields(lines);
    const line = lines.number;
    if (fields === undefined) throw parseError(`expected ${promised}, but the file ends after ${k}`, line);
    if (fields.length !== names.length) {
      const found = quote(fields.join(" "));
      throw parseError(
        `expected ${names.join(", ")} for entry ${k + 1} of ${count}, but found ${found}`,
        line,
      );
    }

    if (valueAt > 0) {
      row = readIndex(fields[0], "row", rows, line);
      if (valueAt > 1) col = readIndex(fields[1], "column", cols, line);
    } else if (++row === rows) {
      row = firstRow(++col);
    }
    const re = field === "pattern" ? 1 : readValue(fields[valueAt], line);
    const im = field === "complex" ? readValue(fields[valueAt + 1], line) : 0;
    visit(row, col, re, row === col ? checkDiagonal(symmetry, re, im, line) : im);
  }

  if (nextFields(lines) !== undefined) {
    throw parseError(
      `the file goes on after the ${promised} that line ${header.line} promises`,
      lines.number,
    );
  }
}

function readIndex(text: string, what: string, size: number, line: number): number {
  const index = parseReal(text);
  if (index >= 1 && index <= size && Number.isInteger(index)) return index - 1;
  if (!Number.isInteger(index)) throw parseError(`the ${what} index ${quote(text)} is not an integer`, line);
  const advice = index === 0 ? "; indices start at 1" : "";
  throw parseError(`the ${what} index ${index} is outside 1 to ${size}${advice}`, line);
}

function readValue(text: string, line: number): number {
  const value = parseReal(text);
  if (Number.isFinite(value)) return value;
  const advice = /^[-+]?\d+,\d/.test(text) ? "; Matrix Market needs a decimal point" : "";
  throw parseError(whyNotANumber(text) + advice, line);
}
