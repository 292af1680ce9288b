// Every F08 routine, under every name, through each form and in both C orders, against the documented formats.
import { oracle, randomRows, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { routinesIn } from "../helpers/calls.ts";
import { letterOf } from "../helpers/families.ts";
import { nagFormsOf, netlibForm } from "../helpers/forms.ts";

const { build, conj, identity, mapEntries, op, product, subtract } = oracle;
const adjoint = (a) => op(a, "conjugate");
const upper = (a) => mapEntries(a, (value, i, j) => (i <= j ? value : 0));

/** H(1) H(2) ⋯ of order n, with H(j) = I − τ v vᴴ. `entry(i, j)` is element i of v, where that is not 1. */
function reflections(n, taus, entry) {
  return taus.reduce((q, tau, j) => {
    const v = build(n, 1, (i) => (i === j ? 1 : entry(i, j)));
    return subtract(q, product(product(q, v), product([[oracle.z(tau)]], adjoint(v))));
  }, identity(n));
}

function checkChapter(form, type) {
  const star = type.complex ? "C" : "T";
  const call = (stem, given) => {
    const name = letterOf(type) + (type.complex ? stem.replace(/^or/, "un") : stem);
    const results = form.call(name, { lwork: 40, ...given });
    expect(results.info, name).toBe(0);
    return results;
  };
  const expectClose = (actual, expected) =>
    expect(oracle.normMax(subtract(expected, actual))).toBeLessThan(
      THRESHOLD * type.epsilon * Math.max(1, oracle.norm1(expected)),
    );
  const checkProducts = (stem, q, given) => {
    for (const side of "LR") {
      for (const trans of ["N", star]) {
        const c = op(randomRows(type, q.length, 2, 9), side === "R");
        const applied = trans === "N" ? q : adjoint(q);
        const results = call(stem, { ...given, side, trans, m: c.length, n: c[0].length, c });
        expectClose(results.c, side === "L" ? product(applied, c) : product(c, applied));
      }
    }
  };
  const [tall, wide] = [randomRows(type, 7, 4, 1), randomRows(type, 4, 7, 2)];

  const qr = call("geqrf", { m: 7, n: 4, a: tall });
  const q = reflections(7, qr.tau, (i, j) => (i > j ? qr.a[i][j] : 0));
  expectClose(product(q, upper(qr.a)), tall);
  const padded = build(7, 6, (i, j) => qr.a[i][j] ?? 9);
  expectClose(
    call("orgqr", { m: 7, n: 6, k: 4, a: padded, tau: qr.tau }).a,
    q.map((row) => row.slice(0, 6)),
  );
  checkProducts("ormqr", q, { ...qr, k: 4 });

  const lq = call("gelqf", { m: 4, n: 7, a: wide });
  const rows = adjoint(reflections(7, lq.tau, (i, j) => (i > j ? conj(lq.a[j][i]) : 0)));
  expectClose(product(op(upper(op(lq.a))), rows), wide);
  expectClose(call("orglq", { ...lq, m: 4, n: 7, k: 4 }).a, rows.slice(0, 4));
  checkProducts("ormlq", rows, { ...lq, k: 4 });

  const qp = call("geqp3", { m: 4, n: 7, a: wide, jpvt: [0, 0, 0, 0, 0, -3, 0] });
  const pivoted = reflections(4, qp.tau, (i, j) => (i > j ? qp.a[i][j] : 0));
  expect(qp.jpvt[0]).toBe(6);
  expectClose(
    product(pivoted, upper(qp.a)),
    build(4, 7, (i, j) => wide[i][qp.jpvt[j] - 1]),
  );

  const rz = call("tzrzf", { m: 4, n: 7, a: wide });
  const z = reflections(7, rz.tau, (i, j) => (i >= 4 ? rz.a[j][i] : 0));
  const triangle = mapEntries(upper(rz.a), (value, _, j) => (j < 4 ? value : 0));
  expectClose(product(triangle, z), upper(wide));
  checkProducts("ormrz", z, { ...rz, k: 4, l: 3 });

  // A⁺ for full rank. These small random matrices are conditioned well enough for the normal equations.
  const pseudoInverse = (a) =>
    a.length < a[0].length
      ? adjoint(pseudoInverse(adjoint(a)))
      : product(oracle.inverse(product(adjoint(a), a)), adjoint(a));
  const b = randomRows(type, 7, 2, 3);
  for (const [a, factors] of [
    [tall, qr.a],
    [wide, lq.a],
  ]) {
    const sizes = { m: a.length, n: a[0].length, nrhs: 2 };
    for (const trans of ["N", star]) {
      const system = trans === "N" ? a : adjoint(a);
      const results = call("gels", { ...sizes, trans, a, b });
      const x = product(pseudoInverse(system), b.slice(0, system.length));
      expectClose(results.b, x);
      expectClose(results.a, factors);
      if (x.length === 7) continue;
      const [rest, residual] = [results.b.slice(4), subtract(b, product(system, x))];
      expectClose(product(adjoint(rest), rest), product(adjoint(residual), residual));
    }
    const [left, right] = [randomRows(type, sizes.m, 3, 4), randomRows(type, 3, sizes.n, 5)];
    const jpvt = Array(sizes.n).fill(0);
    const results = call("gelsy", { ...sizes, a: product(left, right), b, jpvt, rcond: 1e-4 });
    expect(results.rank).toBe(3);
    expectClose(results.b, product(product(pseudoInverse(right), pseudoInverse(left)), b.slice(0, sizes.m)));
  }
}

test.each(TYPES)("LAPACK's names in $name", (type) => checkChapter(netlibForm, type));

describe.each(nagFormsOf("lapackeig"))("$title", (form) => {
  test("has every routine of the chapter", () => {
    for (const type of TYPES) if (!type.single) checkChapter(form, type);
    expect([...form.called].sort()).toEqual(
      routinesIn("f08")
        .map(({ name }) => name)
        .sort(),
    );
    expect(form.called.size).toBe(22);
  });

  test("reports a zero on the diagonal of the triangular factor", () => {
    const a = oracle.build(3, 2, (i, j) => (j === 0 ? i + 1 : 0));
    const b = oracle.build(3, 1, (i) => i);
    expect(form.call("dgels", { trans: "N", m: 3, n: 2, nrhs: 1, a, b })).toMatchObject({ info: 2, b });
  });
});
