// Bundles the program of core's workers and embeds its text in a generated TypeScript module.
import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

export function embedWorker(folder: string): void {
  const { outputFiles } = buildSync({
    entryPoints: [`${folder}/worker.ts`],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  mkdirSync(`${folder}/generated`, { recursive: true });
  const text = JSON.stringify(outputFiles[0].text.trim());
  writeFileSync(`${folder}/generated/worker.ts`, `export const WORKER: string = ${text};\n`);
}
