// Every F07 routine, under every name, through each form and in both C orders, against the oracle.
import { oracle, randomRows, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { routinesIn } from "../helpers/calls.ts";
import { checkFamily, FAMILIES, letterOf } from "../helpers/families.ts";
import { nagForms, netlibForm } from "../helpers/forms.ts";

const SIZES = { n: 7, nrhs: 3, kl: 2, ku: 1, kd: 2 };
const OPTIONS = [
  { uplo: "U", trans: "N", diag: "N", norm: "O" },
  { uplo: "L", trans: "T", diag: "U", norm: "I" },
  { uplo: "L", trans: "C", diag: "N", norm: "O" },
  { uplo: "U", trans: "C", diag: "U", norm: "I" },
];
const DOUBLE = TYPES.filter(({ single }) => !single);

describe.each(nagForms)("$title", (form) => {
  test("solves with every routine of the chapter", () => {
    for (const type of DOUBLE) {
      for (const code of FAMILIES.filter((family) => type.complex || family[0] !== "h")) {
        for (const options of OPTIONS) checkFamily(form, code, type, { ...SIZES, ...options });
      }
    }
    const chapter = routinesIn("f07").map(({ name }) => name);
    expect([...form.called].sort()).toEqual(chapter.sort());
    expect(form.called.size).toBe(170);
  });

  test.each([0, 1, 2])("takes the identity of order %i in every routine", (n) => {
    const [a, ones, zeros] = [oracle.identity(n), Array(n).fill(1), Array(n).fill(0)];
    const b = oracle.build(n, n, (i, j) => 1 + i + 2 * j);
    const given = {
      ...SIZES,
      ...OPTIONS[2],
      m: n,
      n,
      nrhs: n,
      fact: "N",
      anorm: 1,
      tol: -1,
      a,
      af: a,
      b,
      x: b,
    };
    for (const key of ["d", "df", "r", "c", "s"]) given[key] = ones;
    for (const key of ["dl", "du", "e", "dlf", "duf", "ef", "du2"]) given[key] = zeros;
    for (const { name } of routinesIn("f07")) {
      const results = form.call(name, { ...given, ipiv: ones.map((_, i) => i + 1) });
      const error = oracle.normMax(oracle.subtract(results.x ?? results.b ?? b, b));
      expect([results.info, error, results.rcond ?? 1], name).toEqual([0, 0, expect.closeTo(1, 14)]);
    }
  });

  test.each([
    [4, 7],
    [7, 7],
    [9, 7],
  ])("gives LAPACK's own factors, pivots and scales for a %i × %i matrix", (m, n) => {
    for (const type of DOUBLE) {
      const a = randomRows(type, m, n, m, SIZES);
      for (const stem of ["getrf", "gbtrf", "geequ", "gbequ"]) {
        const call = (through) => through.call(letterOf(type) + stem, { ...SIZES, m, n, a, af: a });
        const expected = call(netlibForm);
        // A wide band has zero columns, after which the other outputs mean nothing.
        expect(call(form)).toMatchObject(expected.info > 0 ? { info: expected.info } : expected);
      }
    }
  });
});
