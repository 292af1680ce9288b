import { isArray, isSize, isTwoDimensional, type Parameter } from "../runtime/routine.ts";

/** A dimension of an input array that gives a size its default. */
export interface Source {
  readonly array: Parameter;
  readonly dimension: "rows" | "cols";
}

/** How the Toolbox form arranges the Fortran arguments. The generator derives the types from this too. */
export interface Signature {
  readonly compulsory: readonly Parameter[];
  readonly optional: readonly Parameter[];
  /** Without the final `info`. */
  readonly outputs: readonly Parameter[];
}

export function toolboxName({ name }: Parameter): string {
  return name === "nrhs" || name === "norm" ? `${name}_p` : name;
}

function isInput({ intent, kind }: Parameter): boolean {
  return (intent === "in" || intent === "inout") && kind !== "lead";
}

export function sourcesOf(size: Parameter, parameters: readonly Parameter[]): Source[] {
  return parameters
    .filter((array) => isArray(array) && isInput(array))
    .flatMap((array): Source[] => {
      const dimensions: Source["dimension"][] = isTwoDimensional(array) ? ["rows", "cols"] : ["rows"];
      return dimensions
        .filter((dimension) => array[dimension].text === size.key)
        .map((dimension) => ({ array, dimension }));
    });
}

/** A size is optional if it is a dimension of an input. So is a tolerance. */
export function signatureOf(parameters: readonly Parameter[]): Signature {
  const isOptional = (parameter: Parameter): boolean =>
    parameter.key === "tol" || (isSize(parameter) && sourcesOf(parameter, parameters).length > 0);
  const inputs = parameters.filter(isInput);
  return {
    compulsory: inputs.filter((parameter) => !isOptional(parameter)),
    optional: inputs.filter(isOptional),
    outputs: parameters.filter(({ intent }) => intent === "out" || intent === "inout"),
  };
}
