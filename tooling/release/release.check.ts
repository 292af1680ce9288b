// Rehearses releases in a copy of the repository, against a local registry. Each test builds on the one before.
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { projectWith, scratchFolder } from "../install/support/project.ts";
import { ROOT, report, run, USER_ENV, workspaceTool } from "../install/support/run.ts";
import { tool } from "../install/support/tools.ts";
import { manifestAt, PACKAGES, snapshot } from "../install/support/workspace.ts";
import { type Registry, startRegistry, TOOLS } from "./registry.ts";

const FOLDERS = Object.keys(PACKAGES);

let registry: Registry;
let repository: string;
let PATH: string;

const versionOf = (folder: string): string => manifestAt(repository, "packages", folder).version;
const installedVersion = (project: string, folder: string): string =>
  manifestAt(project, "node_modules", PACKAGES[folder].name).version;

/** A project that takes the scope from the local registry. A port may come again, so npm's cache is not used. */
const install = (...names: string[]): Promise<string> =>
  projectWith([
    `--@linsys:registry=${registry.url}`,
    "--cache",
    scratchFolder(),
    "--allow-remote=root",
    ...names,
  ]);

/** Publishes what the registry lacks, and returns the folders of the packages that were published and tagged. */
async function publish(...flags: string[]): Promise<string[]> {
  const env = {
    PATH,
    npm_config_loglevel: "notice",
    npm_config_registry: registry.url,
    "npm_config_@linsys:registry": registry.url,
    GITHUB_SERVER_URL: "https://example.invalid",
    GITHUB_REPOSITORY: "owner/linsys",
  };
  for (const key of ["registry", "@linsys:registry"])
    expect((await run(repository, ["npm", "config", "get", key], env)).stdout.trim()).toBe(registry.url);
  const { stdout } = await run(repository, ["node", "tooling/release/publish.mjs", ...flags], env);
  const named = (opening: string): string[] =>
    FOLDERS.filter((folder) => stdout.includes(`${opening}${PACKAGES[folder].name}@`));
  // The Release workflow pushes the tags that it finds in these words.
  expect(named("New tag:  ")).toEqual(named("+ "));
  return named("+ ");
}

/** Releases one changeset, and returns the folders of the packages that got a new version. */
async function release(folder: string, bump: string): Promise<string[]> {
  const before = FOLDERS.map(versionOf);
  const changeset = `---\n"${PACKAGES[folder].name}": ${bump}\n---\n\nA ${bump} change.\n`;
  writeFileSync(join(repository, ".changeset/rehearsal.md"), changeset);
  await run(repository, ["npm", "run", "release:version"], { PATH });
  const changed = FOLDERS.filter((each, i) => versionOf(each) !== before[i]);
  expect(await publish()).toEqual(changed);
  expect(manifestAt(repository).version).toBe(versionOf("linsys"));
  return changed;
}

beforeAll(async () => {
  registry = await startRegistry(scratchFolder());
  repository = scratchFolder();
  await snapshot(repository);
  for (const file of readdirSync(join(repository, ".changeset")))
    if (file.endsWith(".md")) rmSync(join(repository, ".changeset", file));
  for (const folder of FOLDERS) {
    const built = join("packages", folder, folder === "addon" ? "prebuilds" : "dist");
    cpSync(join(ROOT, built), join(repository, built), { recursive: true });
  }
  writeFileSync(join(repository, ".npmrc"), registry.npmrc);

  // npx would ask the local registry for pnpm.
  const programs = scratchFolder();
  symlinkSync(tool("pnpm", "pnpm", TOOLS), join(programs, "pnpm"));
  PATH = [programs, workspaceTool(""), USER_ENV.PATH].join(delimiter);
});

afterAll(() => registry?.stop());

test("before the first release, the workflow's command publishes nothing", async () => {
  expect(await publish()).toEqual([]);
});

test("the first release publishes every package, and the front door installs and solves", async () => {
  expect(await publish("--first")).toEqual(FOLDERS);
  expect((await run(repository, ["git", "diff", "--name-only", "packages"])).stdout).toBe("");
  // Its other dependencies come from the usual registry.
  const project = await install(`${registry.url}linsys/-/linsys-${versionOf("linsys")}.tgz`);
  expect(await report(project, ["node", "terminal.mjs", "{}"])).toMatchObject({ kernels: "addon" });
  expect(manifestAt(project, "node_modules/@linsys/core")).toMatchObject({
    repository: { url: "git+https://example.invalid/owner/linsys.git", directory: "packages/core" },
  });
});

test("with no new version nothing is published, and a new package stops the release", async () => {
  expect(await publish()).toEqual([]);
  const folder = join(repository, "packages/novel");
  mkdirSync(folder);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "name": "@linsys/novel", "version": "1.0.0" }');
  await expect(publish()).rejects.toThrow(/never had @linsys\/novel\. .*--first/);
});

test("a compatible change to tridiag releases it alone, and its dependents pick it up", async () => {
  appendFileSync(join(repository, "packages/tridiag/dist/index.js"), "export const rehearsed = true;\n");
  expect(await release("tridiag", "minor")).toEqual(["tridiag"]);
  expect(readFileSync(join(repository, "packages/tridiag/CHANGELOG.md"), "utf8")).toContain(
    "A minor change.",
  );

  const project = await install("@linsys/nag-compat");
  expect(installedVersion(project, "nag-compat")).toBe(PACKAGES["nag-compat"].version);
  const script = 'import("@linsys/tridiag").then(({ rehearsed }) => console.log(rehearsed))';
  expect(await report(project, ["node", "--eval", script])).toBe(true);
});

test("a breaking change to tridiag also releases the two packages whose ranges it leaves", async () => {
  expect(await release("tridiag", "major")).toEqual(["linsys", "nag-compat", "tridiag"]);
  expect(installedVersion(await install("@linsys/nag-compat"), "tridiag")).toBe(versionOf("tridiag"));
});

test("two versions of core work together in one program", async () => {
  const names = ["core", "general", "tridiag"];
  const old = names.map((folder) => `old-${folder}@npm:@linsys/${folder}@${versionOf(folder)}`);
  expect(await release("core", "major")).toEqual(FOLDERS.filter((folder) => folder !== "addon"));
  const project = await install(...old, ...names.map((folder) => `@linsys/${folder}`));
  expect(manifestAt(project, "node_modules/old-core").version).not.toBe(installedVersion(project, "core"));
  await run(project, ["node", "two-copies.mjs", "old-"]);
});
