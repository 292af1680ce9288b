import type { DenseMatrix } from "@linsys/core";
import { copyView, readOperand, toMatrix } from "@linsys/core/internal";
import type { MatrixWithDetails } from "@linsys/io";
import { Failure } from "../failure.ts";
import type { TableFlags } from "../flags.ts";

import { describeSize, type InputFile, parseFile, startsWithColumnNumbers } from "../input.ts";
import type { Terminal } from "../terminal.ts";

/** What A's file says about how to read B's. */
interface LeftSide extends MatrixWithDetails {
  equationLabels: string[] | undefined;
  numberedHeader?: true;
}

export interface RightSide {
  b: DenseMatrix;
  caseLabels: string[] | undefined;
  notes: string[];
}

/** Reads B as n rows. One right-hand side may be a row or a column; a matrix is never transposed. */
export function readRightSide(
  file: InputFile,
  flags: TableFlags,
  a: LeftSide,
  terminal: Terminal,
): RightSide {
  const n = a.matrix.rows;
  let table = parseWithDecimalOf(a, file, flags, terminal);
  const oneTooMany = table.matrix.rows === n + 1 && table.format === "delimited" && !table.columnLabels;
  if (oneTooMany && flags.header === undefined && a.numberedHeader && startsWithColumnNumbers(table)) {
    table = { ...parseFile(file, { ...flags, header: true }, terminal), columnLabels: undefined };
  }

  const { rows, cols } = table.matrix;
  const isRow = rows === 1 && cols === n && n !== 1;
  if (!isRow && (rows !== n || cols === 0)) {
    const advice = oneTooMany ? "; if its first row is a header, pass --b-header" : "";
    throw new Failure(
      `${file.name}: B is ${describeSize(table)}, but A needs ${n} rows, or one row of ${n}${advice}`,
    );
  }

  const { view } = readOperand("b", table.matrix);
  const given = isRow ? view.transposed() : view;
  const b = toMatrix(given);
  const [labels, caseLabels] = isRow
    ? [table.columnLabels, undefined]
    : [table.rowLabels, table.columnLabels];
  const order = matchingOrder(a.equationLabels, labels);
  const notes = [...table.notes];
  if (order) {
    const target = readOperand("b", b).view;
    for (let i = 0; i < n; i++) copyView(target.row(i), given.row(order[i]));
    notes.push("the rows are matched to those of A by their labels");
  }
  return { b, caseLabels: b.cols > 1 ? caseLabels : undefined, notes };
}

/** Alone, "1,5" on each line is two columns. Beside an A with decimal commas or semicolons, it may be one. */
function parseWithDecimalOf(
  a: LeftSide,
  file: InputFile,
  flags: TableFlags,
  terminal: Terminal,
): MatrixWithDetails {
  const parse = (more: TableFlags): MatrixWithDetails => parseFile(file, { ...flags, ...more }, terminal);
  const attempt = (more: TableFlags): MatrixWithDetails | undefined => {
    try {
      return parse(more);
    } catch {
      return undefined;
    }
  };
  if (flags.decimal || flags.delimiter || (a.decimal !== "," && a.delimiter !== ";")) return parse({});

  const plain = attempt({});
  if (plain && !(plain.delimiter === "," && plain.decimal === ".")) return plain;
  const column = attempt({ decimal: "," });
  if (column?.matrix.cols !== 1 || column.matrix.rows !== a.matrix.rows) return plain ?? parse({});
  if (a.decimal === ",") return column;
  throw new Failure(
    `${file.name}: the commas may be decimal marks or separate two columns; pass --b-decimal comma or --b-delimiter comma`,
  );
}

/** Where each of A's equations is in B, if B has the same labels in another order. */
function matchingOrder(wanted: string[] | undefined, given: string[] | undefined): number[] | undefined {
  if (!wanted || !given || wanted.every((label, i) => label === given[i])) return undefined;
  const places = new Map(given.map((label, i) => [label, i]));
  const order = wanted.map((label) => places.get(label) ?? -1);
  return order.includes(-1) || new Set(order).size < order.length ? undefined : order;
}
