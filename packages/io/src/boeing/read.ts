// Harwell-Boeing and Rutherford-Boeing files: a header of four or five lines, then compressed columns.
import { denseOf, type Numbers, type Parts } from "../binary.ts";
import { type Contents, type Item, type Reading, single, unreadable } from "../contents.ts";
import { parseError } from "../errors.ts";
import { checkDimensions, checkLength } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Text } from "../source/decode.ts";
import { Lines, type Opening } from "../source/lines.ts";
import { eachCompressed } from "../sparse/compressed.ts";
import { matrixFromTriplets } from "../sparse/matrix.ts";
import type { Symmetry } from "../sparse/symmetry.ts";
import { type Outline, Triplets } from "../sparse/triplets.ts";
import { parseFormat, readFields } from "./fields.ts";

/** The field, the symmetry, assembled or elemental; then the rows, columns and entries. */
const TYPE_LINE = /^\s*([rcipq])([surhz])([ae])\s+(\d+)\s+(\d+)\s+(\d+)/i;
const RIGHT_SIDE_LINE = /^\s*([fm])[a-z ]{0,2}\s+(\d+)/i;
const FORMATS = /\((?:[^()]|\([^()]*\))*\)/g;
const SYMMETRIES: Record<string, Symmetry> = { s: "symmetric", h: "hermitian", z: "skew-symmetric" };

interface Header extends Outline {
  pattern: boolean;
  /** Of the pointers, indices, values and right-hand sides. */
  formats: string[];
  formatLine: number;
  rightSides: { full: boolean; count: number } | undefined;
}

export function isBoeing(opening: Opening): boolean {
  // The title may be blank.
  return opening.slice(0, 4).some((line, k) => TYPE_LINE.test(line) && /^\s*\(/.test(opening[k + 1] ?? ""));
}

export function openBoeing(text: Text, skipLines = 0): Contents {
  const { rightSides } = readHeader(new Lines(text), text, skipLines);
  const start = ({ onProgress }: ReadOptions): [Lines, Header] => {
    const lines = new Lines(text, onProgress);
    return [lines, readHeader(lines, text, skipLines)];
  };
  const reading = (matrix: Reading["matrix"]): Reading => ({ matrix, kind: "harwell-boeing", notes: [] });
  const readA: Item["read"] = (options) =>
    reading(matrixFromTriplets(readTriplets(...start(options)), options));
  if (rightSides === undefined) return single(readA);

  const readB: Item["read"] = (options) => {
    const [lines, header] = start(options);
    const { rows, complex, formats, formatLine } = header;
    const cols = rightSides.count;
    checkLength(rows * cols, 1, text.length, formatLine + 1);
    readTriplets(lines, header);
    const format = parseFormat(
      formats[header.pattern && formats.length < 4 ? 2 : 3],
      "right-hand sides",
      formatLine,
    );
    const values = readFields(lines, format, rows * cols * (complex ? 2 : 1), "right-hand side values");
    return reading(denseOf(partsOf(values, complex), { rows, cols, order: "column-major", single: false }));
  };
  const b = rightSides.full
    ? { name: "b", read: readB }
    : unreadable("b", "is in a sparse form that cannot be read; give b in a file of its own");
  return [{ name: "A", role: "a", read: readA }, b];
}

function readHeader(lines: Lines, text: Text, skipLines: number): Header {
  const next = (): string => (lines.next() ?? "").slice(0, 200);
  let [counts, typeLine] = ["", next()];
  for (let tries = 0; tries < 4 && !TYPE_LINE.test(typeLine); tries += Number(lines.number > skipLines)) {
    [counts, typeLine] = [typeLine, next()];
  }
  const line = lines.number;
  const [, field, symmetry, form, ...sizes] = TYPE_LINE.exec(typeLine.toLowerCase()) ?? [];
  if (form !== "a") throw parseError("the file lists finite elements; save the assembled matrix", line);
  if (field === "q") throw parseError("the file has only the pattern, and its values are in another", line);
  const [rows, cols, count] = sizes.map(Number);
  checkDimensions(rows, cols, line);
  // A field may be one character wide.
  checkLength(count, 1, text.length, line);
  if (cols > text.length)
    throw parseError(`the file is too short for ${cols} columns; is it cut short?`, line);

  const formats = [...(next().match(FORMATS) ?? [])];
  const formatLine = lines.number;
  // The fifth count of lines is that of the right-hand sides. Rutherford-Boeing has four.
  let rightSides: Header["rightSides"];
  if (Number(counts.trim().split(/\s+/)[4]) > 0) {
    const [, storage, columns] = RIGHT_SIDE_LINE.exec(next()) ?? [];
    if (!storage)
      throw parseError("expected the type and number of the right-hand sides, as in F 1", lines.number);
    rightSides = { full: storage.toLowerCase() === "f", count: Number(columns) };
  }
  const outline = {
    rows,
    cols,
    count,
    line,
    complex: field === "c",
    symmetry: SYMMETRIES[symmetry] ?? "general",
  };
  return { ...outline, pattern: field === "p", formats, formatLine, rightSides };
}

function readTriplets(lines: Lines, header: Header): Triplets {
  const { cols, count, complex, pattern, formats, formatLine } = header;
  const block = (which: number, length: number, what: string, shift?: number): Numbers =>
    readFields(lines, parseFormat(formats[which], what, formatLine), length, what, shift);

  const starts = block(0, cols + 1, "column pointers", -1);
  if (starts.at(cols) !== count) {
    throw parseError(
      `the last column pointer is ${starts.at(cols) + 1}, but ${count} entries need ${count + 1}`,
      lines.number,
    );
  }
  const indices = block(1, count, "row indices", -1);
  const values = pattern ? undefined : partsOf(block(2, count * (complex ? 2 : 1), "values"), complex);
  const triplets = new Triplets(header);
  eachCompressed(starts, indices, cols, count, (col, row, k) =>
    triplets.push(row, col, values?.re.at(k) ?? 1, values?.im?.at(k) ?? 0),
  );
  return triplets;
}

function partsOf(values: Numbers, complex: boolean): Parts {
  const part = (offset: number): Numbers => ({
    length: values.length / 2,
    at: (k) => values.at(2 * k + offset),
  });
  return complex ? { re: part(0), im: part(1) } : { re: values };
}
