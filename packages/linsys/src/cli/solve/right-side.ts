// Reading B so that it fits A. The playground uses this too.
import type { DenseMatrix } from "@linsys/core";
import { copyView, readOperand, toMatrix } from "@linsys/core/internal";
import type { MatrixWithDetails } from "@linsys/io";
import { Failure } from "../failure.ts";
import type { TableFlags } from "../flags.ts";
import { describeSize, type InputFile, type LeftSide, startsWithColumnNumbers } from "../table.ts";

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
  equationLabels: string[] | undefined,
): RightSide {
  const n = a.matrix.rows;
  let table = readWithDecimalOf(a, file, flags);
  const oneTooMany = table.matrix.rows === n + 1 && table.format === "delimited" && !table.columnLabels;
  if (oneTooMany && flags.header === undefined && a.numberedHeader && startsWithColumnNumbers(table)) {
    table = { ...readWithDecimalOf(a, file, { ...flags, header: true }), columnLabels: undefined };
  }

  const { rows, cols } = table.matrix;
  const isRow = rows === 1 && cols === n && n !== 1;
  if (!isRow && (rows !== n || cols === 0)) {
    const advice = oneTooMany ? "; if its first row is a header, pass --b-header" : "";
    throw new Failure(
      `${file.name}: B is ${describeSize(table)}, but A needs ${n} rows, or one row of ${n}${advice}`,
    );
  }

  const given = readOperand("b", table.matrix).view.transposed(isRow);
  const b = toMatrix(given);
  const [labels, caseLabels] = isRow
    ? [table.columnLabels, undefined]
    : [table.rowLabels, table.columnLabels];
  const notes = [...table.notes];
  if (equationLabels && labels?.some((label, i) => label !== equationLabels[i])) {
    const order = matchingOrder(equationLabels, labels);
    const target = readOperand("b", b).view;
    for (const [i, from] of order?.entries() ?? []) copyView(target.row(i), given.row(from));
    notes.push(
      order
        ? "the rows are matched to those of A by their labels"
        : "the labels differ from those of A, so the rows are taken in the order given",
    );
  }
  return { b, caseLabels: b.cols > 1 ? caseLabels : undefined, notes };
}

/**
 * Alone, "1,5" on each line is two columns and "1.500" has a decimal point. Beside an A with decimal
 * commas or semicolons, they may be one column and a number with its thousands marked.
 */
function readWithDecimalOf(a: LeftSide, file: InputFile, flags: TableFlags): MatrixWithDetails {
  if (flags.decimal || (a.decimal !== "," && a.delimiter !== ";")) return file.read(flags);
  const attempt = (more: TableFlags): MatrixWithDetails | undefined => {
    try {
      return file.read({ ...flags, ...more });
    } catch {
      return undefined;
    }
  };

  const plain = attempt({});
  if (plain && plain.decimal !== ".") return plain;
  const withCommas = attempt({ decimal: "," });
  if (plain && (plain.delimiter !== "," || flags.delimiter)) {
    if (a.decimal !== "," || !withCommas || haveSameNumbers(plain, withCommas)) return plain;
    throw new Failure(
      `${file.name}: A has decimal commas, so the points here may mark thousands; pass --b-decimal comma if they do, or --b-decimal point`,
    );
  }

  const extraRows = (withCommas?.matrix.rows ?? 0) - a.matrix.rows;
  const isColumn = withCommas?.matrix.cols === 1 && (extraRows === 0 || extraRows === 1);
  if (!isColumn) return plain ?? file.read(flags);
  if (a.decimal === ",") return withCommas;
  throw new Failure(
    `${file.name}: the commas may be decimal marks or separate two columns; pass --b-decimal comma or --b-delimiter comma`,
  );
}

function haveSameNumbers(first: MatrixWithDetails, second: MatrixWithDetails): boolean {
  const [x, y] = [first, second].map(({ matrix }) => readOperand("b", matrix).view.data);
  return x.length === y.length && x.every((value, k) => value === y[k]);
}

/** Where each of A's equations is in B, if B has the same labels. */
function matchingOrder(wanted: string[], given: string[]): number[] | undefined {
  const places = new Map(given.map((label, i) => [label, i]));
  const order = wanted.map((label) => places.get(label) ?? -1);
  return order.includes(-1) || new Set(order).size < order.length ? undefined : order;
}
