// Bundles, runs and type-checks samples in a scratch folder, against the packages' sources.
import { once } from "node:events";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import ts from "typescript";
import { programsInEsbuild } from "../build/embed-worker.ts";
import type { Sample } from "./samples.ts";

/** A thread for each sample, since some change settings that every package shares. */
const RUNNER = `
const { formatWithOptions } = require("node:util");
const { parentPort, workerData } = require("node:worker_threads");
const printed = {};
console.log = () => {};
globalThis.printAt = (line, ...values) => {
  const text = formatWithOptions({ depth: null, compact: true, breakLength: Infinity }, ...values);
  printed[line] = line in printed ? printed[line] + ", " + text : text;
};
import(workerData).then(() => parentPort.postMessage(printed));
`;

/** Runs an instrumented sample, and gives what it printed, by line. */
export async function runInThread(file: string): Promise<Record<number, string>> {
  const worker = new Worker(RUNNER, { eval: true, workerData: pathToFileURL(file).href, execArgv: [] });
  try {
    return (await once(worker, "message"))[0];
  } finally {
    await worker.terminate();
  }
}

export class Workbench {
  constructor(
    private readonly root: string,
    private readonly folder: string,
    private readonly samples: Sample[],
  ) {
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  }

  /** One build, in which the samples share the packages' code. */
  async bundle(): Promise<void> {
    await build({
      entryPoints: this.samples.map((sample) => this.write(sample, sample.language, sample.instrumented)),
      tsconfig: join(this.root, "tsconfig.json"),
      outdir: this.folder,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      packages: "external",
      plugins: [programsInEsbuild],
      logLevel: "silent",
    });
  }

  /** What the sample printed, by line. */
  run(sample: Sample): Promise<Record<number, string>> {
    return runInThread(this.fileOf(sample, "mjs"));
  }

  /** What `tsc --strict` says of the TypeScript samples. */
  typeErrors(): string[] {
    const { config } = ts.readConfigFile(join(this.root, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, this.root);
    const typed = this.samples.filter(({ language }) => language === "ts");
    const files = typed.map((sample) => this.write(sample, "mts", sample.code));
    const program = ts.createProgram(files, { ...options, noUnusedLocals: false, noUnusedParameters: false });
    return typed.flatMap(({ place }, i) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(files[i]))
        .map(({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
    );
  }

  private fileOf({ place }: Sample, extension: string): string {
    return join(this.folder, `${place.replace(/\W/g, "-")}.${extension}`);
  }

  private write(sample: Sample, extension: string, code: string): string {
    const file = this.fileOf(sample, extension);
    writeFileSync(file, code);
    return file;
  }
}
