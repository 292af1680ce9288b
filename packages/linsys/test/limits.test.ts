import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { settings } from "@linsys/core/internal";
import { errorOf, plain, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { band, factor, solve } from "linsys";
import { expect, test } from "vitest";

const [REAL] = TYPES;

test("too-large says what would fit, and the library works afterwards", () => {
  const huge = band({ n: 1e5, diagonals: { 0: new Float64Array(1e5).fill(2) } });
  for (const call of [
    () => solve(huge, new Float64Array(1e5), { structure: "general" }),
    () => factor(huge).inverse(),
  ]) {
    expect(errorOf(call)).toMatchObject({ code: "too-large", message: expect.stringMatching(/order \d+/) });
  }
  expect(solve(huge, new Float64Array(1e5).fill(1))[99_999]).toBe(0.5);
});

test.each([
  {},
  { mirror: "hermitian" },
  { mirror: "hermitian", dominant: true },
  { kl: 0, dominant: true },
  { kl: 70, ku: 70 },
])("a matrix %j that is too big for WASM memory is still solved", (shape) => {
  const [a, b] = [randomRows(REAL, 600, 600, 1, shape), randomRows(REAL, 600, 2, 2)];
  settings().wasmBytes = 5e6;
  try {
    expect(solveRatio(a, solve(plain(REAL, a), plain(REAL, b)), b, REAL.epsilon)).toBeLessThan(THRESHOLD);
  } finally {
    settings().wasmBytes = undefined;
  }
});

test("10⁵ solves of mixed sizes leave memory flat", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const shapes = [{}, { kl: 1, ku: 1 }, { mirror: "hermitian", dominant: true }, { kl: 2, ku: 2 }];
  const systems = [2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 25, 40].map((n, k) => [
    plain(REAL, randomRows(REAL, n, n, n, shapes[k % 4])),
    Array(n).fill(1),
  ]);
  const large = [plain(REAL, randomRows(REAL, 200, 200, 1)), Array(200).fill(1)];
  const usedAfter = async (count) => {
    for (let k = 0; k < count; k++) solve(...(k % 2000 === 0 ? large : systems[k % systems.length]));
    collect();
    await new Promise((resolve) => setTimeout(resolve, 50));
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = await usedAfter(5000);
  expect((await usedAfter(100_000)) - before).toBeLessThan(4e6);
});
