import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { projectWith, scratchFolder } from "./support/project.ts";
import { report, run } from "./support/run.ts";
import { entryPoints, exportedNames, solveFromTypeScript } from "./support/typed.ts";
import { snapshot } from "./support/workspace.ts";

let project: string;

beforeAll(async () => {
  const repository = scratchFolder();
  await snapshot(repository);
  project = await projectWith([`git+${pathToFileURL(repository)}`]);
});

test("an install from the git URL solves from TypeScript, as ESM and as CommonJS", async () => {
  await solveFromTypeScript(project, "linsys", entryPoints("linsys"));
});

test("it has every entry point of the front door", async () => {
  const wanted = {
    linsys: "solve",
    "linsys/io": "readMatrix",
    "linsys/nag-compat": "f07ae",
    "linsys/nag-compat/blas": "dgemm",
    "linsys/nag-compat/lapack": "dgesv",
    "linsys/nag-compat/fortran": "f07aef",
    "linsys/nag-compat/c": "nag_zgtsv",
    "linsys/nag-compat/toolbox": "f07ae",
    "linsys/nag-compat/fl90": "nag_gen_lin_sol",
  };
  const found = await exportedNames(project, Object.keys(wanted));
  for (const [i, name] of Object.values(wanted).entries())
    for (const names of found[i]) expect(names).toContain(name);
});

test("it runs the WASM kernels on threads", async () => {
  const outcome = await report(project, ["node", "terminal.mjs", '{ "threads": 2 }']);
  expect(outcome).toMatchObject({ kernels: "wasm", threads: 2 });
});

test("it has the command", async () => {
  writeFileSync(join(project, "a.csv"), "4,1\n2,3\n");
  const { stdout } = await run(project, ["npx", "--no", "linsys", "solve", "a.csv", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ n: 2, x: [1, 1] });
});
