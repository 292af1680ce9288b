import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { installedBinary, outcomeOn } from "./support/outcome.ts";
import { projectWith, scratchFolder, tarball } from "./support/project.ts";
import { withDependencies } from "./support/workspace.ts";

let project: string;
let bits: object;
let folder: string;
let binary: string;
let whole: Buffer;

beforeAll(async () => {
  project = await projectWith(withDependencies("linsys").map(tarball));
  ({ bits } = await outcomeOn(project, ["node"], {}, { kernels: "addon" }));
  folder = join(project, "node_modules/@linsys/addon");
  binary = installedBinary(project);
  whole = readFileSync(binary);
});

/** Writes a file that passes for whole. */
function replace(bytes: Buffer): void {
  writeFileSync(binary, bytes);
  writeFileSync(`${binary}.sum`, createRequire(binary)(join(folder, "checksum.cjs")).checksum(bytes));
}

const ELF_MACHINE = 18;

const FAULTS: Record<string, () => void> = {
  "the package is deleted": () => rmSync(folder, { recursive: true }),
  "its loader is cut short": () => writeFileSync(join(folder, "index.cjs"), "exports.load = ("),
  "it is of another version": () =>
    writeFileSync(join(folder, "index.cjs"), "exports.load = () => ({ version: -1, instructionSets: 7 });"),
  "the binary is deleted": () => rmSync(binary),
  "the binary is empty": () => writeFileSync(binary, ""),
  "the binary is cut in half": () => writeFileSync(binary, whole.subarray(0, whole.length >> 1)),
  "one bit of the binary is changed": () =>
    writeFileSync(
      binary,
      whole.map((byte, at) => byte ^ +(at === whole.length >> 1)),
    ),
  "the binary is a folder": () => {
    rmSync(binary);
    mkdirSync(binary);
  },
  "the checksum is deleted": () => rmSync(`${binary}.sum`),
  "the binary is for another processor": () =>
    replace(Buffer.from(whole).fill(8, ELF_MACHINE, ELF_MACHINE + 1)),
};

test.each(Object.keys(FAULTS))("WASM gives the same bits, without a word, if %s", async (fault) => {
  const kept = scratchFolder();
  cpSync(folder, kept, { recursive: true });
  onTestFinished(() => {
    rmSync(folder, { recursive: true, force: true });
    cpSync(kept, folder, { recursive: true });
  });
  FAULTS[fault]();
  expect(await outcomeOn(project, ["node"])).toMatchObject({ kernels: "wasm", bits });
});
