// Runs every routine of a family through one form, and checks each result against the oracle.
import {
  backwardErrors,
  conditionRatio,
  factorRatio,
  inverseRatio,
  oracle,
  randomRows,
  solveRatio,
  THRESHOLD,
} from "@linsys/testing";
import { expect } from "vitest";
import { routineNamed } from "./calls.ts";
import { rebuildCholesky, rebuildIndefinite, rebuildLu } from "./rebuild.ts";

const { abs, conj, mapEntries, norm1, normInf, normMax, op, product, subtract, times, z } = oracle;

export const FAMILIES = ["ge", "gb", "gt", "po", "pp", "pb", "pt", "sy", "sp", "he", "hp", "tr", "tp", "tb"];
export const letterOf = ({ complex, single }) => "dszc"[2 * complex + single];

/** Above this order, the checks that cost the oracle n³ operations are left out. */
const THOROUGH = 40;
const TRANSPOSES = { N: false, T: true, C: "conjugate" };

export function matrixFor(code, type, { n, kl, ku, kd, uplo, diag }) {
  const width = code[1] === "b" ? kd : code[1] === "t" ? 1 : n;
  if (code[0] === "g")
    return randomRows(type, n, n, n, code === "gb" ? { kl, ku } : { kl: width, ku: width });
  if (code[0] === "t") {
    const a = randomRows(type, n, n, n, {
      kl: uplo === "L" ? width : 0,
      ku: uplo === "U" ? width : 0,
      dominant: true,
    });
    return diag === "U"
      ? mapEntries(a, (value, i, j) => (i === j ? 1 : times(value, z(n > THOROUGH ? 1 / 64 : 1))))
      : a;
  }
  const mirror = code[0] === "s" ? "symmetric" : "hermitian";
  const a = randomRows(type, n, n, n, { kl: width, ku: width, mirror, dominant: code[0] === "p" });
  // Zeros on the diagonal call for 2 × 2 pivots.
  return code[0] === "p" ? a : mapEntries(a, (value, i, j) => (i === j && i % 3 !== 1 ? 0 : value));
}

/** A under the keys of the matrix, or under those of the factors that overwrite it. */
export function asArguments(a, uplo, suffix) {
  const [below, above] = [a.slice(1).map((row, i) => row[i]), a.slice(1).map((_, i) => a[i][i + 1])];
  const parts = { a, dl: below, d: a.map((row, i) => row[i]), du: above, e: uplo === "U" ? above : below };
  return Object.fromEntries(Object.entries(parts).map(([key, value]) => [key + suffix, value]));
}

class Trial {
  constructor(form, code, type, options) {
    Object.assign(this, { form, code, type, options, thorough: options.n <= THOROUGH });
    this.a = matrixFor(code, type, options);
    this.b = randomRows(type, options.n, options.nrhs, 99);
    this.transpose = "gt".includes(code[0]) && TRANSPOSES[options.trans];
  }

  nameOf(operation) {
    return letterOf(this.type) + this.code + operation;
  }

  has(operation) {
    return routineNamed(this.nameOf(operation)) !== undefined;
  }

  run(name, given) {
    const results = this.form.call(name, { ...this.options, m: this.options.n, b: this.b, ...given });
    expect(results.info, name).toBe(0);
    return results;
  }

  call(operation, given) {
    return this.run(this.nameOf(operation), given);
  }

  small(ratio, what) {
    expect(ratio, `${what} of ${this.nameOf("")}`).toBeLessThan(THRESHOLD);
  }

  solved(x, transpose = this.transpose, a = this.a) {
    this.small(solveRatio(op(a, transpose), x, this.b, this.type.epsilon), "the residual");
  }

  bounded({ ferr, berr }, x, a = this.a) {
    const system = op(a, this.transpose);
    const exact = this.thorough && oracle.eliminate(system, this.b).x;
    backwardErrors(system, x, this.b).forEach((error, j) => {
      this.small(Math.max(error, berr[j]) / this.type.epsilon, "the backward error");
      expect(ferr[j]).toBeGreaterThan(0);
      const column = (rows) => rows.map((row) => [row[j]]);
      if (exact) expect(normMax(column(subtract(x, exact))) / normMax(column(x))).toBeLessThan(ferr[j]);
    });
  }

  conditioned(rcond, norm, a = this.a) {
    expect(rcond).toBeGreaterThan(0);
    if (this.thorough) expect(conditionRatio(a, rcond, norm === "I" ? "inf" : "one")).toBeLessThan(3);
  }

  inverted(stored) {
    const { uplo, diag } = this.options;
    const inverse = mapEntries(stored, (value, i, j) => {
      if (this.code[0] === "t") return i === j && diag === "U" ? 1 : value;
      if (this.code === "ge" || i === j || i < j === (uplo === "U")) return value;
      return this.code[0] === "s" ? stored[j][i] : conj(stored[j][i]);
    });
    const { a, b, type } = this;
    if (this.thorough) this.small(inverseRatio(a, inverse, type.epsilon), "the inverse");
    const error = norm1(subtract(product(inverse, product(a, b)), b));
    this.small(error / (a.length * norm1(a) * norm1(inverse) * norm1(b) * type.epsilon), "the inverse");
  }
}

function checkTriangular(trial) {
  const { a, options } = trial;
  const { b: x } = trial.call("trs", { a });
  trial.solved(x);
  trial.bounded(trial.call("rfs", { a, x }), x);
  trial.conditioned(trial.call("con", { a }).rcond, options.norm);
  if (trial.has("tri")) trial.inverted(trial.call("tri", { a }).a);
}

function checkFactors(trial, { af, ipiv }) {
  const { code, a, options, type, form } = trial;
  if (!trial.thorough || code === "gb" || code[1] === "t") return;
  let rebuilt = code === "ge" ? rebuildLu(af, ipiv) : rebuildCholesky(af, options.uplo);
  if ("sh".includes(code[0])) {
    expect(ipiv.some((pivot) => pivot < 0)).toBe(true);
    rebuilt = rebuildIndefinite(af, ipiv, options.uplo, code[0] === "h", form.byRows);
  }
  trial.small(factorRatio(a, rebuilt, type.epsilon), "the factors");
}

function checkComputational(trial) {
  const { a, code, options, type } = trial;
  const uplo = code !== "pt" || type.complex ? options.uplo : "L";
  const factors = trial.call("trf", asArguments(a, uplo, "f"));
  checkFactors(trial, factors);
  const { b: x } = trial.call("trs", factors);
  trial.solved(x);

  const rough = mapEntries(x, (value, i) => times(value, z(1 + (i % 2) / 4096)));
  const refined = trial.call("rfs", { ...factors, ...asArguments(a, uplo, ""), x: rough });
  trial.bounded(refined, refined.x);
  const anorm = options.norm === "I" ? normInf(a) : norm1(a);
  trial.conditioned(trial.call("con", { ...factors, anorm }).rcond, options.norm);
  if (trial.has("tri")) trial.inverted(trial.call("tri", factors).af);
}

function checkScales(trial, a) {
  const { r, c, s } = trial.call("equ", { a });
  const size = ({ re, im }) => Math.abs(re) + Math.abs(im);
  const scaled = mapEntries(a, (value, i, j) => size(value) * (s ?? r)[i] * (s ?? c)[j]);
  const peaks = s
    ? scaled.map((row, i) => abs(row[i]))
    : [...scaled, ...op(scaled)].map((line) => normMax([line]));
  trial.small(Math.max(...peaks.map((peak) => Math.abs(peak - 1))) / trial.type.epsilon, "the scales");
}

function checkDrivers(trial) {
  const { a, code, options, type } = trial;
  const simple = trial.call("sv", asArguments(a, "L", code === "gt" ? "" : "f"));
  trial.solved(simple.b, false);
  checkFactors(trial, simple);

  const scalable = trial.has("equ");
  const units = (i) => 4 ** (i % 4);
  const uneven = scalable ? mapEntries(a, (value, i, j) => times(value, z(units(i) * units(j)))) : a;
  if (scalable) checkScales(trial, uneven);
  const given = asArguments(uneven, "L", "");
  const first = trial.call("svx", { ...given, fact: scalable ? "E" : "N" });
  expect(first.equed).toBe(scalable ? (code[0] === "g" ? "B" : "Y") : undefined);
  trial.bounded(first, first.x, uneven);
  if (code[0] === "g" || !scalable) trial.conditioned(first.rcond, trial.transpose ? "I" : "O", first.a);
  if (first.growth) {
    const upper = mapEntries(first.af, (value, i, j) => (i <= j ? value : 0));
    trial.small(
      Math.abs((first.growth[0] * normMax(upper)) / normMax(first.a) - 1) / type.epsilon,
      "the growth",
    );
  }
  const again = trial.call("svx", { ...given, ...first, b: trial.b, fact: "F" });
  expect([again.x, again.rcond]).toEqual([first.x, first.rcond]);

  if (type.single || (code !== "ge" && code !== "po")) return;
  const mixed = trial.run(`${type.complex ? "zc" : "ds"}${code}sv`, { a });
  expect(mixed.iter).toBeGreaterThan(0);
  trial.solved(mixed.x, false);
  const isStored = (i, j) => code === "ge" || (options.uplo === "U" ? i <= j : i >= j);
  expect(normMax(mapEntries(subtract(mixed.a, a), (change, i, j) => (isStored(i, j) ? change : 0)))).toBe(0);
}

function checkSemidefinite(trial) {
  const { options, type } = trial;
  const rank = Math.min(options.n - 2, 70);
  const g = randomRows(type, options.n, rank, 5);
  const a = product(g, op(g, "conjugate"));
  const given = { ...options, af: a, tol: Math.sqrt(type.epsilon) };
  const results = trial.form.call(`${letterOf(type)}pstrf`, given);
  expect([results.info, results.rank]).toEqual([1, rank]);
  const lower = (options.uplo === "U" ? op(results.af, "conjugate") : results.af).map((row) =>
    row.slice(0, rank),
  );
  const permuted = mapEntries(a, (_, i, j) => a[results.ipiv[i] - 1][results.ipiv[j] - 1]);
  trial.small(factorRatio(permuted, rebuildCholesky(lower, "L"), type.epsilon), "the pivoted factor");
}

export function checkFamily(form, code, type, options) {
  const trial = new Trial(form, code, type, options);
  if (code[0] === "t") return checkTriangular(trial);
  checkComputational(trial);
  checkDrivers(trial);
  if (code === "po") checkSemidefinite(trial);
}
