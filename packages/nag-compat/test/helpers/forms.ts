// Calls an F07 or F08 routine through any form, on plain values: the oracle's rows for matrices, arrays for vectors.
// The storage schemes are written out here from NAG's conventions, and share nothing with the package.

import * as blas from "@linsys/nag-compat/blas";
import * as c from "@linsys/nag-compat/c";
import * as fortran from "@linsys/nag-compat/fortran";
import * as lapack from "@linsys/nag-compat/lapack";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { oracle } from "@linsys/testing";
import { expect } from "vitest";
import { toolboxSignature } from "../../../../tooling/nag-compat/emit/toolbox.ts";
import { evaluate, routineNamed, storageOf } from "./calls.ts";

const ENUMS = {
  trans: { N: c.Nag_NoTrans, T: c.Nag_Trans, C: c.Nag_ConjTrans },
  side: { L: c.Nag_LeftSide, R: c.Nag_RightSide },
  uplo: { U: c.Nag_Upper, L: c.Nag_Lower },
  diag: { N: c.Nag_NonUnitDiag, U: c.Nag_UnitDiag },
  norm: { O: c.Nag_OneNorm, I: c.Nag_InfNorm },
  fact: { F: c.Nag_Factored, N: c.Nag_NotFactored, E: c.Nag_EquilibrateAndFactor },
  equed: { N: 2000, Y: 2001, R: 2002, C: 2003, B: 2004 },
};

/** The shape of an argument, the offset of each entry (−1 if it is not stored), and the array's size. */
function layoutOf({ name, key, kind, rows, cols }, values, byRows, padding) {
  const { n, m = n, kl, kd, uplo, diag } = values;
  const [height, width] = [Math.max(0, evaluate(rows, values)), evaluate(cols, values)];
  const triangular = key.startsWith("a") && uplo !== undefined && values.k === undefined;
  const stored = (i, j) => !triangular || (i === j ? diag !== "U" : i < j === (uplo === "U"));
  const layout = (shape, lead, length, at) => ({
    shape,
    lead,
    length,
    at: (i, j) => (stored(i, j) ? at(i, j) : -1),
  });

  if (name === "ap" || name === "afp") {
    const short = (inner, outer) => (outer * (outer + 1)) / 2 + inner;
    const long = (inner, outer) => ((2 * n - outer - 1) * outer) / 2 + inner;
    const at = (uplo === "U") === byRows ? long : short;
    return layout([n, n], 0, height, (i, j) => (byRows ? at(j, i) : at(i, j)));
  }
  if (kind === "band") {
    const [lead, below] = [height + padding, kl ?? (uplo === "L" ? kd : 0)];
    const above = height - 1 - below;
    return layout([m, n], lead, lead * (byRows ? m : n), (i, j) => {
      if (i - j > below || j - i > above) return -1;
      return byRows ? i * lead + below + j - i : j * lead + above + i - j;
    });
  }
  if (kind !== "matrix") return { shape: [height, 1], vector: true, length: height, at: (i) => i };
  const lead = (byRows ? width : height) + padding;
  return layout([height, width], lead, lead * (byRows ? height : width), (i, j) =>
    byRows ? i * lead + j : j * lead + i,
  );
}

/** An array with NaN wherever nothing is stored, and how to read it back. */
function store(parameter, precision, values, byRows, padding) {
  const { shape, vector, lead, length, at } = layoutOf(parameter, values, byRows, padding);
  const { width, Type } = storageOf(parameter, precision);
  const data = new Type(length * width).fill(Number.NaN);
  const given = parameter.intent === "out" ? undefined : values[parameter.key];
  const unused = new Uint8Array(length).fill(1);
  for (let i = 0; i < shape[0]; i++) {
    for (let j = 0; j < shape[1]; j++) {
      const p = at(i, j);
      if (p < 0) continue;
      unused[p] = 0;
      if (!given) continue;
      const { re, im } = oracle.z(vector ? given[i] : given[i][j]);
      data[p * width] = re;
      if (width === 2) data[2 * p + 1] = im;
    }
  }
  const read = () => {
    const stray = unused.findIndex((free, p) => free && !Number.isNaN(data[p * width]));
    expect(stray, `a write outside ${parameter.name}`).toBe(-1);
    const entry = (p) => (p < 0 ? 0 : width === 2 ? { re: data[2 * p], im: data[2 * p + 1] } : data[p]);
    return vector
      ? Array.from({ length }, (_, p) => entry(p))
      : oracle.build(...shape, (i, j) => entry(at(i, j)));
  };
  return { data, lead, width, read };
}

/** Makes the arrays, lets `invoke` call the routine on them, and gives INFO and the outputs by key. */
export function callWith(routine, given, byRows, padding, invoke) {
  const values = { lwork: given.lwork ?? 3 * given.n + 1 };
  for (const { key, kind } of routine.parameters)
    if (key in given && kind !== "lead") values[key] = given[key];
  const [args, arrays] = [{ ...values }, {}];
  for (const parameter of routine.parameters) {
    const { key, kind, step } = parameter;
    if (kind === "cell") args[key] = [given[key] ?? (key === "equed" ? "N" : Number.NaN)];
    if (!["array", "pivots", "scales", "matrix", "band"].includes(kind)) continue;
    arrays[key] = store(parameter, routine.precision, values, byRows, padding);
    args[key] = arrays[key].data;
    if (step) args[step] = arrays[key].lead;
  }
  const inputs = routine.parameters.filter(({ key, intent }) => intent === "in" && key in arrays);
  const before = inputs.map(({ key }) => Buffer.from(args[key].slice().buffer));
  const results = { info: invoke(args, arrays) };
  inputs.forEach(({ key }, i) => {
    expect(before[i].equals(Buffer.from(args[key].buffer)), `${routine.name} changed ${key}`).toBe(true);
  });
  for (const { key, intent } of routine.parameters) {
    if (intent === "out" || intent === "inout") results[key] = arrays[key]?.read() ?? args[key][0];
  }
  return results;
}

export function invokeFortran(action, { parameters }, args) {
  return action(...parameters.map(({ key }) => args[key]));
}

export function invokeC(action, { name, parameters }, args, order) {
  const fail = new c.NagError();
  const equed = [ENUMS.equed[args.equed?.[0]]];
  const list = parameters
    .filter(({ intent }) => intent !== "work")
    .map(({ key, kind }) =>
      key === "equed" ? equed : kind === "option" ? ENUMS[key][args[key]] : args[key],
    );
  action(...(/[gp]t(trf|con)$/.test(name) ? [] : [order]), ...list, fail);
  if (args.equed) args.equed[0] = Object.keys(ENUMS.equed).find((letter) => ENUMS.equed[letter] === equed[0]);
  expect(fail.code === c.NE_NOERROR, fail.message).toBe(fail.errnum === 0);
  return fail.errnum;
}

export function invokeToolbox(action, routine, args, arrays) {
  const { compulsory, optional, outputs } = toolboxSignature(routine);
  const inputs = compulsory.map(({ key, kind }) => {
    if (!arrays[key]) return kind === "cell" ? args[key][0] : args[key];
    const { data, lead, width } = arrays[key];
    const entries = Array.from({ length: data.length / width }, (_, p) =>
      width === 2 ? Object.freeze({ re: data[2 * p], im: data[2 * p + 1] }) : data[p],
    );
    const row = (_, i) => Object.freeze(entries.filter((_entry, p) => p % lead === i));
    return Object.freeze(lead ? Array.from({ length: lead }, row) : entries);
  });
  const results = action(...inputs, ...(optional.some(({ key }) => key === "tol") ? ["tol", args.tol] : []));
  expect(results).toHaveLength(outputs.length + 1);
  outputs.forEach(({ key }, index) => {
    if (!arrays[key]) args[key][0] = results[index];
    else {
      const entries = oracle.op(oracle.rowsOf(results[index])).flat();
      const numbers = entries.flatMap(({ re, im }) => (arrays[key].width === 2 ? [re, im] : re));
      expect(numbers).toHaveLength(args[key].length);
      args[key].set(numbers);
    }
  });
  return results.at(-1);
}

/** `pattern` is the exported name, with NAME for the LAPACK name and SHORT for the short one. */
function form(library, pattern, invoke, order?) {
  const byRows = order === c.Nag_RowMajor;
  const called = new Set();
  return {
    title: pattern + (order ? (byRows ? " by rows" : " by columns") : ""),
    byRows,
    called,
    call(name, given) {
      const routine = routineNamed(name);
      const action = library[pattern.replace("NAME", name).replace("SHORT", routine.nag?.toolbox[0])];
      called.add(name);
      return callWith(routine, given, byRows, library === toolbox ? 0 : 3, (args, arrays) =>
        invoke(action, routine, args, order ?? arrays),
      );
    },
  };
}

export const netlibForm = form({ ...blas, ...lapack }, "NAME", invokeFortran);

/** @param word What stands for the chapter in the newer long names. */
export const nagFormsOf = (word) => [
  ...["NAME", "SHORTf", "nagf_lapack_NAME", `nagf_${word}_NAME`].map((name) =>
    form(fortran, name, invokeFortran),
  ),
  ...["nag_NAME", "SHORTc", `nag_${word}_NAME`].flatMap((name) =>
    [c.Nag_ColMajor, c.Nag_RowMajor].map((order) => form(c, name, invokeC, order)),
  ),
  ...["SHORT", "nag_lapack_NAME"].map((name) => form(toolbox, name, invokeToolbox)),
];

export const nagForms = nagFormsOf("lapacklin");
