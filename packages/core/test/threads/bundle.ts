import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The text of a program of this folder with all that it imports. Fails on any warning. */
export function bundle(name, options) {
  const { outputFiles, warnings } = buildSync({
    entryPoints: [here(name)],
    tsconfig: here("../../../../tsconfig.json"),
    bundle: true,
    write: false,
    ...options,
  });
  if (warnings.length > 0) throw new Error(warnings[0].text);
  return outputFiles[0].text;
}
