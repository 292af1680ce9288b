import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, projectWith, tarball } from "./support/project.ts";
import { run, workspaceTool } from "./support/run.ts";
import { entryPoints, exportedNames, solveFromTypeScript } from "./support/typed.ts";
import { manifestAt, PACKAGES, STRUCTURES, withDependencies } from "./support/workspace.ts";

const FOLDERS = Object.keys(PACKAGES);

test.each(STRUCTURES)("%s installs with only its dependencies, and solves", async (folder) => {
  const needed = withDependencies(folder);
  const project = await projectWith(["--offline", ...needed.map(tarball)]);
  expect(readdirSync(join(project, "node_modules/@linsys")).sort()).toEqual(needed.sort());
  expect(readdirSync(join(project, "node_modules")).sort()).toEqual([".package-lock.json", "@linsys"]);
  await solveFromTypeScript(project, PACKAGES[folder].name);
});

describe("all the tarballs together", () => {
  let project: string;
  beforeAll(async () => {
    project = await projectWith(["--ignore-scripts", ...FOLDERS.map(tarball)]);
  });

  test.each(FOLDERS)("%s has a licence, a README and caret ranges", (folder) => {
    const installed = join(project, "node_modules", PACKAGES[folder].name);
    expect(["LICENSE", "README.md"].filter((file) => !existsSync(join(installed, file)))).toEqual([]);
    for (const range of Object.values(manifestAt(installed).dependencies ?? {}))
      expect(range).toMatch(/^\^\d/);
  });

  test.each(FOLDERS)("%s passes publint and arethetypeswrong", async (folder) => {
    const { stdout } = await run(project, [workspaceTool("publint"), "run", "--strict", tarball(folder)]);
    expect(stdout).toContain("All good");
    await run(project, [workspaceTool("attw"), "--no-definitely-typed", tarball(folder)]);
  });

  test("nothing has an install script but koffi, which @linsys/native loads without it", async () => {
    const { packages } = JSON.parse(readFileSync(join(project, "node_modules/.package-lock.json"), "utf8"));
    const scripted = Object.keys(packages).filter((path) => packages[path].hasInstallScript);
    expect(scripted.filter((path) => path !== "node_modules/koffi")).toEqual([]);
    await run(project, ["node", "--eval", 'require("koffi"); require("@linsys/native")']);
  });

  test("every entry point exports the same names to ESM and CommonJS", async () => {
    for (const [imported, required] of await exportedNames(project, FOLDERS.flatMap(entryPoints))) {
      expect(imported).not.toEqual([]);
      expect(required).toEqual(imported);
    }
  });

  test("the front door solves, and the types of every entry point compile", async () => {
    await solveFromTypeScript(project, "linsys", FOLDERS.flatMap(entryPoints));
    await compile(project, ["typed.ts"], { module: "preserve", moduleResolution: "bundler", noEmit: true });
  });

  test("the ESM and CommonJS copies work together", async () => {
    await run(project, ["node", "two-copies.mjs", "@linsys/"]);
  });

  test("the command runs", async () => {
    const { stdout } = await run(project, [join(project, "node_modules/.bin/linsys"), "--version"]);
    expect(stdout).toContain(PACKAGES.linsys.version);
  });
});
