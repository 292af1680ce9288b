// Seeded systems of each form: well scaled, badly scaled, nearly singular and exactly singular.
import { abs, build, conj, mapEntries, minus, plus, type Rows, times, type Z, z } from "../testing/oracle.ts";
import { randomRows, seeded, type TestType } from "../testing/random.ts";
import type { Form } from "./forms.ts";

export const KINDS = ["well scaled", "badly scaled", "nearly singular", "singular"] as const;

export interface TestSystem {
  a: Rows;
  b: Z[];
  /** A before its units were changed, and the scales of its rows and columns. */
  core: Rows;
  rowScales: number[];
  colScales: number[];
}

/** A random matrix with the pattern of a form. */
export function matrixOf(form: Form, type: TestType, n: number, seed: number): Rows {
  const a = randomRows(type, n, n, seed, form.shape);
  return form.shape.cyclic
    ? mapEntries(a, (value, i, j) => (Math.abs(i - j) <= 1 || Math.abs(i - j) === n - 1 ? value : 0))
    : a;
}

/** Small integers with the pattern of the form, and a diagonal that makes A v = 0 for a vector v of units. */
function singular(form: Form, type: TestType, n: number, seed: number): Rows {
  const { mirror, dominant } = form.shape;
  const next = seeded(seed);
  const units = [z(1), z(-1), { re: 0, im: 1 }, { re: 0, im: -1 }];
  const v = Array.from({ length: n }, () => units[Math.floor(next() * (type.complex ? 4 : 2))]);
  const whole = (x: number): number => Math.sign(x) * Math.ceil(9 * Math.abs(x));
  const off = mapEntries(matrixOf(form, type, n, seed), ({ re, im }, i, j) => {
    // A Hermitian matrix is a weighted Laplacian turned by v, which keeps its diagonal real; it is semidefinite if no weight is negative.
    if (mirror === "hermitian")
      return times(z(dominant ? -Math.abs(whole(re)) : whole(re)), times(v[i], conj(v[j])));
    return { re: whole(re), im: whole(im) };
  });
  const others = (i: number): Z =>
    off[i].reduce((sum, value, j) => (i === j ? sum : plus(sum, times(value, v[j]))), z(0));
  return mapEntries(off, (value, i, j) => (i === j ? minus(z(0), times(others(i), conj(v[i]))) : value));
}

/** Rows and columns in units over 2^±spread; a symmetric form has the same for both. */
export function inUnits(form: Form, core: Rows, spread: number, seed: number): Omit<TestSystem, "b"> {
  const next = seeded(seed + 1);
  const scales = (): number[] => core.map(() => 2 ** Math.round(spread * (2 * next() - 1)));
  const rowScales = scales();
  const colScales = form.shape.mirror ? rowScales : scales();
  return {
    a: mapEntries(core, (value, i, j) => times(value, z(rowScales[i] * colScales[j]))),
    core,
    rowScales,
    colScales,
  };
}

export function systemOf(
  form: Form,
  type: TestType,
  kind: (typeof KINDS)[number],
  n: number,
  seed: number,
): TestSystem {
  const next = seeded(seed + 2);
  let core = kind.includes("singular") ? singular(form, type, n, seed) : matrixOf(form, type, n, seed);
  if (kind === "nearly singular") {
    const gap = type.epsilon ** (0.3 + 0.8 * next());
    core = mapEntries(core, (value, i, j) =>
      i === j ? plus(value, z(gap * (1 + abs(value)) * (0.5 + next()))) : value,
    );
  }
  const scaled = kind === "badly scaled" || (kind !== "well scaled" && next() < 0.3);
  const system = inUnits(form, core, scaled ? 100 : 0, seed);
  // b is in the units of the rows, or is A times a vector in no units, which is the harder case.
  const random = randomRows(type, n, 1, seed + 3).flat();
  const b =
    next() < 0.7
      ? random.map((value, i) => times(value, z(system.rowScales[i])))
      : build(n, 1, (i) =>
          system.a[i].reduce((sum, value, j) => plus(sum, times(value, random[j])), z(0)),
        ).flat();
  return { ...system, b };
}
