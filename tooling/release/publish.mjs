// Publishes the built packages whose versions the registry lacks, and tags them. pnpm packs, which turns `workspace:`
// into plain ranges. npm publishes, since it is npm that trades a workflow's identity for a token.
// A package that the registry has never had is published only with --first.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const root = fileURLToPath(new URL("../..", import.meta.url));

function run([program, ...args]) {
  if (spawnSync(program, args, { cwd: root, stdio: "inherit" }).status !== 0)
    throw new Error(`${program} ${args.join(" ")} failed.`);
}

function publishedVersions(name) {
  const { status, stdout, stderr } = spawnSync(
    "npm",
    ["view", name, "versions", "--json", "--prefer-online"],
    { cwd: root, encoding: "utf8" },
  );
  if (status === 0) return [JSON.parse(stdout)].flat(2);
  if (/\bE404\b/.test(stdout + stderr)) return [];
  throw new Error(`Cannot ask the registry about ${name}:\n${stderr}`);
}

/** Each after those that it needs, so that a release that stops halfway leaves nothing that cannot be installed. */
function packagesInOrder() {
  const all = readdirSync(join(root, "packages")).map((folder) => {
    const file = join(root, "packages", folder, "package.json");
    const text = readFileSync(file, "utf8");
    return { folder, file, text, ...JSON.parse(text) };
  });
  const after = (each) => {
    const needs = { ...each.dependencies, ...each.optionalDependencies };
    return [...all.filter(({ name }) => name in needs).flatMap(after), each];
  };
  return [...new Set(all.flatMap(after))].filter((each) => !each.private);
}

/** Provenance is accepted only if the manifest names the repository that the workflow runs in. */
function withRepository({ folder, text }) {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  if (!GITHUB_REPOSITORY) return text;
  const url = `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`;
  const repository = { type: "git", url, directory: `packages/${folder}` };
  return JSON.stringify({ ...JSON.parse(text), repository }, null, 2);
}

function publish(each) {
  const scratch = mkdtempSync(join(tmpdir(), "linsys-release-"));
  const tarball = join(scratch, "package.tgz");
  try {
    writeFileSync(each.file, withRepository(each));
    run(["pnpm", "--filter", `./packages/${each.folder}`, "pack", "--out", tarball]);
    run(["npm", "publish", tarball, "--access", "public"]);
  } finally {
    writeFileSync(each.file, each.text);
    rmSync(scratch, { recursive: true });
  }
}

function release() {
  const { first } = parseArgs({ options: { first: { type: "boolean" } } }).values;
  const packages = packagesInOrder().map((each) => ({ ...each, published: publishedVersions(each.name) }));
  const unknown = packages.filter(({ published }) => published.length === 0).map(({ name }) => name);
  if (unknown.length > 0 && !first) {
    const message = `Nothing was published, since the registry has never had ${unknown.join(", ")}. A first release is made by hand, as CONTRIBUTING.md says: npm run release:publish -- --first`;
    // Until the project's first release, that is as it should be.
    if (unknown.length < packages.length) throw new Error(message);
    return console.log(message);
  }
  for (const each of packages) if (!each.published.includes(each.version)) publish(each);
  run(["changeset", "tag"]);
}

try {
  release();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
