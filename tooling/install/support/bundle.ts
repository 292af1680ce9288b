import { type BuildOptions, build } from "esbuild";

/** One minified script for a browser, as esbuild makes it when it is told nothing else. A warning is an error. */
export async function bundle(project: string, contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: "esm",
    ...options,
    write: false,
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join("\n"));
  return outputFiles[0].text;
}
