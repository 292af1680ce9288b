// Fails unless every import between packages points down the architecture, and is a declared dependency.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const BASE = ["core", "refine", "triangular"];
const NUMERICAL = [...BASE, "general", "hermitian", "band", "tridiag", "sparse"];

/** The packages that each package may import. */
const ALLOWED: Record<string, string[]> = {
  core: [],
  refine: ["core"],
  triangular: ["core", "refine"],
  general: BASE,
  hermitian: BASE,
  tridiag: BASE,
  band: [...BASE, "general", "hermitian"],
  sparse: [...BASE, "general", "hermitian"],
  io: ["core"],
  native: ["core"],
  "nag-compat": NUMERICAL,
  linsys: [...NUMERICAL, "io", "nag-compat"],
};

/** What is wrong with `specifier` in a file of the package at `folder`, if anything. */
export function checkImport(
  folder: string,
  file: string,
  specifier: string,
  dependencies: string[],
): string | undefined {
  const name = relative(dirname(folder), folder);
  if (specifier.startsWith(".")) {
    return relative(folder, resolve(dirname(file), specifier)).startsWith("..")
      ? "reaches outside its package"
      : undefined;
  }
  if (specifier.startsWith("node:"))
    return ["linsys", "native"].includes(name) ? undefined : "would break browser bundles";
  const [scope, inner] = specifier.split("/");
  if (scope === "@linsys" && !ALLOWED[name]?.includes(inner)) return "points the wrong way";
  if (scope !== "@linsys" && NUMERICAL.includes(name))
    return "is a third-party import in a numerical package";
  return dependencies.includes(scope.startsWith("@") ? `${scope}/${inner}` : scope)
    ? undefined
    : "is not a declared dependency";
}

function checkPackage(folder: string): string[] {
  // A development dependency that the source imports is built in.
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  return files.flatMap((name) => {
    const file = join(folder, "src", name);
    return ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.flatMap(({ fileName }) => {
      const problem = checkImport(folder, file, fileName, dependencies);
      return problem ? [`${relative(".", file)}: "${fileName}" ${problem}`] : [];
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const packages = fileURLToPath(new URL("../../packages", import.meta.url));
  const problems = readdirSync(packages).flatMap((name) => checkPackage(join(packages, name)));
  console.log(problems.join("\n") || "Every import points down the architecture.");
  process.exitCode = problems.length > 0 ? 1 : 0;
}
