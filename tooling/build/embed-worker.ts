// The program of a worker is embedded as text, which no bundler of the user's can break.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync, type Plugin } from "esbuild";

/** A module and all that it imports, from the packages' sources, as a script in a string literal. */
function quotedProgram(file: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    tsconfig: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
    define: { "import.meta.dirname": "undefined" },
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return JSON.stringify(outputFiles[0].text.trim());
}

/** For core, whose worker changes so seldom that a generated module can hold it. */
export function embedWorker(folder: string): void {
  mkdirSync(`${folder}/generated`, { recursive: true });
  const text = quotedProgram(`${folder}/worker.ts`);
  writeFileSync(`${folder}/generated/worker.ts`, `export const WORKER: string = ${text};\n`);
}

const SUFFIX = "?program";
const moduleOf = (file: string): string => `export default ${quotedProgram(file)};`;

/** Makes `import text from "./worker.ts?program"` work in esbuild. */
export const programsInEsbuild: Plugin = {
  name: "programs",
  setup(build) {
    build.onLoad({ filter: /worker\.ts$/ }, ({ path, suffix }) =>
      suffix === SUFFIX ? { contents: moduleOf(path) } : undefined,
    );
  },
};

/** The same in Vite. */
export const programsInVite = {
  name: "programs",
  enforce: "pre" as const,
  load: (id: string): string | undefined =>
    id.endsWith(SUFFIX) ? moduleOf(id.slice(0, -SUFFIX.length)) : undefined,
};
