// A display that is wider than its console is wrapped into panels of a few columns each, one below the other.
import { matrix } from "@linsys/core";
import { copyView, doubles, readOperand } from "@linsys/core/internal";
import { readDelimited, type Table } from "../delimited/read.ts";
import { cellsOf, SPACES } from "../delimited/split.ts";
import { counted, parseError } from "../errors.ts";
import { checkFullSize, checkParts } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { Excerpt } from "../source/excerpt.ts";

/** MATLAB's and Octave's heading of a panel. */
export const COLUMNS = /^\s*Columns? (\d+)(?: (?:through|and) (\d+))?:?\s*$/;
const LONGEST_WRAPPED_LINE = 2000;

interface Panel {
  text: Excerpt;
  line: number;
  /** The 1-based columns that its heading promises. */
  range?: [first: number, last: number];
}

/** Sorts lines into panels. R and pandas start each with a header, and repeat the labels of the rows. */
export class Panels {
  readonly list: Panel[] = [];
  /** The first row, if an indented header with no cell for its label stands above it. */
  private firstRow: string[] | undefined;
  private held: [text: string, line: number] | undefined;
  private seen = 0;

  add(text: string, line: number): void {
    const heading = COLUMNS.exec(text);
    if (heading) {
      this.flush();
      // Anything above the first heading is a title.
      if (!this.list[0]?.range) this.list.length = 0;
      this.open(line).range = [Number(heading[1]), Number(heading[2] ?? heading[1])];
      return;
    }
    if (this.held && (this.seen === 1 || this.firstRow) && /^\s/.test(this.held[0])) {
      const [header, row] = [this.held[0], text].map((words) =>
        cellsOf(words.slice(0, LONGEST_WRAPPED_LINE), SPACES),
      );
      if (header.length === row.length - 1) {
        if (row[0] === this.firstRow?.[0]) this.open(this.held[1]);
        this.firstRow ??= row;
      }
    }
    this.flush();
    this.seen++;
    // pandas ends a line that goes on with a backslash.
    this.held = [text.trimEnd().endsWith(" \\") ? text.trimEnd().slice(0, -1) : text, line];
  }

  flush(): void {
    if (this.held) (this.list.at(-1) ?? this.open(this.held[1])).text.add(...this.held);
    this.held = undefined;
  }

  /** The panels side by side. */
  read(options: ReadOptions): Table {
    this.flush();
    const [first = { text: new Excerpt() } as Panel] = this.list;
    if (this.list.length <= 1 && !first.range) return readDelimited(first.text, options);

    const labelled = first.range === undefined;
    const tables: Table[] = [];
    let cols = 0;
    for (const { text, line, range } of this.list) {
      const table = readDelimited(text, {
        delimiter: SPACES,
        decimal: options.decimal ?? ".",
        header: labelled,
        labels: labelled,
      });
      const [{ matrix: left, rowLabels } = table] = tables;
      const { rows: height, cols: width } = table.matrix;
      if (range && (range[0] !== cols + 1 || range[1] !== cols + width)) {
        throw parseError(
          `expected columns ${cols + 1} to ${cols + width} here; is a part of the output missing?`,
          line,
        );
      }
      if (height !== left.rows || table.rowLabels?.some((label, i) => label !== rowLabels?.[i])) {
        throw parseError(
          `the ${counted(height, "row")} of these columns are not the ${left.rows} of the first ones`,
          line,
        );
      }
      tables.push(table);
      cols += width;
    }
    const columnLabels = labelled ? tables.flatMap((table) => table.columnLabels ?? []) : undefined;
    const notes = [
      `${counted(tables.length, "block")} of columns ${tables.length > 1 ? "are put side by side" : "is all there is"}`,
    ];
    return { ...tables[0], matrix: sideBySide(tables, cols), columnLabels, notes };
  }

  private open(line: number): Panel {
    const panel = { text: new Excerpt(), line };
    checkParts(this.list.push(panel), "blocks of columns");
    return panel;
  }
}

function sideBySide(tables: Table[], cols: number): Table["matrix"] {
  const { rows } = tables[0].matrix;
  const complex = tables.some((table) => table.matrix.complex);
  checkFullSize(rows, cols, complex);
  const whole = matrix(doubles(rows * cols, complex), { rows, cols, complex, order: "row-major" });
  const target = readOperand("a", whole).view;
  let col = 0;
  for (const table of tables) {
    copyView(target.block(0, col, rows, table.matrix.cols), readOperand("a", table.matrix).view);
    col += table.matrix.cols;
  }
  return whole;
}
