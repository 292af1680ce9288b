// The expert driver: x, refined, with its condition and error bounds.
import { LinsysError } from "@linsys/core";
import { checkOutApart, epsilon, newView, scaled, withDoubles, withProgress } from "@linsys/core/internal";
import type { Bounded, BoundsOptions, FactorOptions } from "../api.ts";
import { declare, type Family } from "../structure/declare.ts";
import type { Factored } from "./factorization.ts";
import { Request } from "./request.ts";
import { checkFamilyOptions, SUBSTITUTE } from "./rules.ts";
import { solveOnce, surveyFinite } from "./solve.ts";
import type { Outcome } from "./solve-columns.ts";
import { conditionOf, isIllConditioned, requireSolvable, type System } from "./system.ts";

function report(system: System, request: Request, outcomes: Outcome[]): Omit<Bounded, "x"> {
  if (isIllConditioned(system) && outcomes.some(({ size }) => !Number.isFinite(size))) {
    request.checkFinite();
    const rcond = conditionOf(system);
    throw new LinsysError("ill-conditioned", "a is so ill-conditioned that the computed x overflows.", {
      rcond,
    });
  }
  request.checkRange(outcomes);
  const each = (error: "forward" | "backward"): number | number[] =>
    request.operand.isVector ? outcomes[0][error] : outcomes.map((outcome) => outcome[error]);
  const converged = outcomes.every((outcome) => outcome.converged);
  return {
    rcond: conditionOf(system),
    forwardError: each("forward"),
    backwardError: each("backward"),
    illConditioned: isIllConditioned(system) || !converged,
    method: system.method.name,
    precision: system.precision,
    ...(system.precision === "extra" && { converged }),
  };
}

function mismatch(problem: string): LinsysError {
  return new LinsysError("argument", `factors ${problem}. Give what factor(a) returned for this matrix.`);
}

/** The options that describe A: those it was factored with, unless the call has its own. */
function describing(options: BoundsOptions, factored: FactorOptions): FactorOptions {
  const {
    structure = factored.structure,
    uplo = factored.uplo,
    unitDiagonal = factored.unitDiagonal,
  } = options;
  return {
    structure,
    uplo,
    unitDiagonal,
    kl: options.kl ?? factored.kl,
    ku: options.ku ?? factored.ku,
    precision: factored.precision,
  };
}

/** `solveWithBounds` for a family of structures. */
export function solveWithBoundsIn(family: Family, a: unknown, b: unknown, given?: BoundsOptions): Bounded {
  checkFamilyOptions("solveWithBounds", given, family, { ...SUBSTITUTE, check: [true], factors: "any" });
  const options = given ?? {};
  const factors = options.factors as Factored | undefined;
  if (factors !== undefined && typeof factors?.linsysState !== "function")
    throw mismatch("is not a factorization");
  const state = factors?.linsysState();
  const description = state ? describing(options, state.options) : options;
  const declared = declare(a, description.structure ?? family.structures[0], description);
  const { rows: n, complex } = declared.stored;
  const request = new Request(b, n, complex, options);
  checkOutApart(options.out, a, declared.stored);
  const { method, entries } = (state?.family ?? family).plan(declared);
  const afresh = (precision = options.precision): Omit<Bounded, "x"> =>
    solveOnce(method, entries, request, { ...options, precision }, "bounds", (system, outcomes) =>
      report(system, request, outcomes),
    );

  const withFactors = (kept: System): Omit<Bounded, "x"> => {
    if (kept.factors.n !== n || kept.factors.complex !== complex)
      throw mismatch("belongs to a matrix of another order or type");
    const precision = options.precision ?? kept.precision;
    // Factors in either precision can be refined to any other, except that single ones do not reach "extra".
    if (precision === "extra" && kept.factors.single)
      throw mismatch('is in single precision, and "extra" needs double');
    const used =
      precision === "single" || precision === "extra" ? precision : kept.factors.single ? "mixed" : "double";
    surveyFinite(entries);
    const system: System = { ...kept, precision: used, entries: scaled(entries, kept.scaling) };
    requireSolvable(system, false);
    const outcomes = withDoubles((zeros) => request.solve(system, "bounds", { matrix: newView, zeros }));
    const result = report(system, request, outcomes);
    // Unchecked factors, and single ones refined to double, can fall short where fresh ones do not.
    if (!state?.checked && result.illConditioned) return afresh(precision);
    if (used === "mixed" && (result.illConditioned || result.rcond < epsilon(true))) return afresh("double");
    if (result.illConditioned && !isIllConditioned(system) && used !== "extra")
      throw mismatch("does not solve with a");
    return result;
  };
  const result = state ? withProgress(1, options.onProgress, () => withFactors(state.system)) : afresh();
  return { x: request.finish(), ...result };
}
