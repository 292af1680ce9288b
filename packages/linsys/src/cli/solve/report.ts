import type { Complex, DenseMatrix } from "@linsys/core";
import { readOperand, toList } from "@linsys/core/internal";
import type { MethodName } from "@linsys/refine";
import { describeMethod } from "../../words/methods.ts";
import { describeCondition, formatNumber, trustedDigits } from "../../words/numbers.ts";
import {
  type Colours,
  formatDeterminant,
  formatDuration,
  formatFacts,
  formatOrigin,
  formatSize,
  noteFacts,
} from "../format.ts";
import { printable } from "../terminal.ts";
import type { LoadedSystem as System } from "./system.ts";

export interface Answer {
  x: DenseMatrix;
  method: MethodName;
  precision: string;
  rcond: number;
  /** One for each column of x. */
  forwardError: number[];
  backwardError: number[];
  condition: number[];
  det: { sign: number | Complex; logAbs: number };
  illConditioned: boolean;
  unknowns?: number[];
  /** Not ill-conditioned, and with an error bound under 1. */
  trustworthy: boolean;
}

export interface Circumstances {
  readMs: number;
  solveMs: number;
  /** The file that x went to. */
  written: string | undefined;
}

const MOST_ROWS = 20;
const ROWS_AT_EACH_END = 4;
const MOST_COLUMNS = 4;
const LONGEST_LABEL = 24;

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** With one right-hand side, x is flat and the errors are numbers. */
export function jsonReport({
  x,
  method,
  rcond,
  condition,
  forwardError,
  backwardError,
  det,
}: Answer): string {
  const one = x.cols === 1;
  return `${JSON.stringify({
    n: x.rows,
    method,
    x: one ? toList(readOperand("x", x).view) : x.toArray(),
    rcond,
    condition: one ? condition[0] : condition,
    forwardError: one ? forwardError[0] : forwardError,
    backwardError: one ? backwardError[0] : backwardError,
    det: { sign: det.sign, logAbs: det.logAbs },
  })}\n`;
}

export function textReport(system: System, answer: Answer, run: Circumstances, colours: Colours): string {
  const { a, originOfA, notes } = system;
  const [forward, condition] = [largest(answer.forwardError), largest(answer.condition)];
  const digits = trustedDigits(forward, answer.illConditioned);
  const paint = digits >= 6 ? colours.green : digits > 0 ? colours.yellow : colours.red;
  const trust = paint(`${digits || "no"} ${digits > 1 ? "digits" : "digit"} can be trusted`);
  const precision = answer.precision === "double" ? "" : `, in ${answer.precision} precision`;

  const facts = formatFacts(
    [
      ["Matrix", `${formatOrigin(originOfA)}, ${formatSize(a)}, ${a.complex ? "complex" : "real"}`],
      ["Right side", describeRightSide(system)],
      ...noteFacts(notes),
      ["Method", describeMethod(answer.method) + precision],
      ["Condition", `about ${formatNumber(condition, 2)}: ${describeCondition(condition)}`],
      ["Determinant", formatDeterminant(answer.det)],
      [
        "Accuracy",
        `${trust} (error bound ${formatNumber(forward, 2)}, backward error ${formatNumber(largest(answer.backwardError), 2)})`,
      ],
      ["Time", `${formatDuration(run.solveMs)} to solve, ${formatDuration(run.readMs)} to read`],
      ["Written to", run.written && printable(run.written)],
    ],
    colours,
  );

  const { x } = answer;
  const table = solutionTable(system, x, Math.min(12, Math.max(4, digits)), colours);
  const abridged = (x.rows > MOST_ROWS || x.cols > MOST_COLUMNS) && run.written === undefined;
  const advice = abridged ? ["", colours.dim("For all of x, pass --output FILE or --json.")] : [];
  return `${[...facts, "", ...table, ...advice].join("\n")}\n`;
}

export function describeRightSide({ originOfB: source, transpose, b }: System): string {
  const a = transpose === "conjugate" ? "Aᴴ" : transpose ? "Aᵀ" : "A";
  if (source === "ones") return `none given, so b = ${a}·(1, …, 1) and x should be close to all ones`;
  const columns = b.cols === 1 ? "column" : `${b.cols} columns`;
  const from = source === "augmented" ? `the last ${columns} of the table` : formatOrigin(source);
  return `${from}${source !== "augmented" && b.cols > 1 ? `, ${columns}` : ""}${transpose ? `, for ${a} x = b` : ""}`;
}

function solutionTable(
  { unknownLabels, caseLabels }: System,
  x: DenseMatrix,
  digits: number,
  colours: Colours,
): string[] {
  const range = (from: number, length: number): number[] => Array.from({ length }, (_, i) => from + i);
  const cols = range(0, Math.min(x.cols, MOST_COLUMNS));
  const rows =
    x.rows <= MOST_ROWS
      ? range(0, x.rows)
      : [...range(0, ROWS_AT_EACH_END), undefined, ...range(x.rows - ROWS_AT_EACH_END, ROWS_AT_EACH_END)];
  const more = x.cols > cols.length ? ["…"] : [];

  const table = rows.map((i) =>
    i === undefined
      ? ["⋮"]
      : [
          nameOfUnknown(i, unknownLabels),
          ...cols.map((j) => formatNumber(x.get(i, j), digits).replace(/^(?!-)/, " ")),
          ...more,
        ],
  );
  if (x.cols > 1)
    table.unshift(["", ...cols.map((j) => ` ${shorten(caseLabels?.[j]) || `column ${j + 1}`}`), ...more]);

  const widths = range(0, cols.length + 2).map((j) => largest(table.map((cells) => cells[j]?.length ?? 0)));
  return table.map(([label, ...cells]) =>
    `${colours.dim(label.padEnd(widths[0]))} ${cells.map((cell, j) => cell.padEnd(widths[j + 1])).join("  ")}`.trimEnd(),
  );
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
