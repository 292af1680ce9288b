import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect } from "vitest";

/** Runs program.ts on a runtime, in a process of its own. Each kernel must have both accepted calls and refused some. */
export async function expectSurvives(
  runtime: string[],
  binary: string,
  seed: number,
  count: number,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "linsys-fuzz-"));
  try {
    const outfile = join(folder, "fuzz.mjs");
    const entryPoints = [fileURLToPath(new URL("program.ts", import.meta.url))];
    await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
    const [program, ...args] = [...runtime, outfile, binary, `${seed}`, `${count}`];
    const tally: { accepted: number; refused: number }[] = JSON.parse(
      (await promisify(execFile)(program, args)).stdout,
    );
    expect(tally.length).toBeGreaterThan(0);
    for (const [kernel, { accepted, refused }] of tally.entries())
      expect(Math.min(accepted, refused), `kernel ${kernel} needs a job in samples.ts`).toBeGreaterThan(
        count / 2000,
      );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
