import { oracle, TYPES } from "@linsys/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caseIn, caseOf } from "../../../tooling/accuracy/cases.ts";
import { solveExactly } from "../../../tooling/accuracy/exact.ts";
import { FORMS } from "../../../tooling/accuracy/forms.ts";
import { KINDS } from "../../../tooling/accuracy/systems.ts";
import { runTrial } from "../../../tooling/accuracy/trial.ts";

test("the exact solver is exact", () => {
  const exact = solveExactly(
    oracle.rowsOf([
      [3, 0],
      [0.5, 2 ** -70],
    ]),
    [oracle.z(1), oracle.z(0)],
  );
  expect(exact.x.map(({ re }) => re)).toEqual([1 / 3, -(2 ** 70) / 6]);
  expect(exact.distance(exact.x)).toBeCloseTo(2 ** 15 / 3, 6);
  expect(
    solveExactly(
      oracle.rowsOf([
        [1, { re: 0, im: 1 }],
        [{ re: 0, im: 1 }, -1],
      ]),
      [oracle.z(1), oracle.z(0)],
    ),
  ).toBeUndefined();
});

describe.each(FORMS)("$name against exact solutions", (form) => {
  test.each(KINDS)("%s", (kind) => {
    const property = fc.property(
      fc.constantFrom(...TYPES),
      fc.integer({ min: 1, max: 9 }),
      fc.nat(),
      (type, n, seed) => {
        const { faults, answered, refusedBy } = runTrial(caseIn(form, type, kind, n, seed));
        expect([...faults, ...refusedBy]).toEqual([]);
        if (kind === "singular") expect(answered).toBe(false);
      },
    );
    fc.assert(property, { seed: 2026, numRuns: 12 });
  });
});

test("the six awkward families keep the promise, and their bounds are tight", () => {
  const trials = Array.from({ length: 1500 }, (_, k) => ({ seed: 2 * k, ...runTrial(caseOf(2 * k)) }));
  expect(trials.filter(({ faults, refusedBy }) => faults.length + refusedBy.length > 0)).toEqual([]);
  const ratios = trials.flatMap(({ overestimate }) => overestimate ?? []);
  expect(ratios.length).toBeGreaterThan(1300);
  expect(ratios.filter((ratio) => ratio <= 20).length / ratios.length).toBeGreaterThan(0.9);
});

test("a small backward error does not vouch for an x that holds a null vector of a floating block", () => {
  // Three nodes of this circuit are all but cut off from ground, and are exactly zero in two columns of the inverse.
  expect(runTrial(caseOf(14982)).faults).toEqual([]);
});
