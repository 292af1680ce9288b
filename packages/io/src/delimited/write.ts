import { LinsysError } from "@linsys/core";
import type { Stored } from "@linsys/core/internal";
import Papa from "papaparse";
import { formatReal } from "../numbers.ts";
import type { WriteOptions } from "../options.ts";
import { isNumberInNeedOfQuotes } from "./cells.ts";

/** What a spreadsheet would run as a formula, quotes or no quotes. */
const FORMULA = /^[-=+@]/;

/** The lines of a table. Row labels always come with a header, so that they read back as labels. */
export function* writeDelimited(a: Stored, options: WriteOptions): Generator<string> {
  const { delimiter = "," } = options;
  checkLabels("rowLabels", options.rowLabels, a.rows);
  checkLabels("columnLabels", options.columnLabels, a.cols);
  const asText = (labels: string[]): string =>
    Papa.unparse([labels], { delimiter, quotes: true, escapeFormulae: FORMULA });

  const rowLabels = options.rowLabels?.map((label, i) => tidy(label) || `${i + 1}`);
  if (rowLabels || options.columnLabels) {
    const names = Array.from(
      { length: a.cols },
      (_, j) => tidy(options.columnLabels?.[j] ?? "") || `V${j + 1}`,
    );
    yield asText(rowLabels ? ["", ...names] : names);
  }
  for (let i = 0; i < a.rows; i++) {
    const row = Array.from({ length: a.cols }, (_, j) => formatEntry(a, i, j)).join(delimiter);
    yield rowLabels ? asText([rowLabels[i]]) + delimiter + row : row;
  }
}

/** A label like 1,5 gets an apostrophe, since quotes alone would leave it a number with a decimal comma. */
function tidy(label: string): string {
  const text = label.replace(/\p{Cc}+/gu, " ").trim();
  return isNumberInNeedOfQuotes(text) ? `'${text}` : text;
}

/** 1+2j, which MATLAB and NumPy both read. */
function formatEntry(a: Stored, i: number, j: number): string {
  const re = formatReal(a.re(i, j));
  if (!a.complex) return re;
  const im = formatReal(a.im(i, j));
  return `${re}${im.startsWith("-") ? "" : "+"}${im}j`;
}

function checkLabels(name: string, labels: readonly string[] | undefined, length: number): void {
  if (labels === undefined) return;
  if (!Array.isArray(labels) || !labels.every((label) => typeof label === "string")) {
    throw new LinsysError("argument", `writeMatrix: ${name} must be an array of strings.`);
  }
  if (labels.length !== length) {
    throw new LinsysError(
      "shape",
      `writeMatrix: ${name} has ${labels.length} names, but ${length} are needed.`,
    );
  }
}
