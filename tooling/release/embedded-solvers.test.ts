import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** The packages that the worker of linsys/async has no copy of. */
const APART = ["@linsys/addon", "@linsys/io", "@linsys/nag-compat", "@linsys/native"];

test("a release of a solver releases linsys too, whose worker would otherwise keep the old code", () => {
  const folder = new URL("../../.changeset/", import.meta.url);
  const released = readdirSync(folder)
    .flatMap((name) => [
      ...readFileSync(new URL(name, folder), "utf8").matchAll(/^["'](.+)["']: (?:patch|minor|major)$/gm),
    ])
    .map(([, name]) => name);
  expect(released.includes("linsys") ? [] : released.filter((name) => !APART.includes(name))).toEqual([]);
});
