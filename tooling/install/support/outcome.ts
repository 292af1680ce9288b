import { join } from "node:path";
import { expect } from "vitest";
import { report } from "./run.ts";

/** What ../programs/digests.mjs reports: `backend()`, and a digest of each solution. */
export interface Outcome {
  kernels: string;
  threads: number;
  fused: boolean;
  bits: object;
}

/** Runs ../programs/terminal.mjs, which must print nothing else, and checks the fields that are expected. */
export async function outcomeOn(
  project: string,
  runtime: string[],
  configuration: object = {},
  expected: Partial<Outcome> = {},
): Promise<Outcome> {
  const outcome = await report<Outcome>(project, [...runtime, "terminal.mjs", JSON.stringify(configuration)]);
  expect(outcome).toMatchObject(expected);
  return outcome;
}

export const installedBinary = (project: string): string =>
  join(project, "node_modules/@linsys/addon/prebuilds", `${process.platform}-${process.arch}`, "linsys.node");
