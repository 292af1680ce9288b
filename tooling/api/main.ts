// Fails if the built packages differ from their reports in reports/, or have `any` in a public type.
// With --update it rewrites the reports.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describePackage, entryFiles } from "./describe.ts";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));
const names = readdirSync(packages);
/** Published siblings depend on `/internal` by caret ranges, so it has a report too. */
const surfaces = names
  .flatMap((name) =>
    [false, true].map((internal) => ({ name, internal, files: entryFiles(join(packages, name), internal) })),
  )
  .filter(({ files }) => files.size > 0);
const program = ts.createProgram(
  surfaces.flatMap(({ files }) => [...files.values()]),
  { module: ts.ModuleKind.Node16, lib: ["lib.es2022.d.ts"], types: [] },
);

const problems: string[] = [];
for (const { name, internal } of surfaces) {
  const { text, untyped } = describePackage(program, join(packages, name), internal);
  const report = fileURLToPath(
    new URL(`reports/${name}.${internal ? "internal" : "api"}.md`, import.meta.url),
  );
  problems.push(...untyped.map((declaration) => `${name} has "any" in a public type:\n${declaration}`));
  if (process.argv.includes("--update")) writeFileSync(report, text);
  if (existsSync(report) && readFileSync(report, "utf8") === text) continue;
  const difference = spawnSync("diff", ["-uN", report, "-"], { input: text, encoding: "utf8" }).stdout ?? "";
  problems.push(`${difference}The API of ${name} has changed. If that is meant, run npm run api:update.`);
}
console.log(problems.join("\n\n") || "Every package matches its API report.");
process.exitCode = problems.length > 0 ? 1 : 0;
