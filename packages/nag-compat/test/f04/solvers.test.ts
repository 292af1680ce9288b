// Every black-box solver, under every name, through each form and in both C orders, against the oracle.
// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import * as c from "@linsys/nag-compat/c";
import * as fortran from "@linsys/nag-compat/fortran";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { conditionRatio, oracle, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { flatten } from "../../../../tooling/nag-compat/description.ts";
import { f04 } from "../../../../tooling/nag-compat/descriptions/f04.ts";
import { asArguments, matrixFor } from "../helpers/families.ts";
import { callWith, invokeC, invokeFortran, invokeToolbox, netlibForm } from "../helpers/forms.ts";

/** The LAPACK family and the start of the Fortran argument list, by the short name's last letters. */
const SOLVERS = [
  ["ba ca", "ge", "n nrhs a lda ipiv"],
  ["bb cb", "gb", "n kl ku nrhs ab ldab ipiv"],
  ["bc cc", "gt", "n nrhs dl d du du2 ipiv"],
  ["bd cd", "po", "uplo n nrhs a lda"],
  ["be ce", "pp", "uplo n nrhs ap"],
  ["bf cf", "pb", "uplo n kd nrhs ab ldab"],
  ["bg cg", "pt", "n nrhs d e"],
  ["bh dh", "sy", "uplo n nrhs a lda ipiv"],
  ["ch", "he", "uplo n nrhs a lda ipiv"],
  ["bj dj", "sp", "uplo n nrhs ap ipiv"],
  ["cj", "hp", "uplo n nrhs ap ipiv"],
].flatMap(([letters, code, list]) => letters.split(" ").map((own) => ({ name: `f04${own}f`, code, list })));

/** Each gives a function from the routine's values to its outputs, with the exit value as `info`. */
function formsOf(routine, definite) {
  const through = (title, byRows, padding, invoke) => ({
    title,
    byRows,
    call: (given) => callWith(routine, given, byRows, padding, invoke),
  });
  const inC = (name, order) => (args) => {
    const action = (...list) => {
      c[name](...list);
      const { code, errnum } = list.at(-1);
      expect(code).toBe(
        errnum === 0 ? c.NE_NOERROR : errnum > args.n ? c.NE_RCOND : definite ? c.NE_POS_DEF : c.NE_SINGULAR,
      );
    };
    return invokeC(action, routine, args, order);
  };
  return [
    ...routine.nag.fortran.map((name) =>
      through(name, false, 3, (args) =>
        invokeFortran((...list) => fortran[name](...list, [1]), routine, args),
      ),
    ),
    ...routine.nag.c.flatMap((name) => [
      through(`${name} by columns`, false, 3, inC(name, c.Nag_ColMajor)),
      through(`${name} by rows`, true, 3, inC(name, c.Nag_RowMajor)),
    ]),
    ...routine.nag.toolbox.map((name) =>
      through(`Toolbox ${name}`, false, 0, (args, arrays) =>
        invokeToolbox(toolbox[name], routine, args, arrays),
      ),
    ),
  ];
}

test("the table has every solver", () => {
  expect(SOLVERS.map(({ name }) => name).sort()).toEqual(f04.routines.map(({ name }) => name).sort());
  expect(SOLVERS).toHaveLength(20);
});

describe.each(SOLVERS)("$name", ({ name, code, list }) => {
  const described = f04.routines.find((candidate) => candidate.name === name);
  const routine = { ...described, parameters: flatten(described.parameters) };
  const type = TYPES.find(({ complex, single }) => !single && complex === (name[3] !== "b"));
  const forms = formsOf(routine, code[0] === "p");
  const SIZES = { n: 7, nrhs: 3, kl: 2, ku: 1, kd: 2, uplo: "L" };
  const valuesFor = (a, options) => ({
    ...options,
    ...asArguments(a, "L", "f"),
    b: randomRows(type, options.n, options.nrhs, 3),
  });
  const diagonal = (third) => oracle.build(7, 7, (i, j) => (i !== j ? 0 : i === 2 ? third : 1));

  test("has NAG's argument list", () => {
    expect(routine.parameters.map((parameter) => parameter.name).join(" ")).toBe(
      `${list} b ldb rcond errbnd`,
    );
  });

  test("solves, estimates, and leaves LAPACK's factors", () => {
    for (const uplo of "UL") {
      const a = matrixFor(code, type, SIZES);
      const given = valuesFor(a, { ...SIZES, uplo });
      const { info: _, ...factors } = netlibForm.call(`${type.complex ? "z" : "d"}${code}trf`, {
        ...given,
        m: 7,
      });
      for (const { title, byRows, call } of forms) {
        const results = call(given);
        expect(results.info, title).toBe(0);
        expect(solveRatio(a, results.b, given.b, type.epsilon), title).toBeLessThan(THRESHOLD);
        expect(conditionRatio(a, results.rcond), title).toBeLessThan(3);
        expect(results.errbnd, title).toBe(2 ** -53 / results.rcond);
        if (!byRows || code[0] === "g") expect(results, title).toMatchObject(factors);
      }
    }
  });

  test("solves above the block sizes", () => {
    const options = { n: 150, nrhs: 2, kl: 40, ku: 35, kd: 40, uplo: "U" };
    const a = matrixFor(code, type, options);
    const given = valuesFor(a, options);
    const { info, b, rcond } = forms[0].call(given);
    expect([info, rcond > 0 && rcond <= 1]).toEqual([0, true]);
    expect(solveRatio(a, b, given.b, type.epsilon)).toBeLessThan(THRESHOLD);
  });

  test("reports a zero pivot, and leaves B alone", () => {
    const given = valuesFor(diagonal(0), SIZES);
    for (const { title, call } of forms)
      expect(call(given), title).toMatchObject({ info: 3, rcond: 0, b: given.b });
  });

  test("warns with n + 1 and errbnd = 1, and still solves", () => {
    const given = valuesFor(diagonal(1e-20), SIZES);
    for (const { title, call } of forms) {
      const { info, rcond, errbnd, b } = call(given);
      expect([info, errbnd, rcond / 1e-20], title).toEqual([8, 1, expect.closeTo(1, 12)]);
      expect(b[2][0].re / given.b[2][0].re / 1e20).toBeCloseTo(1, 12);
    }
  });

  test("does not pass a NaN as success", () => {
    expect(forms[0].call(valuesFor(diagonal(Number.NaN), SIZES)).info).toBeGreaterThan(0);
  });

  test("takes an empty system", () => {
    expect(forms[0].call(valuesFor([], { ...SIZES, n: 0 }))).toMatchObject({ info: 0, rcond: 1 });
  });
});
