// Writes a routine's JavaScript signature, for --list.
import { type Argument, type Routine, TYPES, type Type } from "./routines.ts";

const DIRECTIONS = { in: "", out: "out ", inout: "inout ", work: "scratch " };

function valueType(type: Type): "string" | "{re, im}" | "number" {
  if (type === TYPES.H) return "string";
  return type.complex ? "{re, im}" : "number";
}

/**
 * The array's length in numbers, so twice its elements when complex.
 * @param stride The name of the next argument.
 */
function length({ shape, extent, type }: Argument, stride: string | undefined): string {
  if (shape === "scalar") return type.complex ? "2" : "1";
  const factor = (text: string): string => (/^\w+$/.test(text) ? text : `(${text})`);
  let elements = extent[0];
  if (shape === "matrix") elements = `${stride}*${factor(extent[1])}`;
  if (shape === "vector") elements = `1+(${factor(extent[0])}-1)*abs(${stride})`;
  return type.complex ? `2*${factor(elements)}` : elements;
}

export function signatureOf({ name, args, returnsInfo, result }: Routine): string {
  const parameters = args.map((arg, index) => {
    if (arg.shape === "scalar" && arg.direction === "in") return `${arg.name}: ${valueType(arg.type)}`;
    const container = arg.type === TYPES.H ? "string" : arg.type.array.name;
    return `${DIRECTIONS[arg.direction]}${arg.name}: ${container}[${length(arg, args[index + 1]?.name)}]`;
  });
  return `${name}(${parameters.join(", ")}): ${returnsInfo ? "info" : result ? valueType(result) : "void"}`;
}
