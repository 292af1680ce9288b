import { isComplexNumber, lineLength } from "./check-values.ts";
import { type Fault, show, tagOf, withArticle } from "./errors.ts";
import {
  type Arguments,
  arrayTypeOf,
  evaluate,
  isArray,
  needsTransposing,
  type Parameter,
  type Routine,
  widthOf,
} from "./routine.ts";

/**
 * Finds the first array that has the wrong type or is too short, or that holds pivots which no
 * factorization gives. Fortran cannot see these faults. The other arguments must be legal.
 */
export function findUnusableArray(
  routine: Routine<unknown>,
  args: Arguments,
  rowMajor: boolean,
): Fault | undefined {
  const { parameters } = routine;
  const query = args.lwork === -1;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    if (query && parameter.key !== "work") continue;
    if (parameter.kind === "cell") {
      const problem = checkCell(args[parameter.key], parameter, args);
      if (problem) return { index, problem, integers: 0 };
    }
    if (!isArray(parameter)) continue;

    const value = args[parameter.key];
    const width = widthOf(parameter, args.precision);
    const length = width * elementsIn(routine, parameter, args, rowMajor);
    const type = arrayTypeOf(parameter, args.precision);
    if (tagOf(value) !== type) {
      if (parameter.intent === "work" && value == null && length <= 0) continue;
      return { index, problem: ` is ${show(value)}, but it must be ${withArticle(type)}`, integers: 0 };
    }
    const actual = (value as Int32Array).length;
    if (actual < length) {
      const problem = ` has length ${actual}, but it needs ${length}${width > 1 ? ", two for each element" : ""}`;
      return { index, problem, integers: 0, short: true };
    }
    if (parameter.kind === "pivots" && (parameter.intent === "in" || args.fact === "F")) {
      const problem = checkPivots(value as Int32Array, routine, args);
      if (problem) return { index, problem, integers: 0 };
    }
  }
  return undefined;
}

/** The count of elements from the first that is used to the last. The last column needs no padding. */
function elementsIn(routine: Routine<unknown>, array: Parameter, args: Arguments, rowMajor: boolean): number {
  const rows = evaluate(array.rows, args);
  if (array.step === "" || rows <= 0) return rows;
  const step = args[array.step] as number;
  if (array.kind === "strided") return 1 + (rows - 1) * Math.abs(step);
  const cols = evaluate(array.cols, args);
  let lines = cols;
  if (rowMajor && cols > 0 && needsTransposing(routine, array)) {
    lines = array.kind === "band" ? ((args.m ?? args.n) as number) : rows;
  }
  if (lines <= 0) return 0;
  return (lines - 1) * step + (rowMajor ? evaluate(lineLength(routine, array, true), args) : rows);
}

/** @returns What is wrong with a scalar that the routine writes. A plain array for a result may be empty. */
export function checkCell(
  cell: unknown,
  parameter: Pick<Parameter, "type" | "intent">,
  { precision }: Arguments,
): string | undefined {
  const width = widthOf(parameter as Parameter, precision);
  if (Array.isArray(cell)) {
    if (Object.isFrozen(cell)) return " is frozen, but the routine writes to it";
    if (parameter.intent === "out" || parameter.type === "letter") return undefined;
    if (typeof cell[0] === "number" && typeof cell[width - 1] === "number") return undefined;
    if (width === 2 && isComplexNumber(cell[0])) return undefined;
    return `[0] = ${show(cell[0])}, but it must be ${width === 2 ? "{ re, im }" : "a number"}`;
  }
  if (parameter.type === "letter") return ` is ${show(cell)}, but it must be an array of one element`;
  const type = arrayTypeOf(parameter as Parameter, precision);
  if ((tagOf(cell) === type || tagOf(cell) === "Float64Array") && (cell as Int32Array).length >= width) {
    return undefined;
  }
  return ` is ${show(cell)}, but it must be a plain array or ${withArticle(type)} with room for one element`;
}

/** A pivot out of range would make the solution wrong in silence. Counting from 0 is the usual cause. */
function checkPivots(
  pivots: Int32Array,
  { symmetry }: Routine<unknown>,
  args: Arguments,
): string | undefined {
  const n = args.n as number;
  const reach = (args.kl as number | undefined) ?? ("du2" in args ? 1 : undefined);
  for (let i = 0; i < n; i++) {
    const pivot = pivots[i];
    let legal = pivot >= 1 && pivot <= n;
    if (reach !== undefined) legal &&= pivot > i && pivot <= i + 1 + reach;
    else if (pivot < 0 && symmetry !== "general") {
      legal = pivot >= -n && i + 1 < n && pivots[i + 1] === pivot;
      if (legal) i++;
    }
    if (!legal)
      return `[${i}] = ${pivot}, but it must be a pivot from this routine's factorization, counted from 1`;
  }
  return undefined;
}
