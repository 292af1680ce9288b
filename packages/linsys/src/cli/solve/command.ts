import { configure, isLinsysError } from "@linsys/core";
import type { System } from "@linsys/io/internal";
import { factor, solveWithBounds } from "../../index.ts";
import { fillOf } from "../../words/fill.ts";
import { formatNumber } from "../../words/numbers.ts";
import { findEmptyLine } from "../empty-line.ts";
import { Failure, failureOf, NO_ANSWER } from "../failure.ts";
import type { SolveFlags } from "../flags.ts";
import { coloursOf, largest, printNotes } from "../format.ts";
import { type Output, planOutput, writeSolution } from "../output.ts";
import { withProgress } from "../progress.ts";
import { describeRightSide, type LoadedSystem, loadSystem } from "../system.ts";
import { nameOfUnknown } from "../table.ts";
import type { Terminal } from "../terminal.ts";
import { type Answer, jsonReport, textReport } from "./report.ts";

export async function solveCommand(
  pathA: string,
  pathB: string | undefined,
  flags: SolveFlags,
  terminal: Terminal,
): Promise<void> {
  configure({ threads: flags.threads });
  const output = planOutput(flags.output, [pathA, pathB]);

  const start = performance.now();
  const system = await loadSystem(pathA, pathB, flags, terminal).catch((error) => {
    const failure = failureOf(error);
    if (/, and it must be square|needs more columns than rows/.test(failure.message))
      failure.message += "; for least squares, use linsys fit";
    throw failure;
  });
  const read = performance.now();
  const answer = solveSystem(system, flags, terminal);
  const times = { readMs: read - start, solveMs: performance.now() - read };

  const written = answer.trustworthy ? output : undefined;
  if (written) await writeSolution(written, answer.x, system);

  if (flags.json) {
    const assumed = system.originOfB === "ones" && terminal.watchedColumns > 0;
    const notes = [...system.notes, ...(assumed ? [`right side: ${describeRightSide(system)}`] : [])];
    printNotes(notes, terminal);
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
  const { structure, precision, ordering } = flags;
  const empty = findEmptyLine(a);
  if (empty) throw new Failure(`${name}: the matrix is singular: ${empty} is all zeros`, NO_ANSWER);
  try {
    const factors = withProgress(terminal, "Factoring", (onProgress) =>
      factor(a, { structure, precision, ordering, onProgress }),
    );
    const result = withProgress(terminal, "Solving", (onProgress) =>
      solveWithBounds(a, b, { factors, transpose, onProgress }),
    );
    const trustworthy = !result.illConditioned && largest(result.forwardError) < 1;
    return { ...result, det: factors.det(), fill: fillOf(factors, a), trustworthy };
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
