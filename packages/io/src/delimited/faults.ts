// Why a row of a table cannot be read, and what to do about it.
import { counted, parseError, quote, SHORTENED } from "../errors.ts";
import { isFiniteValue } from "../row-by-row.ts";
import { isAmbiguous, isEllipsis, isName, parseCell, whyNotACell } from "./cells.ts";
import { whyAmbiguous } from "./dialect.ts";
import type { GridRow } from "./grid.ts";
import type { Plan } from "./plan.ts";

const TOTAL =
  /^(?:(?:grand |sub ?)?tota{1,2}l[es]?|sum[ms]?[ae]?|somm[ae]|gesamt\p{L}*|all|[Σ∑])(?![\p{L}\d_])/iu;

/** Whether a label says that its row or column adds up the others. */
export function namesTotal(label: string | undefined): label is string {
  return label !== undefined && TOTAL.test(label);
}

/** Whether a cell is a lone 1,234 among decimal points, which is taken as thousands only on request. */
export function isDoubtful({ decimal, options }: Plan, cell: string): boolean {
  const hasOtherMark = cell.length > 4 && cell[cell.length - 4] === (decimal === "." ? "," : ".");
  return hasOtherMark && options.decimal === undefined && isAmbiguous(cell);
}

/** The error for row number `row` of the matrix, which has a fault. */
export function faultIn(plan: Plan, source: GridRow, row: number): Error {
  const { rows, layout, firstCol, decimal } = plan;
  const found = { start: [] as string[], first: -1, width: 0, shortened: false };
  let bad: { cell: string; col: number } | undefined;
  rows.eachCell(source, (cell, col) => {
    if (found.first < 0) found.first = col;
    if (found.start.length < 40) found.start.push(cell);
    found.shortened ||= isEllipsis(cell);
    const expected = Math.max(found.width, firstCol);
    if (col > expected) bad ??= { cell: "", col: expected };
    if (!bad && col >= firstCol && (isDoubtful(plan, cell) || !isFiniteValue(parseCell(cell, decimal))))
      bad = { cell, col };
    found.width = col + 1;
  });

  const at = (cause: string, col?: number): Error =>
    parseError(`${rows.grid.place(source.line, col)}: ${cause}`);
  if (found.shortened) return at(SHORTENED);
  if (bad && found.width === layout.width && found.first >= layout.margin) {
    return at(
      whyBadCell(plan, bad.cell, row, bad.col - firstCol),
      bad.col + Number(bad.col >= (rows.divider?.col ?? Infinity)),
    );
  }
  if (found.start.every(isName))
    return at(`expected a row of numbers, but found ${quote(found.start.join(" "))}; start a comment with #`);
  if (found.first < layout.margin)
    return at(`row ${row} starts further left than the others, whose column 1 is empty; write 0 for a zero`);
  return at(
    namesTotal(found.start[0]) && !layout.labelled
      ? whyTotal(found.start[0])
      : whyRagged(plan, found.width - firstCol, row),
  );
}

export function place(row: number, col: number): string {
  return `row ${row}, column ${col + 1}`;
}

function whyTotal(label: string): string {
  return `the row ${quote(label)} is not part of a matrix; remove it, or start it with #`;
}

function whyBadCell(plan: Plan, cell: string, row: number, col: number): string {
  const { decimal, layout, firstLine } = plan;
  if (isDoubtful(plan, cell)) return `${place(row, col)}: ${whyAmbiguous(cell)}`;
  const isTop = row === 1 && !layout.header;
  const header =
    layout.firstRow === 0 ? "a header, pass { header: true }" : `a heading, pass { skipLines: ${firstLine} }`;
  const ifHeader = isTop ? `; if this row is ${header}` : "";
  if (cell === "") return `${place(row, col)} is empty; write 0 for a zero${col === 0 ? ifHeader : ""}`;
  if (col === 0 && namesTotal(cell)) return whyTotal(cell);
  const ifLabels =
    col === 0 && !layout.labelled ? "; if this column holds labels, pass { labels: true }" : "";
  return `${place(row, col)}: ${whyNotACell(cell, decimal)}${isName(cell) ? ifHeader + ifLabels : ""}`;
}

function whyRagged({ cols, firstLine, rows, options }: Plan, cells: number, row: number): string {
  const found = Math.max(cells, 0);
  const count = `row ${row} has ${counted(found, "number")} where ${cols} ${cols === 1 ? "was" : "were"} expected`;
  const fault = found < cols ? `${count}, so ${place(row, found)} is empty` : count;
  const couldBeDecimal =
    rows.grid.delimiter === "," && options.decimal === undefined && Math.max(found, cols) === 2;
  if (couldBeDecimal) return `${fault}; for one column with decimal commas, pass { decimal: "," }`;
  return row === 1 ? `${fault}; if it is not part of the matrix, pass { skipLines: ${firstLine} }` : fault;
}
