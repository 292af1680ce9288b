// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import * as nag from "@linsys/nag-compat";
import { oracle, randomRows, TYPES } from "@linsys/testing";
import { expect, test, vi } from "vitest";
import { flatten } from "../../../../tooling/nag-compat/description.ts";
import { chapters } from "../../../../tooling/nag-compat/descriptions/index.ts";
import { support } from "../../../../tooling/nag-compat/descriptions/support.ts";
import { emitIndex } from "../../../../tooling/nag-compat/emit/names.ts";
import { asArguments } from "../helpers/families.ts";
import { callWith, invokeFortran } from "../helpers/forms.ts";

const [REAL, COMPLEX] = TYPES.filter(({ single }) => !single);
const NORMS = {
  O: oracle.norm1,
  I: oracle.normInf,
  M: oracle.normMax,
  F: (a) => Math.hypot(...a.flat().map(oracle.abs)),
};
const [SYMMETRIC, HERMITIAN] = [{ mirror: "symmetric" }, { mirror: "hermitian" }];
const [BAND, THREE] = [
  { kl: 2, ku: 2 },
  { kl: 1, ku: 1 },
];

/** The matrix of each F06 norm, by the fifth letter of its name. */
const SHAPES = {
  a: {},
  b: { kl: 2, ku: 1 },
  c: HERMITIAN,
  d: HERMITIAN,
  e: { ...HERMITIAN, ...BAND },
  f: SYMMETRIC,
  g: SYMMETRIC,
  h: { ...SYMMETRIC, ...BAND },
  j: { ku: 0 },
  k: { ku: 0 },
  l: { kl: 2, ku: 0 },
  m: { kl: 1 },
  n: THREE,
  p: { ...HERMITIAN, ...THREE },
};

test.each(
  [..."abcdejklmnp"]
    .map((letter) => `f06r${letter}f`)
    .concat([..."abcdefghjklmnp"].map((letter) => `f06u${letter}f`)),
)("%s gives each norm", (name) => {
  const described = support.routines.find((routine) => routine.name === name);
  const routine = { ...described, parameters: flatten(described.parameters) };
  const a = randomRows(name[3] === "r" ? REAL : COMPLEX, 6, 6, 1, SHAPES[name[4]]);
  const stored =
    name[4] === "m" ? oracle.mapEntries(a, (value, i, j) => (i > j + 1 ? Number.NaN : value)) : a;
  for (const [norm, measure] of Object.entries(NORMS)) {
    const given = {
      norm,
      m: 6,
      n: 6,
      kl: 2,
      ku: 1,
      kd: 2,
      uplo: "L",
      diag: "N",
      ...asArguments(stored, "L", ""),
    };
    expect(
      callWith(routine, given, false, 2, (args) => invokeFortran(nag[name], routine, args)).info,
    ).toBeCloseTo(measure(a), 13);
  }
});

test.each([nag.Nag_RowMajor, nag.Nag_ColMajor])("the F16 norms and copies in order %i", (order) => {
  for (const [type, norm, copy] of [
    [REAL, nag.f16rac, nag.f16qfc],
    [COMPLEX, nag.f16uac, nag.f16tfc],
  ]) {
    const store = (rows) => {
      const lines = (order === nag.Nag_RowMajor ? rows : oracle.op(rows)).map((line) => [
        ...line,
        oracle.z(0),
      ]);
      return [
        Float64Array.from(lines.flat().flatMap(({ re, im }) => (type.complex ? [re, im] : re))),
        lines[0].length,
      ];
    };
    const a = randomRows(type, 3, 5, 1);
    for (const [letter, member] of Object.entries({
      O: "Nag_OneNorm",
      I: "Nag_InfNorm",
      M: "Nag_MaxNorm",
      F: "Nag_FrobeniusNorm",
    })) {
      const r = [];
      norm(order, nag[member], 3, 5, ...store(a), r);
      expect(r[0]).toBeCloseTo(NORMS[letter](a), 13);
    }
    for (const [trans, transpose] of [
      [nag.Nag_NoTrans, false],
      [nag.Nag_Trans, true],
      [nag.Nag_ConjTrans, "conjugate"],
    ]) {
      const [expected, pdb] = store(oracle.op(a, transpose));
      const [b, fail] = [new Float64Array(expected.length), new nag.NagError()];
      copy(order, trans, 3, 5, ...store(a), b, pdb, fail);
      expect([fail.code, b]).toEqual([nag.NE_NOERROR, expected]);
      copy(order, trans, 3, 5, ...store(a), b, pdb - 2, fail);
      expect(fail.code).toBe(nag.NE_INT_3);
    }
  }
});

test("machine precision is 2⁻⁵³", () => {
  expect([nag.x02ajf(), nag.x02aj(), nag.X02AJC, nag.nag_machine_precision]).toEqual(Array(4).fill(2 ** -53));
});

test("enum members and error codes convert to and from their names", () => {
  for (const name of Object.keys(nag)) {
    if (name.startsWith("Nag_")) expect([nag.x04nac(name), nag.x04nbc(nag[name])]).toEqual([nag[name], name]);
    if (name.startsWith("NE_")) expect([nag.x04ncc(name), nag.x04ndc(nag[name])]).toEqual([nag[name], name]);
  }
  expect([
    nag.x04nac("Nag_Lower"),
    nag.x04nac("toString"),
    nag.x04nbc(5),
    nag.x04ncc("NE_"),
    nag.x04ndc(-1),
  ]).toEqual([122, -1, null, -1, null]);
});

test("nag_int rounds as MATLAB does", () => {
  expect([
    nag.nag_int(4),
    nag.nag_int([
      [2.5, -2.5],
      [-0.2, 1e12],
    ]),
    nag.nag_int(Float64Array.of(Number.NaN)),
  ]).toEqual([
    4,
    [
      [3, -3],
      [0, 2 ** 31 - 1],
    ],
    [0],
  ]);
  expect(() => nag.nag_int("4")).toThrow(/"4" is not a number/);
});

test("output goes to the console unless setOutput redirects it", () => {
  const [log, handler] = [vi.spyOn(console, "log").mockImplementation(() => {}), vi.fn()];
  expect(nag.setOutput(handler)).toBeUndefined();
  nag.nag_write_gen_mat([[1]]);
  expect(nag.setOutput(null)).toBe(handler);
  nag.nag_write_gen_mat([[0.5]]);
  expect([handler.mock.calls, log.mock.calls]).toEqual([[["   1.0000"]], [["   0.5000"]]]);
  log.mockRestore();
  expect(() => nag.setOutput("file")).toThrow(
    expect.objectContaining({ code: "argument", message: expect.stringMatching(/must be a function/) }),
  );
});

test("the index of names lists every function, and gives each routine a heading of its own", () => {
  const index = emitIndex(chapters);
  const words = new Set(index.match(/(?<=`)\w+/g));
  const functions = Object.keys(nag).filter((name) => typeof nag[name] === "function");
  expect(functions.filter((name) => !words.has(name))).toEqual([]);
  const anchors = index.match(/(?<=^### |<a id=")\w+/gm);
  expect(anchors.length).toBe(new Set(anchors).size);
  expect(anchors).toEqual(expect.arrayContaining(["sgemm", "dgetrs", "f07aef", "f07aec", "x04cef", "lsame"]));
});
