import { counted, parseError, quote } from "../errors.ts";
import { parseReal, whyNotANumber } from "../numbers.ts";
import type { Lines } from "../source/lines.ts";
import { type Header, nextFields } from "./header.ts";

/** Receives an entry with 0-based indices. */
export type Visit = (row: number, col: number, re: number, im: number) => void;

const ROOT_EPSILON = 1.4901161193847656e-8;

/** What each line of entries holds. */
function fieldNames({ layout, field }: Header): string[] {
  const values = {
    pattern: [],
    real: ["value"],
    integer: ["value"],
    complex: ["real part", "imaginary part"],
  };
  return [...(layout === "coordinate" ? ["row", "column"] : []), ...values[field]];
}

/** Refuses a header that promises more entries than `length` characters can hold. */
export function checkLength(header: Header, length: number): void {
  if (header.count * fieldNames(header).length * 2 <= length) return;
  const promised = counted(header.count, "entry", "entries");
  throw parseError(
    `expected ${promised}, but the file is only ${length} bytes long; is it cut short?`,
    header.line,
  );
}

/** Visits the entries that the file lists, and checks that there are as many as promised. */
export function readEntries(lines: Lines, header: Header, visit: Visit): void {
  const { rows, cols, count, symmetry, field } = header;
  const names = fieldNames(header);
  const coordinate = header.layout === "coordinate";
  const valueAt = coordinate ? 2 : 0;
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
      const found = quote(fields.slice(0, 20).join(" "));
      throw parseError(
        `expected ${names.join(", ")} for entry ${k + 1} of ${count}, but found ${found}`,
        line,
      );
    }

    if (coordinate) {
      row = readIndex(fields[0], "row", rows, line);
      col = readIndex(fields[1], "column", cols, line);
    } else if (++row === rows) {
      row = firstRow(++col);
    }
    const re = field === "pattern" ? 1 : readValue(fields[valueAt], line);
    let im = field === "complex" ? readValue(fields[valueAt + 1], line) : 0;

    if (row === col && symmetry === "skew-symmetric" && (re !== 0 || im !== 0)) {
      throw parseError("the diagonal of a skew-symmetric matrix must be zero", line);
    }
    if (row === col && symmetry === "hermitian") {
      if (Math.abs(im) > ROOT_EPSILON * Math.abs(re)) {
        throw parseError("the diagonal of a Hermitian matrix must be real", line);
      }
      im = 0;
    }
    visit(row, col, re, im);
  }

  if (nextFields(lines) !== undefined) {
    throw parseError(
      `the file goes on after the ${promised} that line ${header.line} promises`,
      lines.number,
    );
  }
}

/** Makes `visit` receive the mirror image of each entry too, as the symmetry defines it. */
export function mirrored({ symmetry }: Header, visit: Visit): Visit {
  if (symmetry === "general") return visit;
  const negateRe = symmetry === "skew-symmetric";
  const negateIm = symmetry !== "symmetric";
  return (row, col, re, im) => {
    visit(row, col, re, im);
    // 0 − x, since −x would turn a zero into −0.
    if (row !== col) visit(col, row, negateRe ? 0 - re : re, negateIm ? 0 - im : im);
  };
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
