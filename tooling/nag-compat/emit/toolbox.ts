import { isArray, isTwoDimensional, widthOf } from "../../../packages/nag-compat/src/runtime/routine.ts";
import { signatureOf, toolboxName } from "../../../packages/nag-compat/src/toolbox/signature.ts";
import { type Chapter, type Description, flatten, type NagNames } from "../description.ts";
import { statusText } from "./fortran.ts";
import { aliasExports, docComment, explain, introduction } from "./text.ts";
import { asChecked, type Described } from "./types.ts";

export const TOOLBOX_IMPORTS = {
  "../../runtime/types.ts": ["type Complex"],
  "../../toolbox/call.ts": ["callToolbox"],
  "../../toolbox/types.ts": ["ComplexInput", "Like", "Pairs", "RealInput"].map((name) => `type ${name}`),
};

export function toolboxSignature(
  description: Description,
): Record<"compulsory" | "optional" | "outputs", Described[]> {
  return signatureOf(flatten(description.parameters).map(asChecked)) as ReturnType<typeof toolboxSignature>;
}

export function emitToolbox(
  description: Description,
  { toolbox: names }: NagNames,
  routine: string,
  chapter: Chapter,
): string {
  const { compulsory, optional, outputs } = toolboxSignature(description);
  const isComplex = (parameter: Described): boolean => widthOf(parameter, description.precision) === 2;
  const scalarType = ({ type }: Described): string => (type === "letter" ? "string" : "number");
  const arrayType = (parameter: Described): string => (isComplex(parameter) ? "ComplexInput" : "RealInput");

  // An output takes the form of its input, flat or in rows, and a new X that of B.
  const modelOf = ({ key }: Described): Described | undefined =>
    compulsory.find((input) => input.key === key) ??
    compulsory.find((input) => key === "x" && input.key === "b");
  const models = new Set(outputs.filter(isArray).flatMap((output) => modelOf(output) ?? []));
  const variable = ({ name }: Described): string => name.toUpperCase();
  const outputType = (output: Described): string => {
    if (!isArray(output)) return scalarType(output);
    const entry = isComplex(output) ? "Complex" : "number";
    const model = modelOf(output);
    return model ? `Like<${variable(model)}, ${entry}>` : `${entry}[]${isTwoDimensional(output) ? "[]" : ""}`;
  };

  const generics = [...models].map((model) => `${variable(model)} extends ${arrayType(model)}`);
  const declarations = compulsory.map((input) => {
    const type = models.has(input) ? variable(input) : isArray(input) ? arrayType(input) : scalarType(input);
    return `${toolboxName(input)}: ${type}`;
  });
  const pairs = optional.map((parameter) => `"${toolboxName(parameter)}"`);
  if (pairs.length > 0) declarations.push(`...options: Pairs<${pairs.join(" | ")}>`);
  const results = [
    ...outputs.map((output) => `${output.name}: ${outputType(output)}`),
    `${description.returns}: number`,
  ];

  const all = flatten(description.parameters);
  const comment = docComment([
    ...introduction(description, names),
    'The inputs are not changed: "on exit" describes the output of the same name.',
    ...compulsory.map((input) => `@param ${toolboxName(input)} ${explain(input.source, all, chapter)}`),
    pairs.length > 0 && `@param options Any of ${pairs.join(", ")}, each followed by its value.`,
    `@returns \`[${[...outputs.map(({ name }) => name), description.returns].join(", ")}]\`. The last is ${statusText(description)}`,
  ]);
  const inputs = compulsory.map(toolboxName).join(", ");
  const call = `callToolbox(${routine}, "${names[0]}", "${description.precision}", [${inputs}], ${pairs.length > 0 ? "options" : "[]"})`;
  const head = names[0] + (generics.length > 0 ? `<${generics.join(", ")}>` : "");
  const signature = `${head}(${declarations.join(", ")}): [${results.join(", ")}]`;
  return `${comment}\nexport function ${signature} {\n  return ${call};\n}${aliasExports(names)}`;
}
