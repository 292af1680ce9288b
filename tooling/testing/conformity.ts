// What every structure must do through its public functions, as one check.
import type { Bounded, Factorization } from "@linsys/refine";
import { expect } from "vitest";
import { abs, eliminate, minus, op, type Readable, type Rows, z } from "./oracle.ts";
import { plain, randomRows, type TestType } from "./random.ts";
import { backwardErrors, conditionRatio, inverseRatio, solveRatio, THRESHOLD, trueErrors } from "./ratios.ts";

/** A package's three functions. */
export interface Solvers {
  solve(a: never, b: never, options: never): unknown;
  solveWithBounds(a: never, b: never, options: never): unknown;
  factor(a: never, options: never): unknown;
}

/**
 * Checks the solution, both error bounds, the condition, the inverse and the determinant, with every transpose.
 * `input` and `options` are what the user passes, and `a` is the whole matrix that they define.
 */
export function expectSolves(
  solvers: Solvers,
  type: TestType,
  a: Rows,
  input: unknown,
  options: object = {},
): void {
  const n = a.length;
  const { epsilon, precision } = type;
  const b = randomRows(type, n, 3, n + 17);
  const call = (name: "solve" | "solveWithBounds", more: object): unknown =>
    solvers[name](input as never, plain(type, b) as never, { ...options, precision, ...more } as never);
  const f = solvers.factor(input as never, { ...options, precision } as never) as Factorization;

  for (const transpose of [false, true, "conjugate"] as const) {
    const matrix = op(a, transpose);
    const bounded = call("solveWithBounds", { transpose }) as Bounded<Readable, number[]>;
    const solutions = [
      call("solve", { transpose }),
      call("solve", { transpose, check: false }),
      f.solve(plain(type, b), { transpose }),
      bounded.x,
    ];
    for (const x of solutions) {
      expect(x).toHaveLength(n);
      expect(solveRatio(matrix, x as Readable, b, epsilon)).toBeLessThan(THRESHOLD);
    }
    expect(bounded).toMatchObject({ illConditioned: false, method: f.method, precision });
    if (n === 0 || (transpose === true && n > 40)) continue;
    const backward = backwardErrors(matrix, bounded.x, b);
    trueErrors(matrix, bounded.x, b).forEach((error, j) => {
      expect(error).toBeLessThanOrEqual(bounded.forwardError[j]);
      expect(bounded.forwardError[j]).toBeLessThan(20 * epsilon);
      expect(Math.max(backward[j], bounded.backwardError[j]) / epsilon).toBeLessThan(THRESHOLD);
    });
  }

  expect(inverseRatio(a, f.inverse(), epsilon)).toBeLessThan(THRESHOLD);
  for (const norm of ["one", "inf"] as const)
    expect(conditionRatio(a, f.rcond(norm), norm)).toBeLessThan(THRESHOLD);
  const [det, truth] = [f.det(), eliminate(a, b)];
  const allowed = (THRESHOLD * (n + 1) * epsilon) / f.rcond();
  expect(Math.abs(det.logAbs - truth.logAbs)).toBeLessThan(allowed * (1 + Math.abs(truth.logAbs)));
  expect(abs(minus(z(det.sign), truth.sign))).toBeLessThan(Math.min(1, allowed));
}

/** The `LinsysError` that a call throws. */
export function errorOf(call: () => unknown): {
  code: string;
  message: string;
  index?: number;
  rcond?: number;
} {
  try {
    call();
  } catch (error) {
    if ((error as Error).name === "LinsysError") return error as ReturnType<typeof errorOf>;
    throw error;
  }
  throw new Error("The call did not throw.");
}
