import type { Chapter, Description, Parameter } from "../description.ts";

/** An expression with its keys replaced. Quoted text, properties and numbers stay. */
export function replaceNames(expression: string, replace: (name: string) => string): string {
  return expression.replace(/"[^"]*"|\.\w+|\b[A-Za-z]\w*/g, (word) =>
    /^[".]|^(true|false)$/.test(word) ? word : replace(word),
  );
}

/** A doc comment. Its lines are not wrapped, because editors do that. */
export function docComment(lines: (string | false | undefined)[]): string {
  return [
    "/**",
    ...lines.filter((line) => typeof line === "string").map((line) => ` * ${line}`.trimEnd()),
    " */",
  ].join("\n");
}

/** The opening of a doc comment: what the routine does, to which numbers, and under which other names. */
export function introduction({ summary, precision }: Description, names: string[]): (string | false)[] {
  const numbers = { s: "Real, single", d: "Real, double", c: "Complex, single", z: "Complex, double" }[
    precision
  ];
  const aliases = names.length > 1 ? ` Its names are ${names.map((name) => `\`${name}\``).join(", ")}.` : "";
  return [summary.replaceAll("`?", `\`${precision}`), "", `${numbers} precision.${aliases}`];
}

function meaningOf(parameter: Parameter, all: Parameter[], { glossary }: Chapter): string {
  const owner = all.find(({ step }) => step === parameter.key);
  if (owner)
    return `The distance between ${owner.kind === "strided" ? "elements" : "columns"} of \`${owner.name}\``;
  const text = parameter.meaning ?? glossary[parameter.key];
  if (text === undefined) throw new Error(`The glossary has no entry for ${parameter.key}.`);
  return text;
}

/** The meaning with the size, as a sentence. */
export function explain(parameter: Parameter, all: Parameter[], chapter: Chapter): string {
  const { kind, rows, cols } = parameter;
  const shown = (extent: string): string =>
    replaceNames(extent, (key) => all.find((other) => other.key === key)?.name ?? key);
  const factor = (extent: string): string => (/^\w+$/.test(extent) ? shown(extent) : `(${shown(extent)})`);
  const text = meaningOf(parameter, all, chapter);
  if (kind === "matrix") return `${text}. It is ${factor(rows)} × ${factor(cols)}.`;
  if (kind === "band") return `${text}. It has ${shown(rows)} diagonals, in band storage.`;
  const single = parameter.key === "growth" || (kind === "cell" && parameter.intent === "out");
  const length =
    kind === "array" || kind === "pivots" || kind === "scales" ? ` Elements: ${shown(rows)}.` : "";
  return `${text}.${single ? " It is written to index 0." : ""}${length}`;
}

/** An object literal that holds each parameter under its key. */
export function argumentObject(description: Description, entries: [key: string, name: string][]): string {
  const fields = entries.map(([key, name]) => (key === name ? key : `${key}: ${name}`));
  return `{ precision: "${description.precision}", ${fields.join(", ")} }`;
}

/** Exports the first name under the others too. */
export function aliasExports([name, ...aliases]: string[]): string {
  return aliases.length === 0
    ? ""
    : `\nexport { ${aliases.map((alias) => `${name} as ${alias}`).join(", ")} };`;
}

/** A module: those of the candidate imports that the body uses, then the body. */
export function sourceFile(imports: Record<string, string[]>, body: string[]): string {
  const text = body.join("\n\n");
  const code = text.replace(/\/\*\*[\s\S]*?\*\//g, "");
  const lines = Object.entries(imports).flatMap(([path, names]) => {
    const used = names.filter((name) => new RegExp(`\\b${name.split(" ").at(-1)}\\b`).test(code));
    if (used.length === 0) return [];
    return `import ${used[0].startsWith("*") ? used[0] : `{ ${used.join(", ")} }`} from "${path}";`;
  });
  return `// Written by tooling/nag-compat/generate.ts. Change the descriptions there.\n${lines.join("\n")}\n\n${text || "export {};"}\n`;
}
