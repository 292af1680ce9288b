import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { outcomeOn } from "./support/outcome.ts";
import { projectWith, scratchFolder } from "./support/project.ts";
import { CHECK_ALL, ROOT, report, run } from "./support/run.ts";
import { NPM_VERSIONS, withNpm } from "./support/tools.ts";
import { entryPoints, exportedNames, solveFromTypeScript } from "./support/typed.ts";
import { expectOwnModuleRuns } from "./support/wasm-module.ts";
import { manifestAt, snapshot } from "./support/workspace.ts";

let url: string;
/** Lets an install reuse what this checkout has built, wherever the sources are the same. */
let prebuilt: NodeJS.ProcessEnv;

beforeAll(async () => {
  const repository = scratchFolder();
  await snapshot(repository);
  url = `git+${pathToFileURL(repository)}`;
  const { stdout } = await run(ROOT, ["git", "rev-parse", "--path-format=absolute", "--git-common-dir"]);
  prebuilt = { TURBO_CACHE_DIR: join(dirname(stdout.trim()), ".turbo/cache") };
});

/** What `pattern` captures in a page, with the snapshot's URL for the reader's. */
function asWritten(page: string, pattern: RegExp): string {
  const [, text] = pattern.exec(readFileSync(join(ROOT, page), "utf8")) ?? [];
  return text.replace("git+file:///path/to/this/clone", url);
}

const installArguments = (page = "README.md"): string[] =>
  asWritten(page, /^npm install (.*?git\+\S+)/m).split(" ");

test("the README and the manual give the same command", () => {
  expect(installArguments("docs/getting-started.md")).toEqual(installArguments());
});

// npm 12 is the strictest. check:all tries each version, and builds from nothing.
describe.each(CHECK_ALL ? NPM_VERSIONS : ([12] as const))("the README's command on npm %i", (version) => {
  let project: string;
  let env: NodeJS.ProcessEnv;

  beforeAll(async () => {
    env = withNpm(version, scratchFolder());
    expect((await run(scratchFolder(), ["npm", "--version"], env)).stdout).toMatch(RegExp(`^${version}\\.`));
    project = await projectWith(installArguments(), { ...env, ...(!CHECK_ALL && prebuilt) });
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

  test("it runs the addon, and WASM with the same bits, on threads", async () => {
    const { bits } = await outcomeOn(project, ["node"], { threads: 2 }, { kernels: "addon", threads: 2 });
    await outcomeOn(project, ["node"], { threads: 2, addon: false }, { kernels: "wasm", threads: 2, bits });
    expect(await report(project, ["node", "first-need.mjs", "linsys", "require"])).toEqual([false, true]);
  });

  test("it has kernels.wasm, for a host that forbids compiling", () =>
    expectOwnModuleRuns(project, "linsys"));

  test("it has the command", async () => {
    writeFileSync(join(project, "a.csv"), "4,1\n2,3\n");
    const { stdout } = await run(project, ["npx", "--no", "linsys", "solve", "a.csv", "--json"], env);
    expect(JSON.parse(stdout)).toMatchObject({ n: 2, x: [1, 1] });
  });

  test.runIf(CHECK_ALL)("with the manual's settings, npm ci installs it again, however strict", async () => {
    const page = "docs/getting-started.md";
    appendFileSync(
      join(project, ".npmrc"),
      `${asWritten(page, /^echo (.*) >> \.npmrc/m)}\nstrict-allow-scripts=true\n`,
    );
    const approval = JSON.parse(`{${asWritten(page, /^("allowScripts".*)/m)}}`);
    writeFileSync(join(project, "package.json"), JSON.stringify({ ...manifestAt(project), ...approval }));
    rmSync(join(project, "node_modules"), { recursive: true });
    await run(project, ["npm", "ci", "--no-audit", "--no-fund"], { ...env, ...prebuilt });
    expect(await exportedNames(project, ["linsys"])).toEqual([
      Array(2).fill(expect.arrayContaining(["solve"])),
    ]);
  });

  test.runIf(CHECK_ALL)("a global install has the command", async () => {
    const prefix = scratchFolder();
    const flags = ["--global", "--install-links", "--prefix", prefix, "--no-audit", "--no-fund"];
    await run(prefix, ["npm", "install", ...flags, ...installArguments()], { ...env, ...prebuilt });
    const { stdout } = await run(prefix, [join(prefix, "bin/linsys"), "--version"], env);
    expect(stdout).toContain(manifestAt(ROOT).version);
  });
});
