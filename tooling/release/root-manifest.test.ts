import { expect, test } from "vitest";
import { rootManifest } from "../build/root-package.mjs";
import { ROOT } from "../install/support/run.ts";
import { manifestAt } from "../install/support/workspace.ts";

test("the root manifest follows the front door (node tooling/release/sync-root.mjs makes it so)", () => {
  expect(manifestAt(ROOT)).toEqual(rootManifest(ROOT));
});
