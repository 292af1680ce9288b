import { configure } from "@linsys/core";
import { readMatrix, toMatrix } from "@linsys/core/internal";
import type { Regression } from "@linsys/rectangular/internal";
import { withIntercept } from "../../intercept.ts";
import { regression } from "../../least-squares.ts";
import { Failure, failureOf } from "../failure.ts";
import type { FitFlags } from "../flags.ts";
import { coloursOf, printNotes } from "../format.ts";
import { planOutput, writeSolution } from "../output.ts";
import { withProgress } from "../progress.ts";
import { type LoadedSystem, loadSystem } from "../system.ts";
import type { Terminal } from "../terminal.ts";
import { byUnknown, jsonReport, textReport, warningsOn } from "./report.ts";

export async function fitCommand(
  pathA: string,
  pathB: string | undefined,
  flags: FitFlags,
  terminal: Terminal,
): Promise<void> {
  configure({ threads: flags.threads });
  const output = planOutput(flags.output, [pathA, pathB]);

  const start = performance.now();
  const given = await loadSystem(pathA, pathB, { ...flags, rectangular: true }, terminal);
  if (flags.intercept && given.originOfB === "ones") {
    throw new Failure(
      `${given.originOfA.file}: there is nothing to fit; give a file for B, or pass --augmented if the last column is b`,
    );
  }
  const system = flags.intercept ? withIntercept(given) : given;
  const read = performance.now();
  const result = fitSystem(system, terminal);
  const run = { readMs: read - start, solveMs: performance.now() - read, written: output?.name };

  if (output) await writeSolution(output, toMatrix(readMatrix("x", byUnknown(result, "x"))), system);
  if (flags.json) {
    printNotes([...system.notes, ...warningsOn(system, result)], terminal);
    terminal.out(jsonReport(result));
  } else {
    terminal.out(
      textReport(system, result, { ...run, intercept: flags.intercept === true }, coloursOf(terminal)),
    );
  }
}

function fitSystem({ originOfA, a, b }: LoadedSystem, terminal: Terminal): Regression {
  try {
    return withProgress(terminal, "Fitting", (onProgress) => regression(a, b, { onProgress }));
  } catch (error) {
    throw failureOf(error, originOfA.file);
  }
}
