// The unknowns as a table, of which a terminal shows only the ends if it is long.
import type { Complex } from "@linsys/core";
import { formatNumber } from "../words/numbers.ts";
import { type Colours, largest } from "./format.ts";
import { printable } from "./terminal.ts";

const ROWS_AT_EACH_END = 4;
const MOST_COLUMNS = 4;
const LONGEST_LABEL = 24;

export interface Table {
  rows: number;
  cols: number;
  /** With more rows than this, only the ends are shown. */
  mostRows: number;
  labels: string[] | undefined;
  heading: ((col: number) => string) | undefined;
  cell(row: number, col: number): string;
  /** Whether all of it is in a file. */
  isWritten: boolean;
}

export function formatTable(table: Table, colours: Colours): string[] {
  const { labels, heading, cell } = table;
  const range = (from: number, length: number): number[] => Array.from({ length }, (_, i) => from + i);
  const cols = range(0, Math.min(table.cols, MOST_COLUMNS));
  const isLong = table.rows > table.mostRows;
  const rows = isLong
    ? [...range(0, ROWS_AT_EACH_END), undefined, ...range(table.rows - ROWS_AT_EACH_END, ROWS_AT_EACH_END)]
    : range(0, table.rows);
  const more = table.cols > cols.length ? ["…"] : [];

  const grid = rows.map((i) =>
    i === undefined ? ["⋮"] : [nameOfUnknown(i, labels), ...cols.map((j) => cell(i, j)), ...more],
  );
  if (heading) grid.unshift(["", ...cols.map((j) => ` ${heading(j)}`), ...more]);

  const widths = range(0, cols.length + 2).map((j) => largest(grid.map((cells) => cells[j]?.length ?? 0)));
  const lines = grid.map(([label, ...cells]) =>
    `${colours.dim(label.padEnd(widths[0]))} ${cells.map((text, j) => text.padEnd(widths[j + 1])).join("  ")}`.trimEnd(),
  );
  const isAbridged = (isLong || more.length > 0) && !table.isWritten;
  return isAbridged ? [...lines, "", colours.dim("For all of x, pass --output FILE or --json.")] : lines;
}

/** With room for a minus sign. An entry of x gets the digits that are trusted, but from 4 to 12. */
export function formatEntry(value: number | Complex, digits: number): string {
  return formatNumber(value, Math.min(12, Math.max(4, digits))).replace(/^(?!-)/, " ");
}

/** The label of a right-hand side, or its place counted from 1. */
export function nameOfCase(j: number, labels: string[] | undefined): string {
  return shorten(labels?.[j]) || `column ${j + 1}`;
}

/** Its label, or its place counted from 1. */
export function nameOfUnknown(i: number, labels: string[] | undefined): string {
  return shorten(labels?.[i]) || `x[${i + 1}]`;
}

function shorten(label = ""): string {
  const characters = [...printable(label)];
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…`
    : characters.join("");
}
