// Lays a matrix out as lines of text, for the printers of every interface.
import type { Piece } from "./decimal.ts";

/** What differs between the printers of Fortran, C and fl90, and between those of integers and reals. */
export interface Dialect {
  parse: (form: string) => Piece[] | undefined;
  /** The format that suits these entries, each given as its real and imaginary parts. */
  choose: (entries: number[][]) => string;
  /** The format for full precision. */
  exact?: string;
  /** The width of the margin if the rows have no labels. */
  margin: number;
  /** Blanks before the bracket of a complex cell. */
  gap: string;
  /** Blanks after the column label of a real matrix. */
  labelInset: number;
}

export interface Cells {
  re(i: number, j: number): number;
  im(i: number, j: number): number;
}

export interface Page {
  rows: number;
  cols: number;
  /** Its leading rows and columns are printed. */
  matrix: Cells;
  /** How many diagonals are printed on each side of the main one. */
  below: number;
  above: number;
  /** N: the stored diagonal; U: ones; B: blanks. */
  diagonal: string;
  /** Empty for a real matrix. A: real above imaginary; B: bracketed; D: both parts in one format. */
  complexForm: string;
  /** Blank to choose by size, or `*` for full precision. */
  form: string;
  title: string;
  /** Numbers if true. */
  rowLabels: boolean | readonly string[];
  columnLabels: boolean | readonly string[];
  lineWidth: number;
  indent: number;
}

/** Why a page cannot be laid out: its format is unusable, or no column fits on a line. */
export type LayoutFailure = "form" | "room";

/** The lines of one cell. */
type Cell = (value: number[]) => string[];

/** The real and imaginary parts of an entry, or undefined if its cell is blank. */
function shownEntry({ matrix, below, above, diagonal }: Page, i: number, j: number): number[] | undefined {
  if (i - j > below || j - i > above) return undefined;
  if (i !== j || diagonal === "N") return [matrix.re(i, j), matrix.im(i, j)];
  return diagonal === "B" ? undefined : [1, 0];
}

function shownEntries(page: Page): number[][] {
  const entries: number[][] = [];
  for (let i = 0; i < page.rows; i++) {
    for (let j = 0; j < page.cols; j++) {
      const entry = shownEntry(page, i, j);
      if (entry) entries.push(entry);
    }
  }
  return entries;
}

/** Picks the format for entries from 0.001 to 1, for those up to 9999.9999, or for any size. Zeros do not count. */
export function chooseBySize(entries: number[][], small: string, medium: string, any: string): string {
  const sizes = entries.map(([re, im]) => Math.max(Math.abs(re), Math.abs(im))).filter((size) => size !== 0);
  if (!sizes.every((size) => size >= 0.001 && size <= 9999.9999)) return any;
  return sizes.some((size) => size > 1) ? medium : small;
}

function cellFormat(page: Page, dialect: Dialect): Cell | undefined {
  const given = page.form.trim();
  const chosen =
    given === "" ? dialect.choose(shownEntries(page)) : given === "*" ? dialect.exact : undefined;
  const direct = page.complexForm === "D";
  const parsed = dialect.parse(chosen ?? page.form) ?? [];
  const pieces = direct && chosen ? [...parsed, ...parsed] : parsed;
  if (pieces.filter((piece) => typeof piece !== "string").length !== (direct ? 2 : 1)) return undefined;
  const print = (...values: number[]): string => {
    let next = 0;
    return pieces.map((piece) => (typeof piece === "string" ? piece : piece(values[next++]))).join("");
  };
  if (page.complexForm === "A") return ([re, im]) => [print(re), print(im)];
  if (page.complexForm === "B") return ([re, im]) => [`${dialect.gap}(${print(re)},${print(im)})`];
  return (value) => [print(...value)];
}

function labelsOf(labels: boolean | readonly string[], count: number): string[] {
  if (labels === false) return [];
  return Array.from({ length: count }, (_, k) => (labels === true ? String(k + 1) : labels[k].trimEnd()));
}

function titleLines(title: string, room: number): string[] {
  const lines: string[] = [];
  for (let at = 0; at < title.length; at += room) lines.push(` ${title.slice(at, at + room)}`);
  return lines;
}

/** The lines to print. Columns that do not fit follow in further blocks. */
export function layOut(page: Page, dialect: Dialect): string[] | LayoutFailure {
  const { rows, cols } = page;
  const lineWidth = page.lineWidth >= 1 && page.lineWidth <= 132 ? page.lineWidth : 80;
  const indent = page.indent >= 0 && page.indent < lineWidth ? page.indent : 0;
  const cell = cellFormat(page, dialect);
  if (!cell) return "form";
  const lines = titleLines(page.title.trimEnd(), Math.max(1, lineWidth - indent - 1));
  const finish = (): string[] => lines.map((line) => (" ".repeat(indent) + line).trimEnd());
  if (rows < 1 || cols < 1) return finish();

  const zero = cell([0, 0]);
  const [width, height] = [zero[0].length, zero.length];
  const [rowLabels, columnLabels] = [labelsOf(page.rowLabels, rows), labelsOf(page.columnLabels, cols)];
  const margin = rowLabels.reduce((widest, label) => Math.max(widest, label.length + 1), dialect.margin);
  const perLine = Math.floor((lineWidth - indent - 1 - margin) / width);
  if (perLine < 1) return "room";
  const line = (label: string, cells: string[]): string =>
    `${label.padStart(margin)} ${cells.map((text) => text.padStart(width)).join("")}`;
  const inset = " ".repeat(page.complexForm ? 0 : dialect.labelInset);
  const room = width - inset.length;
  // A number that is cut short would be another number.
  const heading = (j: number): string =>
    (page.columnLabels === true && columnLabels[j].length > room
      ? "*".repeat(room)
      : columnLabels[j].slice(0, room)) + inset;

  for (let first = 0; first < cols; first += perLine) {
    const block = Array.from({ length: Math.min(perLine, cols - first) }, (_, k) => first + k);
    if (first > 0) lines.push("");
    if (columnLabels.length > 0) lines.push(line("", block.map(heading)));
    for (let i = 0; i < rows; i++) {
      const cells = block.map((j) => shownEntry(page, i, j)).map((value) => (value ? cell(value) : []));
      if (height > 1 && i > 0) lines.push("");
      for (let k = 0; k < height; k++) {
        const texts = cells.map((parts) => parts[k] ?? "");
        lines.push(line(k === 0 ? (rowLabels[i] ?? "") : "", texts));
      }
    }
  }
  return finish();
}
