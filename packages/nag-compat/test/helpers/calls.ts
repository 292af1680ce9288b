// Legal arguments for any described routine, for tests that spoil one argument at a time.
import { flatten } from "../../../../tooling/nag-compat/description.ts";
import { chapters } from "../../../../tooling/nag-compat/descriptions/index.ts";

export const routines = chapters
  .filter(({ name }) => name === "blas" || name === "lapack")
  .flatMap((chapter) => chapter.routines)
  .map((routine) => ({ ...routine, parameters: flatten(routine.parameters) }));

/** The routines that have a name in a chapter of NAG's, such as "f07". */
export const routinesIn = (chapter) => routines.filter(({ nag }) => nag?.toolbox[0].startsWith(chapter));

export const routineNamed = (name) => routines.find((routine) => routine.name === name);

export function evaluate(extent, values) {
  const scope = { ...values, min: Math.min, max: Math.max, abs: Math.abs };
  return new Function(...Object.keys(scope), `return ${extent}`)(...Object.values(scope));
}

export function storageOf({ type }, precision) {
  const complex = "cz".includes(precision) && (type === "element" || type === "single");
  const single = type === "single" || "sc".includes(precision);
  return {
    width: complex ? 2 : 1,
    Type: type === "integer" ? Int32Array : single ? Float32Array : Float64Array,
  };
}

const SCALARS = {
  m: 5,
  n: 4,
  k: 3,
  nrhs: 2,
  kl: 1,
  ku: 2,
  kd: 1,
  k1: 1,
  k2: 4,
  incx: 2,
  incy: -3,
  lwork: 16,
  norm: "I",
  fact: "N",
};

/** The arguments by key, with padded leading dimensions and arrays of the least legal length. */
export function legalArguments({ parameters, precision }, changes = {}) {
  const values = {};
  for (const { key, kind, letters, rows, cols } of parameters) {
    values[key] =
      changes[key] ?? SCALARS[key] ?? (kind === "option" ? (letters[0] ?? "A") : kind === "lead" ? 7 : 1);
    if (kind === "bounded")
      values[key] = Math.min(Math.max(values[key], evaluate(rows, values)), evaluate(cols, values));
  }
  for (const parameter of parameters) {
    const { key, kind, type, step } = parameter;
    const { width, Type } = storageOf(parameter, precision);
    if (kind === "cell") values[key] = type === "letter" ? ["N"] : new Type(width).fill(1);
    if (!["array", "pivots", "scales", "strided", "matrix", "band"].includes(kind)) continue;
    const [rows, cols] = [evaluate(parameter.rows, values), evaluate(parameter.cols, values)];
    let length = step ? (cols - 1) * values[step] + rows : rows;
    if (kind === "strided") length = rows > 0 ? 1 + (rows - 1) * Math.abs(values[step]) : 0;
    if (rows <= 0 || cols <= 0) length = 0;
    values[key] = Type.from({ length: length * width }, (_, i) =>
      type === "integer" ? (i % 4) + 1 : 2 + Math.sin(i * i),
    );
  }
  return values;
}

export const inOrder = ({ parameters }, values) => parameters.map(({ key }) => values[key]);

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
