import type { Transpose } from "@linsys/core";
import { readSystem, type System } from "@linsys/io/internal";
import { Failure, inCommandTerms } from "./failure.ts";
import type { SystemFlags } from "./flags.ts";
import { formatOrigin, formatSize } from "./format.ts";
import { loadFile, STANDARD_INPUT } from "./input.ts";
import { withProgress } from "./progress.ts";
import { printable, type Terminal } from "./terminal.ts";

export interface LoadedSystem extends System {
  transpose: Transpose;
}

export async function loadSystem(
  pathA: string,
  pathB: string | undefined,
  flags: SystemFlags,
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
    readSystem(fileA, fileB, { ...flags, sparse: "auto", transpose, onProgress }),
  );
  return { ...system, transpose, notes: system.notes.map(inCommandTerms) };
}

export function describeMatrix({ a, originOfA }: System): string {
  return `${formatOrigin(originOfA)}, ${formatSize(a)}, ${a.complex ? "complex" : "real"}`;
}

export function describeRightSide({ originOfB: source, transpose, b, lastLabel }: LoadedSystem): string {
  const a = transpose === "conjugate" ? "Aᴴ" : transpose ? "Aᵀ" : "A";
  if (source === "ones") return `none given, so b = ${a}·(1, …, 1) and x should be close to all ones`;
  const columns = b.cols === 1 ? "column" : `${b.cols} columns`;
  const label = lastLabel ? `, "${printable(lastLabel)}"` : "";
  const from = source === "augmented" ? `the last ${columns} of the table${label}` : formatOrigin(source);
  return `${from}${source !== "augmented" && b.cols > 1 ? `, ${columns}` : ""}${transpose ? `, for ${a} x = b` : ""}`;
}
