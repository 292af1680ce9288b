// Runs the kernels' tests and the fuzzer on a build with AddressSanitizer and UBSan. The first fault ends its process.
import { expect, test } from "vitest";
import { scratchFolder } from "../install/support/project.ts";
import { ROOT, run, workspaceTool } from "../install/support/run.ts";
import { binaryIn, compileAddon } from "./compile.ts";

const TESTS = [
  "packages/core/test/kernels.test.ts",
  "packages/core/test/same-bits.test.ts",
  "tooling/addon/fuzz",
];

test("the sanitizers find nothing in the kernels' tests, or with random views and arguments", async () => {
  const folder = scratchFolder();
  const options = ["-O1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
  await compileAddon({ platform: process.platform, arch: process.arch, compiler: ["g++"], options }, folder);
  const { stdout } = await run(ROOT, [workspaceTool("vitest"), "run", "--project", "default", ...TESTS], {
    LINSYS_BINARY: binaryIn(folder),
    // The sanitizer must be loaded before Node's own libraries. Node does not free its memory when it exits.
    LD_PRELOAD: (await run(ROOT, ["g++", "-print-file-name=libasan.so"])).stdout.trim(),
    ASAN_OPTIONS: "detect_leaks=0:allocator_may_return_null=1",
  });
  expect(stdout).toMatch(/Test Files +3 passed \(3\)/);
});
