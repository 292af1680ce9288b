import { parseError, quote } from "../errors.ts";
import { checkFullSize } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Decimal } from "./cells.ts";
import { detectDecimal, type MarkedCells } from "./dialect.ts";
import type { Grid } from "./grid.ts";
import { findLayout, type Layout } from "./layout.ts";
import { Rows } from "./rows.ts";

/** Everything that is settled before the numbers of a table are read. */
export interface Plan {
  rows: Rows;
  layout: Layout;
  firstLine: number;
  /** The column of the first number, and how many numbers a row has. */
  firstCol: number;
  cols: number;
  decimal: Decimal;
  eachMarked: MarkedCells;
  options: ReadOptions;
}

export function planTable(grid: Grid, options: ReadOptions): Plan {
  const rows = new Rows(grid, options.skipLines ?? 0);
  const layout = findLayout(rows.sample, { ...options, complete: rows.complete });
  if (rows.sample.length === 0) throw parseError("the file is empty");
  if (layout === undefined) {
    const [{ cells, line }] = rows.sample;
    throw parseError(
      `${grid.place(line)}: found ${quote(cells.slice(0, 40).join(" "))} and no rows of numbers below it`,
    );
  }

  const firstLine = rows.sample[layout.firstRow].line;
  const firstCol = layout.margin + Number(layout.labelled);
  const cols = layout.width - firstCol;
  if (cols <= 0) throw parseError(`${grid.place(firstLine)}: the table has labels and no numbers`);
  checkFullSize(1, cols, false, firstLine);

  const eachMarked: MarkedCells = (visit) => {
    let done = false;
    for (const row of rows.from(firstLine, { wanted: grid.delimiter === "," ? /[."]/ : /[.,]/ })) {
      const place = grid.place(row.line);
      rows.eachCell(row, (cell, col) => {
        done = col >= firstCol && /[.,]/.test(cell) && visit(cell, place);
        return done;
      });
      if (done) return;
    }
  };
  const decimal = grid.decimal ?? detectDecimal(eachMarked, grid.delimiter);
  return { rows, layout, firstLine, firstCol, cols, decimal, eachMarked, options };
}
