// Finds the code under test: the built packages, or with --sources a bundle of each package's sources.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildOptions, OutputFile } from "esbuild";

/** Where things are. The command passes it to its processes in LINSYS_BENCH. */
export interface Places {
  root: string;
  /** This run's own folder, which holds the bundled entry points of processes/. */
  scratch: string;
  sources: boolean;
}

export const places = (): Places => JSON.parse(process.env.LINSYS_BENCH ?? "{}");

interface Packages {
  core: typeof import("@linsys/core");
  general: typeof import("@linsys/general");
  hermitian: typeof import("@linsys/hermitian");
  band: typeof import("@linsys/band");
  tridiag: typeof import("@linsys/tridiag");
  native: typeof import("@linsys/native");
  linsys: typeof import("linsys");
  "nag-compat": Record<string, (...args: unknown[]) => unknown>;
}

export type PackageName = keyof Packages;

/** The entry point of a package as it is, unbundled. */
export function entryOf(name: PackageName): string {
  const { root, sources } = places();
  const file = join(root, "packages", name, sources ? "src/index.ts" : "dist/index.js");
  if (!existsSync(file)) throw new Error(`${file} is missing: run npm run build`);
  return file;
}

/** A URL from which Node can import a package. */
export async function urlOf(name: PackageName): Promise<string> {
  const { scratch, sources } = places();
  const file = sources ? join(scratch, `${name}.mjs`) : entryOf(name);
  if (!existsSync(file)) await bundle([entryOf(name)], { outfile: file });
  return pathToFileURL(file).href;
}

export async function load<Name extends PackageName>(name: Name): Promise<Packages[Name]> {
  return import(await urlOf(name));
}

/** Bundles TypeScript for plain Node. A loader such as tsx would send the packages' imports to their sources. */
export async function bundle(entryPoints: string[], output: BuildOptions): Promise<OutputFile[]> {
  const { root, sources } = places();
  const { build } = await import("esbuild");
  const { outputFiles = [] } = await build({
    entryPoints,
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["esbuild", "koffi", "ml-matrix", "numeric", "numpy-ts"],
    // Its paths would do the same to the imports of a built package.
    tsconfig: join(root, sources ? "tsconfig.json" : "tsconfig.base.json"),
    logLevel: "silent",
    ...output,
  });
  return outputFiles;
}
