import {
  arrayTypeOf,
  type Parameter as Checked,
  isArray,
  widthOf,
} from "../../../packages/nag-compat/src/runtime/routine.ts";
import { type Description, flatten, type Parameter, type Precision } from "../description.ts";

export const TYPE_IMPORTS = {
  "../../runtime/types.ts": [
    "Complex",
    "ComplexCell",
    "DoubleArray",
    "IntegerCell",
    "LetterCell",
    "RealCell",
    "SingleCell",
    "SingleComplexCell",
  ].map((name) => `type ${name}`),
};

/** A parameter as the run-time helpers take it, so that the types follow the same rules as the checks. */
export type Described = Checked & { source: Parameter };

export function asChecked(source: Parameter): Described {
  const extent = (text: string): Checked["rows"] => ({ text, of: () => Number.NaN });
  return { ...source, rows: extent(source.rows), cols: extent(source.cols), source };
}

/** The type of an argument in the Fortran form. */
export function typeOf(parameter: Parameter, precision: Precision): string {
  const type = checkedTypeOf(parameter, precision);
  return type === "Float64Array" && parameter.intent !== "work" ? "DoubleArray" : type;
}

/** Its type once the routine has checked it. */
function checkedTypeOf(parameter: Parameter, precision: Precision): string {
  const checked = asChecked(parameter);
  const complex = widthOf(checked, precision) === 2;
  const arrayType = arrayTypeOf(checked, precision);
  // A norm needs its workspace for some options only.
  if (parameter.intent === "work" && parameter.rows.endsWith(": 0")) return `${arrayType} | null`;
  if (isArray(checked)) return arrayType;
  if (parameter.kind !== "cell")
    return parameter.type === "letter" ? "string" : complex ? "Complex | number" : "number";
  if (parameter.type === "letter") return "LetterCell";
  if (parameter.type === "integer") return "IntegerCell";
  if (arrayType === "Float32Array") return complex ? "SingleComplexCell" : "SingleCell";
  return complex ? "ComplexCell" : "RealCell";
}

export function resultType({ returns }: Description): string {
  return returns === undefined ? "void" : returns === "complex" ? "Complex" : "number";
}

/** The type of the adapter's argument, for the descriptions that share one `Routine`. */
export function adapterType(descriptions: Description[]): string {
  const union = (types: string[]): string => [...new Set(types)].join(" | ");
  const fields = flatten(descriptions[0].parameters)
    .filter(({ intent }) => intent !== "work")
    .map(
      (parameter) =>
        `${parameter.key}: ${union(descriptions.map(({ precision }) => checkedTypeOf(parameter, precision)))}`,
    );
  return `{ precision: ${union(descriptions.map(({ precision }) => `"${precision}"`))}; ${fields.join("; ")} }`;
}
