import { describe, expect, test } from "vitest";
import { GuardedArray } from "./bridge/guarded-array.ts";
import { readVerdict } from "./netlib/outputs.ts";
import { PATHS } from "./netlib/paths.ts";
import { parseOptions } from "./options.ts";
import { ROUTINES } from "./table/routines.ts";

describe("the plan", () => {
  test("covers 522 routines in 100 paths, on all kernels, up to n = 132", () => {
    const { paths, rounds } = parseOptions(["--list"]);
    expect([ROUTINES.length, paths.length]).toEqual([522, 100]);
    expect(rounds.map(({ kernels, dimensions }) => `${kernels} ${dimensions.sizes.at(-1)}`)).toEqual([
      "addon 50",
      "fused 50",
      "wasm 50",
      "plain 50",
      "addon 132",
      "fused 132",
      "wasm 132",
      "plain 132",
    ]);
  });

  test("is narrowed by flags", () => {
    const { paths, rounds } = parseOptions(
      "--list --only dge --kernels plain --sizes 4,64 --rhs 8".split(" "),
    );
    expect(paths.map(({ name }) => name)).toEqual(["dge"]);
    expect(rounds).toEqual([{ kernels: "plain", dimensions: { sizes: [4, 64], rhs: [8] } }]);
  });

  test.each([
    ["--only dxx", /Unknown path 'dxx'/],
    ["--sizes 133", /from 0 to 132/],
    ["--kernels native", /Unknown kernels 'native'.*addon fused wasm plain/],
  ])("rejects %s", (flags, message) => {
    expect(() => parseOptions(["--list", ...flags.split(" ")])).toThrow(message);
  });
});

describe("a program's output", () => {
  const passing = "All tests for DGE routines passed the threshold (   3653 tests run)\n";

  test.each([
    ["passes", `${passing}End of tests`, 0],
    ["fails if it stops early", passing, 1],
    ["fails on any unknown line", `${passing}Something odd\nEnd of tests`, 1],
    ["counts its failures", "DGE:      7 out of   3653 tests failed to pass the threshold\nEnd of tests", 7],
  ])("%s", (_, text, failed) => {
    expect(readVerdict(PATHS[0], text)).toMatchObject({ tests: 3653, failed });
  });
});

test("a guarded array notices a write between its columns", () => {
  const memory = new GuardedArray();
  const array = memory.load(Float32Array, { at: 0, rows: 2, cols: 2, stride: 3, length: 6 }, null);
  array[3] = 1;
  expect(memory.findChangedGuard()).toBeUndefined();
  array[2] = 1;
  expect(memory.findChangedGuard()).toBe(2);
});
