// Every F07 routine, under every name, through each form and in both C orders, against the oracle.
import { randomRows, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { routines } from "../helpers/calls.ts";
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
    const chapter = routines.filter(({ nag }) => nag).map(({ name }) => name);
    expect([...form.called].sort()).toEqual(chapter.sort());
    expect(form.called.size).toBe(170);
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
