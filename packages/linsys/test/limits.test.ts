import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { settings } from "@linsys/core/internal";
import { errorOf, plain, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { band, factor, solve, zeros } from "linsys";
import { expect, onTestFinished, test, vi } from "vitest";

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

test.each([true, false])("small solves do not keep a large one's memory alive, with addon %s", (addon) => {
  const program = `
    const { configure, matrix, solve } = require("./dist/index.cjs");
    configure({ addon: ${addon}, threads: 1 });
    const run = (n) => {
      const data = Float64Array.from({ length: n * n }, (_, p) => (p % (n + 1) ? (p % 7) / 7 : n));
      solve(matrix(data, { rows: n, cols: n, order: "row-major" }), new Float64Array(n).fill(1));
    };
    const held = () => (gc(), gc(), process.memoryUsage().rss / 2 ** 20);
    run(40);
    const before = held();
    run(3000);
    let left = 5;
    const timer = setInterval(() => {
      run(40);
      const grown = held() - before;
      if (grown < 36 || left-- === 0) console.log(grown, clearInterval(timer) ?? "");
    }, 500);`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const printed = execFileSync(process.execPath, ["--expose-gc", "--eval", program], {
    cwd,
    encoding: "utf8",
  });
  // The factors took 69 MB.
  expect(Number(printed)).toBeLessThan(36);
});

test("after a rest, a solve has its scratch memory back unless the collector took it", () => {
  const program = `
    const { solve, tridiagonal } = require("./dist/index.cjs");
    const n = 200_000;
    const ones = (length) => new Float64Array(length).fill(1);
    const [a, b] = [tridiagonal({ lower: ones(n - 1), diagonal: ones(n).fill(4), upper: ones(n - 1) }), ones(n)];
    let made = 0;
    globalThis.Float64Array = new Proxy(Float64Array, {
      construct: (target, args) => ((made += args[0] >= n / 2), new target(...args)),
    });
    const run = () => ((made = 0), [solve(a, b)[n >> 1], made]);
    const rest = () => new Promise((resolve) => setTimeout(resolve, 1300));
    (async () => {
      const [first, , warm] = [run(), run(), run()];
      const rested = (await rest(), run());
      const collected = (await rest(), gc(), run());
      console.log(JSON.stringify({ first, warm, rested, collected }));
    })();`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const flags = ["--expose-gc", "--no-memory-reducer", "--eval", program];
  const runs = JSON.parse(execFileSync(process.execPath, flags, { cwd, encoding: "utf8" }));
  expect(runs.first[0]).toBeCloseTo(1 / 6, 14);
  expect(runs.first[1]).toBeGreaterThan(runs.warm[1]);
  expect(runs.rested).toEqual(runs.warm);
  expect(runs.collected).toEqual(runs.first);
});

test("little free memory refuses nothing, and a failed allocation is too-large", () => {
  onTestFinished(() => {
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  });
  vi.spyOn(process, "availableMemory").mockReturnValue(1e6);
  expect(zeros(6000, 6000).rows).toBe(6000);

  const a = band({ n: 3000, diagonals: { 0: new Float64Array(3000).fill(2) } });
  const construct = (target, args) => {
    if (args[0] > 1e6) throw new RangeError("Array buffer allocation failed");
    return Reflect.construct(target, args);
  };
  vi.stubGlobal("Float64Array", new Proxy(Float64Array, { construct }));
  for (const call of [
    () => zeros(3000, 3000),
    () => factor(a, { structure: "general" }),
    () => factor(a).inverse(),
  ])
    expect(errorOf(call).code).toBe("too-large");
});
