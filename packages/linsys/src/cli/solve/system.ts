// From the files to A and B of matching shapes.
import { type DenseMatrix, matrix, multiply, type Transpose } from "@linsys/core";
import { readOperand, toMatrix, type View } from "@linsys/core/internal";
import type { FileMatrix, MatrixWithDetails } from "@linsys/io";
import { Failure } from "../failure.ts";
import { flagsForB, type SolveFlags } from "../flags.ts";
import { loadFile, STANDARD_INPUT } from "../input.ts";
import { describeSize, readLeftSide } from "../table.ts";
import type { Terminal } from "../terminal.ts";
import { readRightSide } from "./right-side.ts";

export interface System {
  /** The name of A's file. */
  name: string;
  a: FileMatrix | DenseMatrix;
  /** In double precision, whatever the file held, since x follows b. */
  b: DenseMatrix;
  /** Where B came from; "ones" is b = A·(1, …, 1). */
  source: { file: string } | "augmented" | "ones";
  transpose: Transpose;
  unknownLabels: string[] | undefined;
  /** A name for each right-hand side. */
  caseLabels: string[] | undefined;
  notes: string[];
}

export async function readSystem(
  pathA: string,
  pathB: string | undefined,
  flags: SolveFlags,
  terminal: Terminal,
): Promise<System> {
  if (pathA === STANDARD_INPUT && pathB === STANDARD_INPUT) {
    throw new Failure(
      "only one of A and B can come from standard input; to pipe both as one table, pass --augmented",
    );
  }
  if (flags.augmented && pathB !== undefined) {
    throw new Failure(`--augmented takes B from the last columns of A, so leave out ${pathB}`);
  }
  const fileA = await loadFile(pathA, "a", terminal);
  const fileB = pathB === undefined ? undefined : await loadFile(pathB, "b", terminal);
  const { name } = fileA;
  const table = readLeftSide(fileA, flags);
  const { matrix: a, rowLabels, columnLabels } = table;
  const notes = notesOn(name, table);
  const n = a.rows;
  if (flags.augmented ? a.cols <= n : a.cols !== n) {
    throw new Failure(`${name}: ${whyNotSquare(table, flags, pathB !== undefined)}`);
  }

  const transpose = flags.conjugateTranspose ? "conjugate" : Boolean(flags.transpose);
  const [equationLabels, unknownLabels] = transpose
    ? [columnLabels?.slice(0, n), rowLabels]
    : [rowLabels, columnLabels?.slice(0, n)];
  const common = { name, a, transpose, unknownLabels, notes } as const;

  if (flags.augmented) {
    const whole: View = readOperand("a", a).view;
    const [left, right] = [whole.block(0, 0, n, n), whole.block(0, n, n, a.cols - n)];
    const caseLabels = a.cols > n + 1 ? columnLabels?.slice(n) : undefined;
    return { ...common, a: toMatrix(left), b: toMatrix(right), source: "augmented", caseLabels };
  }
  if (fileB === undefined) {
    const ones = matrix(new Float64Array(n).fill(1), { rows: n, cols: 1, order: "column-major" });
    const b = multiply(a, ones, { transpose });
    if (!b.data.every(Number.isFinite))
      throw new Failure(`${name}: b = A·(1, …, 1) overflows; give a file for B`);
    return { ...common, b, source: "ones", caseLabels: undefined };
  }
  const right = readRightSide(fileB, flagsForB(flags), table, equationLabels);
  return {
    ...common,
    ...right,
    source: { file: fileB.name },
    notes: [...notes, ...notesOn(fileB.name, right)],
  };
}

function notesOn(name: string, { notes }: { notes: string[] }): string[] {
  return notes.length === 0 ? [] : [`${name}: ${notes.join("; ")}`];
}

function whyNotSquare(table: MatrixWithDetails, flags: SolveFlags, hasB: boolean): string {
  const { matrix: a, format, rowLabels, columnLabels } = table;
  const found = `the matrix is ${describeSize(table)}`;
  if (flags.augmented) {
    const header =
      format === "delimited" && !columnLabels ? "; if the first row is a header, pass --header" : "";
    return `${found}, but --augmented needs more columns than rows${header}`;
  }

  const advice: string[] = [];
  if (a.cols > a.rows && a.rows > 0 && (a.rows > 1 || a.cols === 2) && !hasB) {
    const extra = a.cols - a.rows;
    advice.push(`if the last ${extra === 1 ? "column is b" : `${extra} columns are B`}, pass --augmented`);
  }
  if (format === "delimited" && a.cols === a.rows + 1 && !rowLabels) {
    advice.push("if the first column holds labels, pass --labels");
  }
  if (format === "delimited" && a.rows === a.cols + 1) {
    advice.push(
      columnLabels
        ? "if the last row holds totals, remove it"
        : "if the first row is a header, pass --header; if the last holds totals, remove it",
    );
  }
  if (format === "delimited" && a.cols === 3 && a.rows > 4) {
    advice.push("if the rows are (row, column, value), save them as Matrix Market");
  }
  return [`${found}, and it must be square`, ...advice].join("; ");
}
