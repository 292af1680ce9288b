import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "./support/project.ts";
import { CHECK_ALL, ROOT, run, workspaceTool } from "./support/run.ts";
import { snapshot } from "./support/workspace.ts";

const MESSAGE = "The addon was not built, so linsys will run on WASM: there is no C++ compiler.\n";
const withoutCompiler = () => ({ CXX: join(scratchFolder(), "c++") });

test("with no C++ compiler the addon's build says so in one line, and fails only in CI", async () => {
  const prebuilds = scratchFolder();
  const command = [workspaceTool("tsx"), "tooling/addon/build.ts", prebuilds];
  expect(await run(ROOT, command, withoutCompiler())).toEqual({ stdout: "", stderr: MESSAGE });
  expect(readdirSync(prebuilds)).toEqual([]);
  await expect(run(ROOT, command, { ...withoutCompiler(), LINSYS_REQUIRE_ADDON: "1" })).rejects.toThrow(
    "The addon is required, and was not built",
  );
});

test.runIf(CHECK_ALL)(
  "with no C++ compiler, npm start and npm test pass in a new clone",
  async () => {
    const [clone, env] = [scratchFolder(), withoutCompiler()];
    await snapshot(clone);
    const { stderr } = await run(clone, ["npm", "start"], env);
    expect(stderr.match(/.*addon.*\n/g)).toEqual([MESSAGE]);
    await run(clone, ["npm", "test"], env);
    await expect(run(clone, ["npm", "run", "build"], { ...env, LINSYS_REQUIRE_ADDON: "1" })).rejects.toThrow(
      "The addon is required",
    );
  },
  60 * 60_000,
);
