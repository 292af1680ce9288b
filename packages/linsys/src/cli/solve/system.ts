import type { Transpose } from "@linsys/core";
import { readSystem, type System } from "@linsys/io/internal";
import { Failure, inCommandTerms } from "../failure.ts";
import type { SolveFlags } from "../flags.ts";
import { loadFile, STANDARD_INPUT } from "../input.ts";
import { withProgress } from "../progress.ts";
import type { Terminal } from "../terminal.ts";

export interface LoadedSystem extends System {
  transpose: Transpose;
}

export async function loadSystem(
  pathA: string,
  pathB: string | undefined,
  flags: SolveFlags,
  terminal: Terminal,
): Promise<LoadedSystem> {
  if (pathA === STANDARD_INPUT && pathB === STANDARD_INPUT) {
    throw new Failure(
      "only one of A and B can come from standard input; to pipe both as one table, pass --augmented",
    );
  }
  if (flags.augmented && pathB !== undefined) {
    throw new Failure(`--augmented takes B from the last columns of A, so leave out ${pathB}`);
  }
  const fileA = await loadFile(pathA, "A", flags, terminal);
  const forB = { header: flags.bHeader, skipLines: flags.bSkipLines };
  const fileB = pathB === undefined ? undefined : await loadFile(pathB, "B", forB, terminal);
  const transpose = flags.conjugateTranspose ? "conjugate" : Boolean(flags.transpose);
  const system = withProgress(terminal, "Reading", (onProgress) =>
    readSystem(fileA, fileB, { ...flags, transpose, onProgress }),
  );
  return { ...system, transpose, notes: system.notes.map(inCommandTerms) };
}
