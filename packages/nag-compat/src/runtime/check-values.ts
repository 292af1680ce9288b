import { isComplexNumber } from "@linsys/core/internal";
import { alternatives, type Fault, show } from "./errors.ts";
import {
  type Arguments,
  type Extent,
  evaluate,
  type Floats,
  needsTransposing,
  type Parameter,
  type Routine,
  widthOf,
} from "./routine.ts";

/**
 * Finds the first illegal option, size or scalar, which is what LAPACK reports through XERBLA.
 * Replaces each option in `args` by its capital letter.
 */
export function findIllegalValue(
  routine: Routine<unknown>,
  args: Arguments,
  rowMajor: boolean,
): Fault | undefined {
  const { parameters } = routine;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    switch (parameter.kind) {
      case "size": {
        const value = args[parameter.key];
        if (!isInteger(value) || value < 0) return integerFault(index, value, "an integer of at least 0");
        break;
      }
      case "lead": {
        const value = args[parameter.key];
        const extent = lineLength(routine, parameters[index - 1], rowMajor);
        if (!isInteger(value) || value < 1 || value < evaluate(extent, args)) {
          return limitFault(routine, index, extent, args);
        }
        break;
      }
      case "option": {
        const letter = letterOf(args[parameter.key], parameter);
        if (letter === undefined) return optionFault(index, "", args[parameter.key], parameter);
        args[parameter.key] = letter;
        break;
      }
      case "matrix":
      case "strided":
        break;
      default: {
        const fault = checkOther(routine, index, args);
        if (fault) return fault;
      }
    }
  }
  return undefined;
}

function checkOther(routine: Routine<unknown>, index: number, args: Arguments): Fault | undefined {
  const parameter = routine.parameters[index];
  const value = args[parameter.key];
  switch (parameter.kind) {
    case "integer":
      return isInteger(value) ? undefined : integerFault(index, value, "an integer");
    case "bounded":
      if (!isInteger(value) || value < 0) return integerFault(index, value, "an integer of at least 0");
      if (value < evaluate(parameter.rows, args))
        return limitFault(routine, index, parameter.rows, args, "at least");
      if (value > evaluate(parameter.cols, args))
        return limitFault(routine, index, parameter.cols, args, "at most");
      break;
    case "increment":
      return isInteger(value) && value !== 0
        ? undefined
        : integerFault(index, value, "an integer other than 0");
    case "lwork":
      if (value === -1 || (isInteger(value) && value >= Math.max(1, evaluate(parameter.rows, args)))) break;
      return limitFault(routine, index, parameter.rows, args);
    case "scalar":
      if (typeof value === "number") break;
      if (widthOf(parameter, args.precision) === 1) return fault(index, value, "a number");
      return isComplexNumber(value) ? undefined : fault(index, value, "{ re, im } or a number");
    case "norm":
      return typeof value === "number" && value >= 0
        ? undefined
        : fault(index, value, "a number of at least 0");
    case "cell":
      if (parameter.type !== "letter" || args.fact !== "F" || !Array.isArray(value)) break;
      return letterOf(value[0], parameter) ? undefined : optionFault(index, "[0]", value[0], parameter);
    case "scales":
      return checkScales(index, parameter, args);
  }
  return undefined;
}

/** Scale factors that the caller supplies must be positive. Their array's type is checked later. */
function checkScales(index: number, { key, letters }: Parameter, args: Arguments): Fault | undefined {
  if (args.fact !== "F" || !Array.isArray(args.equed) || !ArrayBuffer.isView(args[key])) return undefined;
  if (!letters.includes(args.equed[0][0].toUpperCase())) return undefined;
  const scales = args[key] as Floats;
  for (let i = 0; i < Math.min(args.n as number, scales.length); i++) {
    if (!(scales[i] > 0)) return fault(index, scales[i], "positive", `[${i}]`);
  }
  return undefined;
}

/** The length of the runs that a matrix's leading dimension separates. */
export function lineLength(routine: Routine<unknown>, matrix: Parameter, rowMajor: boolean): Extent {
  return rowMajor && matrix.kind === "matrix" && needsTransposing(routine, matrix)
    ? matrix.cols
    : matrix.rows;
}

export function isInteger(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function letterOf(value: unknown, { letters }: Parameter): string | undefined {
  if (typeof value !== "string" || value === "") return undefined;
  if (letters.includes(value[0])) return value[0];
  const letter = value[0].toUpperCase();
  return letters === "" || letters.includes(letter) ? letter : undefined;
}

function fault(index: number, value: unknown, requirement: string, subscript = ""): Fault {
  return { index, problem: `${subscript} = ${show(value)}, but it must be ${requirement}`, integers: 0 };
}

function optionFault(index: number, subscript: string, value: unknown, { letters }: Parameter): Fault {
  return fault(index, value, alternatives([...letters].map(show)) || "a letter", subscript);
}

function integerFault(index: number, value: unknown, requirement: string, integers = 1): Fault {
  return { ...fault(index, value, requirement), integers };
}

/** An integer is on the wrong side of an extent. With no `relation`, it is a length that is below max(1, extent). */
function limitFault(
  { parameters }: Routine<unknown>,
  index: number,
  extent: Extent,
  args: Arguments,
  relation?: "at least" | "at most",
): Fault {
  const value = args[parameters[index].key];
  const sizes = new Set<string>();
  const formula = extent.text.replace(/\b[a-z]\w*/g, (word) => {
    const name = parameters.find(({ key }) => key === word)?.name ?? word;
    if (typeof args[word] === "number") sizes.add(`${name} = ${args[word]}`);
    return name;
  });
  const limit = evaluate(extent, args);
  const [bound, shown] = relation ? [limit, formula] : [Math.max(1, limit), `max(1, ${formula})`];
  const reason = sizes.size > 0 ? `, which is ${shown} with ${[...sizes].join(", ")}` : "";
  const requirement = `an integer of ${relation ?? "at least"} ${bound}${reason}`;
  const involvesOthers = relation !== undefined || (isInteger(value) && value > 0);
  return integerFault(index, value, requirement, involvesOthers ? 1 + sizes.size : 1);
}
