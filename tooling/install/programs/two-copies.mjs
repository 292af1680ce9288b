// Hands what one copy of core makes to the solvers of another. One copy is imported from @linsys/, and the other
// is required from the prefix that is the argument.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as core from "@linsys/core";
import * as general from "@linsys/general";
import * as tridiag from "@linsys/tridiag";

function oneWay(maker, solver) {
  const { band, matrix, sparse, tridiagonal, vector } = maker.core;
  const parts = { lower: [1], diagonal: [2, 2], upper: [1] };
  for (const a of [
    matrix(Float64Array.of(2, 1, 1, 2), { rows: 2, cols: 2, order: "row-major" }),
    band({ n: 2, diagonals: { [-1]: [1], 0: [2, 2], 1: [1] } }),
    tridiagonal(parts),
    sparse({ rows: 2, cols: 2, colStarts: [0, 2, 4], rowIndices: [0, 1, 0, 1], values: [2, 1, 1, 2] }),
  ]) {
    assert.deepEqual(solver.core.multiply(a, [1, 2]), [4, 5]);
    for (const { solve } of [solver.general, solver.tridiag]) {
      assert.deepEqual(solve(a, vector(Float64Array.of(4, 5))).toArray(), [1, 2]);
      const out = vector(new Float64Array(2));
      assert.equal(solve(a, [4, 5], { out }), out);
      assert.deepEqual(out.toArray(), [1, 2]);
    }
    const factors = maker.general.factor(a);
    assert.deepEqual(solver.general.solveWithBounds(a, [4, 5], { factors }).x, [1, 2]);
  }
  assert.throws(
    () => solver.general.solve([[0]], [1]),
    (error) => maker.core.isLinsysError(error) && error.code === "singular",
  );
  maker.core.configure({ wasm: false });
  assert.equal(solver.core.backend().kernels, "plain");
  maker.core.configure({ wasm: true, addon: false });
  assert.equal(solver.core.backend().kernels, "wasm");
  maker.core.configure({ addon: true });
  assert.equal(solver.core.backend().kernels, "addon");
}

const load = (name) => createRequire(import.meta.url)(process.argv[2] + name);
const first = { core, general, tridiag };
const second = { core: load("core"), general: load("general"), tridiag: load("tridiag") };

assert.notEqual(first.general.LinsysError, second.general.LinsysError);
oneWay(first, second);
oneWay(second, first);
