import { configure, isLinsysError, vector } from "@linsys/core";
import { writeMatrix } from "@linsys/io";
import type { System } from "@linsys/io/internal";
import { factor, solveWithBounds } from "../../index.ts";
import { formatNumber } from "../../words/numbers.ts";
import { findEmptyLine } from "../empty-line.ts";
import { Failure, failureOf, NO_ANSWER } from "../failure.ts";
import type { SolveFlags } from "../flags.ts";
import { coloursOf } from "../format.ts";
import { withProgress } from "../progress.ts";
import { printable, type Terminal } from "../terminal.ts";
import { type Output, planOutput, writeWhole } from "./output.ts";
import { type Answer, describeRightSide, jsonReport, largest, nameOfUnknown, textReport } from "./report.ts";
import { type LoadedSystem, loadSystem } from "./system.ts";

export async function solveCommand(
  pathA: string,
  pathB: string | undefined,
  flags: SolveFlags,
  terminal: Terminal,
): Promise<void> {
  configure({ threads: flags.threads });
  const inputs = pathB === undefined ? [pathA] : [pathA, pathB];
  const output = flags.output === undefined ? undefined : planOutput(flags.output, inputs);

  const start = performance.now();
  const system = await loadSystem(pathA, pathB, flags, terminal);
  const read = performance.now();
  const answer = solveSystem(system, flags, terminal);
  const times = { readMs: read - start, solveMs: performance.now() - read };

  const written = answer.trustworthy ? output : undefined;
  if (written) await writeWhole(written, fileOf(system, answer, written));

  if (flags.json) {
    const assumed = system.originOfB === "ones" && terminal.watchedColumns > 0;
    const notes = [...system.notes, ...(assumed ? [`right side: ${describeRightSide(system)}`] : [])];
    for (const note of notes) terminal.err(`note: ${printable(note)}\n`);
    terminal.out(jsonReport(answer));
  } else {
    terminal.out(textReport(system, answer, { ...times, written: written?.name }, coloursOf(terminal)));
  }
  if (!answer.trustworthy) throw untrustworthy(system, answer, output);
}

/** Factors once, and takes x, its bounds and the determinant from those factors. */
function solveSystem(
  { originOfA: { file: name }, a, b, transpose, unknownLabels }: LoadedSystem,
  flags: SolveFlags,
  terminal: Terminal,
): Answer {
  const { structure, precision } = flags;
  const empty = findEmptyLine(a);
  if (empty) throw new Failure(`${name}: the matrix is singular: ${empty} is all zeros`, NO_ANSWER);
  try {
    const factors = withProgress(terminal, "Factoring", (onProgress) =>
      factor(a, { structure, precision, onProgress }),
    );
    const result = withProgress(terminal, "Solving", (onProgress) =>
      solveWithBounds(a, b, { factors, transpose, onProgress }),
    );
    const trustworthy = !result.illConditioned && largest(result.forwardError) < 1;
    return { ...result, det: factors.det(), trustworthy };
  } catch (error) {
    const failure = failureOf(error, name);
    const unknowns = isLinsysError(error) && error.unknowns;
    if (unknowns)
      failure.message = failure.message.replace(/Least determined.*/, () =>
        adviceOn(unknowns, unknownLabels),
      );
    throw failure;
  }
}

function adviceOn(unknowns: number[], labels: string[] | undefined): string {
  const names = unknowns.map((i) => nameOfUnknown(i, labels)).join(", ");
  return `Least determined: ${names}. It usually helps to pin an unknown, to replace an equation, or to use linsys fit.`;
}

function untrustworthy(
  { originOfA: { file: name }, unknownLabels }: System,
  answer: Answer,
  output: Output | undefined,
): Failure {
  const { unknowns, precision } = answer;
  const cause = unknowns
    ? `the matrix is ill-conditioned or singular (condition about ${formatNumber(largest(answer.condition), 2)})`
    : "the solution is too small for a double";
  const advice = unknowns && precision === "single" ? "; try --precision double" : "";
  const unwritten = output ? `; ${output.name} was not written` : "";
  const named = unknowns ? `. ${adviceOn(unknowns, unknownLabels)}` : "";
  return new Failure(`${name}: ${cause}, so x cannot be trusted${advice}${unwritten}${named}`, NO_ANSWER);
}

/** Labels go into the files that spreadsheets open. One right-hand side gives a vector. */
function fileOf(
  { unknownLabels, caseLabels }: System,
  { x }: Answer,
  { name, options }: Output,
): string | Uint8Array {
  const isLabelled =
    options.format === "delimited" && options.delimiter !== " " && (unknownLabels || caseLabels);
  const columnLabels =
    caseLabels ?? Array.from({ length: x.cols }, (_, j) => (x.cols === 1 ? "x" : `x${j + 1}`));
  try {
    const content = x.cols === 1 ? vector(x.data, { complex: x.complex }) : x;
    return writeMatrix(
      content,
      isLabelled ? { ...options, rowLabels: unknownLabels, columnLabels } : options,
    );
  } catch (error) {
    throw failureOf(error, name);
  }
}
