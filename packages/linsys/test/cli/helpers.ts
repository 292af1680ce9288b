import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { afterAll } from "vitest";
import { runCommand } from "../../src/cli/program.ts";

export const folder = mkdtempSync(join(tmpdir(), "linsys-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The path of a scratch file, written first if there is content. */
export function file(name, content?) {
  const path = join(folder, name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Runs the command in this process. Paths in its output are relative to the scratch folder. */
export async function linsys(...args) {
  const printed = { out: "", err: "" };
  const collect = (stream) => (text) => {
    printed[stream] += text.replaceAll(folder + sep, "");
  };
  const code = await runCommand(args, {
    out: collect("out"),
    err: collect("err"),
    colour: false,
    watchedColumns: 0,
  });
  return { code, ...printed };
}

/** The JSON that a successful run prints. */
export async function json(...args) {
  const { code, out, err } = await linsys(...args, "--json");
  if (code !== 0) throw new Error(`exit code ${code}: ${err}`);
  return JSON.parse(out);
}

/** A coordinate file of order n with constant diagonals, given by offset. */
export function toeplitz(n, diagonals) {
  const lines = [];
  for (const [offset, value] of Object.entries(diagonals)) {
    const k = Number(offset);
    for (let i = Math.max(0, -k); i < Math.min(n, n - k); i++) lines.push(`${i + 1} ${i + k + 1} ${value}`);
  }
  return `%%MatrixMarket matrix coordinate real general\n${n} ${n} ${lines.length}\n${lines.join("\n")}\n`;
}

export const hilbert = (n) =>
  JSON.stringify(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => 1 / (i + j + 1))));

/** A coordinate file of [row, column, value] with 0-based indices. */
export function coordinates(rows, cols, entries, kind = "real general") {
  const lines = entries.map(([i, j, ...value]) => `${i + 1} ${j + 1} ${value.join(" ")}\n`);
  return `%%MatrixMarket matrix coordinate ${kind}\n${rows} ${cols} ${lines.length}\n${lines.join("")}`;
}

/** Texts, with " / " between their lines, become files. */
export const given = (args) =>
  args.map((arg, k) => (arg.includes(" / ") ? file(`in${k}`, arg.replaceAll(" / ", "\n")) : arg));
