// The digests are the same on every engine, CPU and thread count. A change to the order of any sum changes them:
// if that is meant, update them with `vitest run -u`.
import { createHash } from "node:crypto";
import { plain, randomRows, TYPES } from "@linsys/testing";
import { configure, solve } from "linsys";
import { afterAll, expect, test } from "vitest";

const definite = { mirror: "symmetric", dominant: true };
const SYSTEMS = {
  general: [420, {}],
  small: [9, {}],
  indefinite: [300, { mirror: "hermitian" }],
  definite: [300, { ...definite, mirror: "hermitian" }],
  triangular: [200, { kl: 0, dominant: true }],
  band: [400, { kl: 60, ku: 50 }],
  tridiagonal: [100, { kl: 1, ku: 1 }],
};

/** Entries on a coarse grid, so that the input does not depend on how an engine rounds Math.hypot. */
const onGrid = (rows) =>
  rows.map((row) =>
    row.map(({ re, im }) => ({ re: Math.trunc(re * 4096) / 4096, im: Math.trunc(im * 4096) / 4096 })),
  );

const cases = Object.entries(SYSTEMS).flatMap(([name, [n, shape]]) =>
  TYPES.map((type) => ({
    name: `${name}, ${type.name}`,
    solve: solve.bind(
      null,
      plain(type, onGrid(randomRows(type, n, n, 1, shape))),
      plain(type, randomRows(type, n, 3, 2)),
      { precision: type.precision },
    ),
  })),
);

function digests(list) {
  const digest = (x) => createHash("sha256").update(JSON.stringify(x)).digest("hex").slice(0, 16);
  return Object.fromEntries(list.map((each) => [each.name, digest(each.solve())]));
}

afterAll(() => configure({ threads: 1, wasm: true }));

test("the WASM kernels give the stored bits, in any order and on any number of threads", () => {
  configure({ threads: 1 });
  const first = digests(cases);
  expect(first).toMatchSnapshot();
  expect(digests(cases.toReversed())).toEqual(first);
  configure({ threads: 3 });
  expect(digests(cases)).toEqual(first);
});

test("so do the plain kernels, with bits of their own", () => {
  configure({ wasm: false });
  expect(digests(cases)).toMatchSnapshot();
});
