import type { DenseMatrix } from "@linsys/core";
import { counted, parseError, quote } from "../errors.ts";
import { checkFullSize } from "../limits.ts";
import type { Delimiter, ReadOptions } from "../options.ts";
import { RowByRow } from "../row-by-row.ts";
import type { Text } from "../source/decode.ts";
import { type Decimal, isAmbiguous, isName, parseCell, whyNotACell } from "./cells.ts";
import { detectDecimal, type PlacedCell, whyAmbiguous } from "./dialect.ts";
import { findLayout, type Layout } from "./layout.ts";
import { Rows } from "./rows.ts";

export interface Table {
  matrix: DenseMatrix;
  rowLabels: string[] | undefined;
  columnLabels: string[] | undefined;
  delimiter: Delimiter;
  decimal: Decimal;
  notes: string[];
}

/** Everything that is settled before the numbers are read. */
interface Plan {
  rows: Rows;
  layout: Layout;
  firstLine: number;
  firstCol: number;
  decimal: Decimal;
  options: ReadOptions;
}

export function readDelimited(text: Text, options: ReadOptions): Table {
  const rows = new Rows(text, options);
  const layout = findLayout(rows.sample, options);
  if (layout === undefined) throw noNumbers(rows);

  const firstLine = rows.sample[layout.firstRow].line;
  const firstCol = layout.margin + Number(layout.labelled);
  if (firstCol >= layout.width) throw parseError("the table has labels and no numbers", firstLine);
  const decimal = options.decimal ?? detectDecimal(markedCells(rows, firstLine, firstCol), rows.delimiter);
  const plan = { rows, layout, firstLine, firstCol, decimal, options };

  return {
    ...readNumbers(plan),
    columnLabels: layout.header?.cells.slice(firstCol),
    delimiter: rows.delimiter,
    decimal,
    notes: notesOn(plan),
  };
}

function noNumbers({ sample }: Rows): Error {
  if (sample.length === 0) return parseError("the file is empty");
  const [{ cells, line }] = sample;
  return parseError(`found ${quote(cells.join(" "))} and no rows of numbers below it`, line);
}

/** The cells that have a point or a comma, and so say which is the decimal mark. */
function* markedCells(rows: Rows, firstLine: number, firstCol: number): Generator<PlacedCell> {
  const wanted = rows.delimiter === "," ? /[."]/ : /[.,]/;
  for (const { cells, line } of rows.from(firstLine, { wanted })) {
    for (const cell of cells.slice(firstCol)) if (/[.,]/.test(cell)) yield { cell, line };
  }
}

function readNumbers(plan: Plan): Pick<Table, "matrix" | "rowLabels"> {
  const { layout, firstCol, decimal, options } = plan;
  const cols = layout.width - firstCol;
  const entries = new RowByRow();
  const rowLabels: string[] | undefined = layout.labelled ? [] : undefined;
  // A lone 1,234 among decimal points is taken as thousands only on request.
  const thousands = options.decimal !== undefined ? undefined : decimal === "." ? "," : ".";
  let rows = 0;

  for (const { cells, line } of plan.rows.from(plan.firstLine, { onProgress: options.onProgress })) {
    rows++;
    const ragged = cells.length !== layout.width || cells.some((cell, j) => j < layout.margin && cell !== "");
    if (ragged) throw parseError(whyRagged(plan, cells, rows), line);
    checkFullSize(rows, cols, entries.complex, line);
    rowLabels?.push(cells[layout.margin]);

    for (let j = firstCol; j < cells.length; j++) {
      const cell = cells[j];
      const value = parseCell(cell, decimal);
      if (thousands && cell[cell.length - 4] === thousands && isAmbiguous(cell)) {
        throw parseError(`${place(rows, j - firstCol)}: ${whyAmbiguous(cell)}`, line);
      }
      if (typeof value === "number" && Number.isFinite(value)) entries.pushReal(value);
      else if (typeof value !== "number" && value.every(Number.isFinite)) entries.pushComplex(...value);
      else throw parseError(whyBadCell(plan, cell, rows, j - firstCol), line);
    }
  }
  return { matrix: entries.toMatrix(rows, cols), rowLabels };
}

function place(row: number, col: number): string {
  return `row ${row}, column ${col + 1}`;
}

function whyBadCell({ decimal, layout }: Plan, cell: string, row: number, col: number): string {
  const header = row === 1 && !layout.header ? "; if this row is a header, pass { header: true }" : "";
  if (cell === "") return `${place(row, col)} is empty; write 0 for a zero${col === 0 ? header : ""}`;
  if (col === 0 && /^(?:total|sum)/i.test(cell))
    return `the row ${quote(cell)} is not part of a matrix; remove it, or start it with #`;
  const labels =
    col === 0 && !layout.labelled ? "; if this column holds labels, pass { labels: true }" : header;
  return `${place(row, col)}: ${whyNotACell(cell, decimal)}${isName(cell) ? labels : ""}`;
}

function whyRagged(plan: Plan, cells: string[], row: number): string {
  const { layout, firstCol, firstLine, rows, options } = plan;
  const cols = layout.width - firstCol;
  if (cells.every((cell) => cell === "" || isName(cell))) {
    return `expected a row of numbers, but found ${quote(cells.join(" "))}; start a comment with #`;
  }
  if (cells.slice(0, layout.margin).some((cell) => cell !== "")) {
    return `row ${row} starts further left than the others, whose column 1 is empty; write 0 for a zero`;
  }

  const found = Math.max(cells.length - firstCol, 0);
  const count = `row ${row} has ${counted(found, "number")} where ${cols} ${cols === 1 ? "was" : "were"} expected`;
  const fault = found < cols ? `${count}, so ${place(row, found)} is empty` : count;
  const couldBeDecimal =
    rows.delimiter === "," && options.decimal === undefined && Math.max(found, cols) === 2;
  if (couldBeDecimal) return `${fault}; for one column with decimal commas, pass { decimal: "," }`;
  return row === 1 ? `${fault}; if it is not part of the matrix, pass { skipLines: ${firstLine} }` : fault;
}

/** What was left out or assumed, so that the caller can show it. */
function notesOn({ rows, layout, firstLine, firstCol, decimal, options }: Plan): string[] {
  const notes: string[] = [];
  if (layout.firstRow > 0) {
    const [first, last] = [rows.sample[0].line, rows.sample[layout.firstRow - 1].line];
    notes.push(first === last ? `line ${first} is a heading` : `lines ${first} to ${last} are headings`);
  }
  if (layout.labelled) notes.push("the first column holds labels");
  if (rows.widthWithRemarks) notes.push("the last column holds words and is left out");
  if (decimal === ",") notes.push("commas are decimal marks");
  if (decimal === "." && options.decimal === undefined && rows.delimiter === ";") {
    // Files with semicolons come from places where 1.234 may be a thousand.
    let example: string | undefined;
    for (const { cell } of markedCells(rows, firstLine, firstCol)) {
      example = isAmbiguous(cell) ? cell : undefined;
      if (example === undefined) break;
    }
    if (example)
      notes.push(`the point in ${example} is a decimal mark; for thousands, pass { decimal: "," }`);
  }
  return notes;
}
