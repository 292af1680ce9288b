// Other people's matrices, from the shared folder.
import { readdirSync, readFileSync } from "node:fs";
import { compress } from "@linsys/core/internal";
import * as dense from "@linsys/general";
import { readMatrix } from "@linsys/io";
import { factor, multiply, solve } from "@linsys/sparse";
import { oracle, seeded, sharedFile } from "@linsys/testing";
import { expect, test } from "vitest";
import { entriesOf, range } from "./support.ts";

const { abs, minus, times, z } = oracle;

const FILES = ["cases/sparse", "cases/matrices"].flatMap((name) => {
  const folder = sharedFile(name);
  const files = folder ? readdirSync(folder).filter((file) => /\.(mtx|rua|rsa)$/.test(file)) : [];
  return files.map((file) => ({
    file,
    a: readMatrix(readFileSync(`${folder}/${file}`), { sparse: true }),
  }));
});

/** max |b − op(A) x| ÷ (|op(A)||x| + |b|), from the entries alone. */
function backwardError(a, x, b, transpose) {
  const [rest, sizes] = [b.map(z), b.map((value) => abs(z(value)))];
  for (const [row, col] of entriesOf(compress(a.linsysStorage()))) {
    const [i, j] = transpose ? [col, row] : [row, col];
    const term = times(z(a.get(row, col)), z(x[j]));
    rest[i] = minus(rest[i], term);
    sizes[i] += abs(term);
  }
  return rest.reduce((most, value, i) => Math.max(most, abs(value) && abs(value) / sizes[i]), 0);
}

test.skipIf(FILES.length === 0).each(FILES.filter(({ a }) => a.rows === a.cols))("$file", ({ a }) => {
  const next = seeded(1);
  const sides = [multiply(a, range(a.rows).fill(1)), range(a.rows).map(() => next() - 0.5)];
  const factorizations = ["auto", "general"].map((structure) => {
    const f = factor(a, { structure });
    expect(f.method).toMatch(/^sparse-/);
    for (const b of sides) {
      for (const transpose of [false, true]) {
        expect(backwardError(a, solve(a, b, { structure, transpose }), b, transpose)).toBeLessThan(1e-14);
        expect(backwardError(a, f.solve(b, { transpose }), b, transpose)).toBeLessThan(1e-14);
      }
    }
    return f;
  });

  // The largest takes half a gigabyte in full, so it is usually held to another order of elimination.
  const inFull = a.rows < 3000 || process.env.LINSYS_CHECK_ALL === "1";
  const expected = (inFull ? dense.factor(a) : factor(a, { ordering: "natural" })).det();
  for (const { sign, logAbs } of factorizations.map((f) => f.det())) {
    expect(Math.abs(logAbs - expected.logAbs)).toBeLessThan(1e-4);
    expect(abs(minus(z(sign), z(expected.sign)))).toBeLessThan(1e-4);
  }
});

/** The entries in the factors of SuiteSparse's fastest solver. */
const PEER_ENTRIES = {
  "bcsstk13.mtx": 265_942,
  "adder_dcop_05.mtx": 11_606,
  "bp_1200.mtx": 6190,
  "Pd.mtx": 13_231,
  "nnc1374.mtx": 55_163,
};

test.skipIf(FILES.length === 0).each(FILES.filter(({ file }) => file in PEER_ENTRIES))(
  "$file has about SuiteSparse's fill",
  ({ file, a }) => {
    expect(factor(a, { check: false }).nonzeros).toBeLessThan(1.2 * PEER_ENTRIES[file]);
  },
);
