import { type Chapter, type Description, flatten } from "../description.ts";
import { aliasExports, argumentObject, docComment, explain, introduction } from "./text.ts";
import { resultType, TYPE_IMPORTS, typeOf } from "./types.ts";

export function fortranImports({ ifail }: Chapter): Record<string, string[]> {
  return {
    "../../fortran/call.ts": ["callFunction", "callSubroutine", "callWithInfo"],
    ...(ifail && { [`../../${ifail}`]: ["callWithIfail"] }),
    ...TYPE_IMPORTS,
  };
}

/** What a status means, as a sentence. */
export function statusText({ result }: Description): string {
  return `0 for success${result ? `; ${result}` : ""}.`;
}

const STATUS = {
  info: {
    declaration: "info?: IntegerCell",
    call: "callWithInfo",
    text: "If it is given, it also receives the result.",
  },
  ifail: {
    declaration: "ifail: IntegerCell",
    call: "callWithIfail",
    text: "On entry, what a failure does: 0 prints and throws, -1 prints, 1 is silent. On exit, the result.",
  },
};

export function emitFortran(description: Description, routine: string, chapter: Chapter): string {
  const { returns, precision } = description;
  const names = description.nag?.fortran ?? [description.name];
  const parameters = flatten(description.parameters);
  const status = returns === "info" || returns === "ifail" ? STATUS[returns] : undefined;
  const declarations = parameters.map((parameter) => `${parameter.name}: ${typeOf(parameter, precision)}`);
  const shared = `${routine}, "${names[0]}", ${argumentObject(
    description,
    parameters.map(({ key, name }) => [key, name]),
  )}`;

  let body = `callSubroutine(${shared});`;
  if (status) {
    declarations.push(status.declaration);
    body = `return ${status.call}(${shared}, ${returns});`;
  } else if (returns) {
    body = `return callFunction(${shared}, ${returns === "complex" ? "{ re: NaN, im: NaN }" : "NaN"});`;
  }
  const comment = docComment([
    ...introduction(description, names),
    ...parameters.map((parameter) => `@param ${parameter.name} ${explain(parameter, parameters, chapter)}`),
    status && `@param ${returns} ${status.text}`,
    status ? `@returns ${statusText(description)}` : description.result && `@returns ${description.result}`,
  ]);
  const signature = `${names[0]}(${declarations.join(", ")}): ${resultType(description)}`;
  return `${comment}\nexport function ${signature} {\n  ${body}\n}${aliasExports(names)}`;
}
