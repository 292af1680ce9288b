import { checkDimensions } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { isName, isNumber, isNumberInNeedOfQuotes } from "./cells.ts";
import { type Grid, type GridRow, sampleOf } from "./grid.ts";
import { commonWidth, type Row } from "./layout.ts";
import { type CellVisitor, SPACES } from "./split.ts";

/** The layout is judged from no more than this many columns. */
const SAMPLE_COLUMNS = 20_000;

/** What stands between A and b in an augmented matrix. */
const DIVIDER = /^(?:[|│=:]|)$/;

/** The rows of a table, without the columns that hold no data: a divider before b, and remarks at the end. */
export class Rows {
  readonly grid: Grid;
  /** The first rows, from which the layout is judged. */
  readonly sample: Row[];
  /** Whether the sample is the whole table. */
  readonly complete: boolean;
  /** The column between A and b, which has a mark in it or is empty. */
  readonly divider: { col: number; isEmpty: boolean } | undefined;
  /** The last column, if it holds words. */
  readonly remarks: number | undefined;

  constructor(grid: Grid, skipLines: number) {
    this.grid = grid;
    const { sample, complete } = sampleOf(grid.rows(skipLines + 1, {}), ({ size }) => size);
    const describeAll = (): Row[] => sample.map((row) => this.describe(row)).filter(({ width }) => width > 0);
    this.complete = complete;
    this.sample = describeAll();
    this.remarks = findRemarks(this.sample);
    if (this.remarks !== undefined) this.sample = describeAll();
    this.divider = findDivider(this.sample);
    if (this.divider) this.sample = describeAll();
  }

  from(
    firstLine: number,
    filter: { wanted?: RegExp; onProgress?: ReadOptions["onProgress"] },
  ): Iterable<GridRow> {
    return this.grid.rows(firstLine, filter);
  }

  /** Visits the cells of a row, in columns that are counted without those left out. */
  eachCell(row: GridRow, visit: CellVisitor): void {
    const { divider, remarks } = this;
    if (divider === undefined && remarks === undefined) {
      row.eachCell(visit);
      return;
    }
    // A header need not have the divider.
    let shift = 1;
    row.eachCell((cell, col) => {
      if (col === remarks && isRemark(cell)) return false;
      if (divider === undefined || col < divider.col) return visit(cell, col);
      if (col === divider.col && DIVIDER.test(cell)) return false;
      if (col === divider.col) shift = 0;
      return visit(cell, col - shift);
    });
  }

  private describe(source: GridRow): Row {
    const { line, text = "" } = source;
    const cells: string[] = [];
    let [width, last] = [0, ""];
    this.eachCell(source, (cell, col) => {
      width = col + 1;
      last = cell;
      if (col >= SAMPLE_COLUMNS) return;
      while (cells.length < col) cells.push("");
      cells.push(cell);
    });
    checkDimensions(1, Math.max(0, width - 1), line);

    const { delimiter = SPACES } = this.grid;
    const end = text.trimEnd().slice(-200);
    const first = /^\s*"/.test(text) && cells.length > 0 && !isNumberInNeedOfQuotes(cells[0]);
    const trailing = delimiter !== SPACES && text.slice(-200).replaceAll(" ", "").endsWith(delimiter);
    const quoted = !first ? "none" : (trailing ? /".?$/ : /"$/).test(end) ? "ends" : "first";
    const fields = delimiter === SPACES && text.length < SAMPLE_COLUMNS ? text.split(" ").length : width;
    return { source, cells, width, last, line, trailing, quoted, fields };
  }
}

/** Words, and not a number with its unit. */
function isRemark(cell: string): boolean {
  return /^\p{L}/u.test(cell) && isName(cell);
}

/** The last column, if it has a name in the header and words in every row. */
function findRemarks(sample: readonly Row[]): number | undefined {
  if (sample.length < 2) return undefined;
  const width = commonWidth(sample);
  const [header, ...body] = sample.filter((row) => row.width === width);
  const hasRemark = ({ cells, last }: Row): boolean => isRemark(last) && cells.some(isNumber);
  return body.length > 0 && body.every(hasRemark) && header.cells.every((cell) => cell === "" || isName(cell))
    ? width - 1
    : undefined;
}

/** An inner column that has the same divider in each row that is as long as the last. */
function findDivider(sample: readonly Row[]): Rows["divider"] {
  const body = sample.filter(({ last }) => isNumber(last));
  if (body.length === 0) return undefined;
  const { cells, width } = body[body.length - 1];
  const rows = body.filter((row) => row.width === width);
  const start = cells.findIndex((cell) => cell !== "");
  const col = cells.findIndex((cell, j) => j > start && DIVIDER.test(cell));
  if (col < 0 || !rows.every((row) => row.cells[col] === cells[col])) return undefined;
  if (cells[col] !== "") return { col, isEmpty: false };
  // A column that has a name and no numbers is missing.
  const isNamed = sample.some((row) => row.width === width && row.cells[col] !== "");
  return isNamed || rows.length < 2 ? undefined : { col, isEmpty: true };
}
