// Multiplies out the factors in each pinned file, knowing only what docs/saved-format.md says.
import { readFileSync } from "node:fs";
import { oracle } from "@linsys/testing";
import { expect, test } from "vitest";
import { fieldsOf } from "./format.ts";

const { abs, build, conj, identity, mapEntries, minus, op, plus, product, times, z } = oracle;
const read = (file) => readFileSync(new URL(`fixtures/${file}`, import.meta.url));
const pinned = JSON.parse(read("index.json").toString());

const zeros = (rows, cols = rows) => build(rows, cols, () => 0);
const upperOf = (a) => mapEntries(a, (value, i, j) => (i <= j ? value : z(0)));
const unit = (a) => mapEntries(a, (value, i, j) => (i > j ? value : z(+(i === j))));
const adjoint = (a) => op(a, "conjugate");
const placeIn = (order) => Array.from(order, (_, i) => order.indexOf(i));
const permuted = (a, rows, cols) => build(rows.length, cols.length, (i, j) => a[rows[i]][cols[j]]);

function exchange(a, i, k) {
  [a[i], a[k]] = [a[k], a[i]];
}

/** The conventions, on the fields of one file. */
class Saved {
  constructor(fields) {
    this.fields = fields;
    [this.rows, this.n] = [(fields.rows ?? fields.n)[0], (fields.cols ?? fields.n)[0]];
  }

  elements(name) {
    const [list, width] = [this.fields[name], this.fields.complex[0] + 1];
    return Array.from({ length: list.length / width }, (_, t) => ({
      re: list[t * width],
      im: width === 2 ? list[2 * t + 1] : 0,
    }));
  }

  band(
    name,
    below = this.fields[`${name}.below`][0],
    above = this.fields[`${name}.above`][0],
    cols = this.n,
  ) {
    const [a, list] = [zeros(this.rows, cols), this.elements(name)];
    for (let j = 0; j < cols; j++)
      for (let i = Math.max(0, j - above); i < Math.min(this.rows, j + below + 1); i++)
        a[i][j] = list.shift();
    expect(list).toEqual([]);
    return a;
  }

  matrix(name) {
    return this.band(name, this.rows, this.n);
  }

  pattern(name) {
    const [a, list, starts] = [zeros(this.n), this.elements(name), this.fields[`${name}.starts`]];
    for (let j = 0; j < this.n; j++)
      for (let p = starts[j]; p < starts[j + 1]; p++) a[this.fields[`${name}.rows`][p]][j] = list[p];
    return a;
  }

  fronts(name) {
    const { "fronts.pivots": pivots, "fronts.borders": borders, [`${name}.rows`]: rows } = this.fields;
    const [a, list] = [zeros(this.n), this.elements(name)];
    for (let s = 0; s + 1 < pivots.length; s++) {
      for (let j = pivots[s]; j < pivots[s + 1]; j++) {
        for (let i = j; i < pivots[s + 1]; i++) a[i][j] = list.shift();
        for (const i of rows.subarray(borders[s], borders[s + 1])) a[i][j] = list.shift();
      }
    }
    return a;
  }
}

/** As from `getrf`, whose swaps also moved the earlier multipliers. */
function fromLu(lu, swaps) {
  const a = product(
    unit(lu).map((row) => row.slice(0, swaps.length)),
    upperOf(lu).slice(0, swaps.length),
  );
  for (let k = swaps.length - 1; k >= 0; k--) exchange(a, k, swaps[k] - 1);
  return a;
}

/** As from `gbtrf`, whose swaps did not. */
function fromBandLu(lu, swaps) {
  const a = upperOf(lu);
  for (let k = a.length - 1; k >= 0; k--) {
    for (let i = k + 1; i < a.length; i++)
      a[i] = a[i].map((value, j) => plus(value, times(lu[i][k], a[k][j])));
    exchange(a, k, swaps[k] - 1);
  }
  return a;
}

function reflected(r, below, taus) {
  return taus.reduceRight((a, tau, k) => {
    const v = unit(below).map((row) => [row[k]]);
    const change = product(v, product(adjoint(v), a));
    return mapEntries(a, (value, i, j) => minus(value, times(tau, change[i][j])));
  }, r);
}

/** L D Lᴴ or L D Lᵀ, given the lower triangle of D. */
function congruent(l, d, { method }) {
  const symmetric = method.includes("symmetric");
  const whole = mapEntries(d, (value, i, j) => (i >= j ? value : symmetric ? d[j][i] : conj(d[j][i])));
  return product(product(l, whole), op(l, symmetric || "conjugate"));
}

function fromLdl(saved) {
  const { n, fields } = saved;
  const [stored, d] = [saved.band("lower", n, 0), zeros(n)];
  let l = identity(n);
  for (let k = 0, end = 0; k < n; k = end) {
    end = k + (fields.pivots[k] < 0 ? 2 : 1);
    const step = identity(n);
    for (let j = k; j < end; j++) for (let i = j; i < n; i++) (i < end ? d : step)[i][j] = stored[i][j];
    exchange(step, end - 1, Math.abs(fields.pivots[k]) - 1);
    l = product(l, step);
  }
  return congruent(l, d, fields);
}

function fromSparseLu(saved) {
  const { n, fields } = saved;
  const byFronts = !!fields.rowOrder;
  const blocks = byFronts ? fields["fronts.blocks"].map((s) => fields["fronts.pivots"][s]) : fields.blocks;
  const above = saved.pattern(byFronts ? "above" : "upper");
  const isAbove = (i, j) => blocks.some((start) => i < start && start <= j);
  const u = byFronts
    ? op(saved.fronts("upper"), true)
    : build(n, n, (i, j) => (i === j ? saved.elements("diagonal")[i] : isAbove(i, j) ? 0 : above[i][j]));
  const lu = product(unit(byFronts ? saved.fronts("lower") : saved.pattern("lower")), u);
  const whole = mapEntries(lu, (value, i, j) => (isAbove(i, j) ? above[i][j] : value));
  return permuted(whole, fields.rowSteps ?? placeIn(fields.rowOrder), placeIn(fields.order));
}

/** The matrix that the factors stand for. */
function multipliedOut(saved) {
  const { rows, n, fields } = saved;
  const gram = (l) => product(l, adjoint(l));
  const unordered = (a, order = fields.order) => permuted(a, placeIn(order), placeIn(order));
  switch (fields.method ?? fields.kind) {
    case "lu":
      return fromLu(saved.matrix("lu"), fields.pivots);
    case "rook-lu": {
      const columns = op(fromLu(saved.matrix("lu"), fields.pivots), true);
      for (let k = n - 1; k >= 0; k--) exchange(columns, k, fields.columnPivots[k] - 1);
      return op(columns, true);
    }
    case "cholesky":
      return gram(saved.band("lower", n, 0));
    case "ldl":
    case "symmetric-ldl":
      return fromLdl(saved);
    case "triangular":
    case "diagonal":
      return op(saved.band("triangle"), fields.transposed[0] === 1);
    case "band-lu":
      return fromBandLu(saved.band("lu"), fields.pivots);
    case "band-qr": {
      const reflectors = saved.band("reflectors");
      const taus = reflectors.map((row, i) => row[i]);
      return reflected(saved.band("r"), reflectors, taus);
    }
    case "band-cholesky":
      return gram(saved.band("lower"));
    case "tridiagonal-lu": {
      const lists = ["lower", "diagonal", "upper", "fill"].map((name) => saved.elements(name));
      const lu = build(n, n, (i, j) => lists[j - i + 1]?.[Math.min(i, j)] ?? 0);
      return fromBandLu(lu, fields.pivots);
    }
    case "tridiagonal-ldl": {
      const m = identity(n);
      for (const [k, value] of saved.elements("multipliers").entries()) {
        if (k < fields.middle[0]) m[k + 1][k] = value;
        else m[k][k + 1] = value;
      }
      const d = build(n, n, (i, j) => (i === j ? fields.diagonal[i] : 0));
      return congruent(m, d, fields);
    }
    case "cyclic":
    case "definite-cyclic": {
      const list = saved.elements("band");
      const lu = build(n, n, (i, j) => (j >= i - 2 && j <= i + 4 ? list[7 * i + j - (i - 2)] : 0));
      const order = Array.from({ length: n }, (_, k) => (k % 2 ? n - (k + 1) / 2 : k / 2));
      return unordered(fromBandLu(lu, fields.pivots), order);
    }
    case "sparse-cholesky":
      return unordered(gram(saved.fronts("lower")));
    case "sparse-ldl":
    case "sparse-symmetric-ldl":
      return unordered(congruent(unit(saved.fronts("lower")), saved.band("blocks", 1, 0), fields));
    case "pivotedCholesky":
      return unordered(gram(saved.band("lower", n, 0, fields.rank[0])), fields.permutation);
    case "qr": {
      const qr = saved.matrix("qr");
      const a = reflected(upperOf(qr), qr, saved.elements("taus"));
      return permuted(a, [...Array(rows).keys()], placeIn(fields.permutation));
    }
    default:
      return fromSparseLu(saved);
  }
}

/** A itself, if the file has it. */
function keptIn(saved) {
  const { n, fields } = saved;
  if (fields.kind === "qr") return saved.matrix("a");
  switch (fields["a.storage"]) {
    case "columns":
      return saved.band("a");
    case "sparse":
      return saved.pattern("a");
    case "diagonals": {
      const [list, offsets] = [saved.elements("a"), fields["a.offsets"]];
      return build(n, n, (i, j) => list[offsets.indexOf(j - i) * n + Math.min(i, j)] ?? 0);
    }
    case "triangle": {
      const upper = saved.band("a", 0, fields["lower.below"]?.[0] ?? n);
      return mapEntries(upper, (value, i, j) => (i <= j ? value : conj(upper[j][i])));
    }
  }
}

test.each(Object.keys(pinned))("%s holds what the manual says", (file) => {
  const saved = new Saved(fieldsOf(read(file)));
  const { complex, "scaling.rows": rows, "scaling.cols": cols = rows } = saved.fields;
  const listed = pinned[file].a;
  const a = build(saved.rows, saved.n, (i, j) =>
    complex[0] ? { re: listed[i][2 * j], im: listed[i][2 * j + 1] } : listed[i][j],
  );
  const scaled = (b) => mapEntries(b, (value, i, j) => times(value, z(rows ? rows[i] * cols[j] : 1)));
  const largest = (b) => Math.max(...b.flat().map(abs));
  const s = scaled(a);
  const error = (b) => largest(mapEntries(b, (value, i, j) => minus(value, s[i][j]))) / largest(s);
  // The complex files are in single precision. A misread field would be wrong in the first digit.
  const allowed = complex[0] ? 1e-4 : 1e-12;
  expect(error(multipliedOut(saved))).toBeLessThan(allowed);
  expect(error(scaled(keptIn(saved) ?? a))).toBeLessThan(allowed);
});
