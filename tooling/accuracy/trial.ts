// One system through every public route, held against its exact solution.
import { type Bounded, factor, isLinsysError, solve, solveWithBounds } from "linsys";
import { abs, inverse, magnitudes, norm1, product, type Rows, type Z, z } from "../testing/oracle.ts";
import { plain, type TestType } from "../testing/random.ts";
import { THRESHOLD } from "../testing/ratios.ts";
import { solveExactly } from "./exact.ts";
import type { Form } from "./forms.ts";
import type { TestSystem } from "./systems.ts";

export interface Trial {
  /** Each promise that was broken. */
  faults: string[];
  /** Whether `solve` returned an x. */
  answered: boolean;
  /** `forwardError` over the true error, where `solveWithBounds` vouched for x. */
  overestimate?: number;
}

const VERDICTS = ["singular", "ill-conditioned", "not-positive-definite"];

function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (isLinsysError(error) && VERDICTS.includes(error.code)) return undefined;
    throw error;
  }
}

const largest = (x: Z[]): number => Math.max(...x.map(abs));

/** What rounding each entry of A and b can do to x (Skeel): ‖ |A⁻¹| (|A||x| + |b|) ‖∞, worked out free of units. */
export function sensitivity(
  { core, b, rowScales, colScales }: TestSystem,
  coreInverse: Rows,
  x: Z[],
): number {
  const terms = product(
    magnitudes(core),
    x.map((value, j) => [z(abs(value) * colScales[j])]),
  );
  const sizes = terms.map(([sum], i) => [z(sum.re + abs(b[i]) / rowScales[i])]);
  return Math.max(...product(magnitudes(coreInverse), sizes).map(([sum], j) => sum.re / colScales[j]));
}

export function runTrial(form: Form, type: TestType, system: TestSystem): Trial {
  const { a, b, core, colScales } = system;
  const [input, rhs] = [form.input(type, a), plain(type, [b])[0]] as [number[][], number[]];
  const options = (precision: string): object | undefined =>
    precision === "double" && !form.options.structure ? undefined : { ...form.options, precision };
  const bounded = (precision: string): Bounded<number[], number> | undefined =>
    attempt(() => solveWithBounds(input, rhs, options(precision)));
  const answers = {
    solve: attempt(() => solve(input, rhs, options(type.precision))),
    mixed: type.single ? undefined : attempt(() => solve(input, rhs, options("mixed"))),
    factor: attempt(() => factor(input, options(type.precision)).solve(rhs)),
  };
  const [withBounds, extra] = [bounded(type.precision), type.single ? undefined : bounded("extra")];
  const trial: Trial = { faults: [], answered: answers.solve !== undefined };
  const demand = (holds: boolean, fault: string): unknown => holds || trial.faults.push(fault);

  const exact = solveExactly(a, b);
  if (!exact) {
    for (const [route, x] of Object.entries(answers)) demand(!x, `${route} answered a singular system`);
    demand(withBounds?.illConditioned ?? true, "solveWithBounds vouched for a singular system");
    return trial;
  }

  const coreInverse = inverse(core);
  const condition = norm1(core) * norm1(coreInverse);
  const errorOf = (x: number[]): number => exact.distance(x.map(z));
  // Without a residual, factors promise a small error only in the units that balance the matrix.
  const balanced =
    (condition * Math.max(...exact.x.map((value, j) => abs(value) * colScales[j]))) / Math.min(...colScales);
  for (const [route, x] of Object.entries(answers)) {
    if (!x) {
      demand(
        !(condition * type.epsilon < 1e-3) || (route === "mixed" && type.single),
        `${route} refused a well-conditioned system`,
      );
      continue;
    }
    const explained =
      type.epsilon * (route === "factor" ? balanced : sensitivity(system, coreInverse, exact.x));
    demand(
      errorOf(x) <= THRESHOLD * explained,
      `${route} is off by ${(errorOf(x) / explained).toPrecision(2)} times what its condition explains`,
    );
  }
  if (withBounds && !withBounds.illConditioned && errorOf(withBounds.x) > 0) {
    trial.overestimate = (withBounds.forwardError * largest(withBounds.x.map(z))) / errorOf(withBounds.x);
  }
  if (extra && (extra.converged || extra.rcond * 0.1 > type.epsilon)) {
    const error = errorOf(extra.x) / (largest(exact.x) || 1);
    demand(error <= type.epsilon, `extra is off by ${(error / type.epsilon).toPrecision(2)} ε`);
    demand(
      error <= extra.forwardError && extra.forwardError <= 10 * type.epsilon,
      `extra bounds its error by ${extra.forwardError}`,
    );
  }
  return trial;
}
