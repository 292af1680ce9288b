// The public API of one package, read from its built declarations.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

/** A package's public entry points, or its internal one, by the names that are imported, each with its declaration file. */
export function entryFiles(folder: string, internal = false): Map<string, string> {
  const { name, exports = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return new Map(
    Object.keys(exports)
      .filter((path) => (path === "./internal") === internal && exports[path].import)
      .map((path) => [name + path.slice(1), join(folder, exports[path].import.types)]),
  );
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const statementOf = (node: ts.Node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function descendants(node: ts.Node): ts.Node[] {
  const all = [node];
  for (const each of all) each.forEachChild((child) => void all.push(child));
  return all;
}

export interface Description {
  text: string;
  /** The declarations that use `any`. */
  untyped: string[];
}

/** With `internal`, what `/internal` adds to the public API. */
export function describePackage(program: ts.Program, folder: string, internal: boolean): Description {
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file: string): ts.Symbol[] =>
    checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol,
    );
  const statements = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map(statementOf)
      .filter((node) => node.parent && ts.isSourceFile(node.parent));
  /** The folder of the package that declares a symbol, or ".." outside the workspace. */
  const homeOf = (symbol: ts.Symbol): string | undefined =>
    statements(symbol).map(
      (node) => relative(dirname(folder), node.getSourceFile().fileName).split(/[\\/]/)[0],
    )[0];
  const here = relative(dirname(folder), folder);

  const isExportedBy = (home: string, symbol: ts.Symbol, internally = false): boolean =>
    [...entryFiles(join(dirname(folder), home), internally).values()].some((file) =>
      exportsOf(file).map(target).includes(symbol),
    );

  const sections: string[] = [];
  const shown = new Set<ts.Symbol>();
  const untyped: string[] = [];
  // The bundler tells names apart by a suffix such as `$1`, which is no part of the API.
  const declare = (symbol: ts.Symbol, prefix: string): string[] =>
    statements(symbol).map((node) => {
      const text = print(node)
        .replace(/^(export )?(declare )?/, prefix)
        .replace(/\$\d+\b/g, "");
      if (descendants(node).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword)) untyped.push(text);
      return text;
    });
  const section = (title: string, lines: string[]): void => {
    if (lines.length > 0) sections.push(`## ${title}\n\n\`\`\`text\n${lines.join("\n")}\n\`\`\`\n`);
  };

  // The root goes last, so that it can refer to the entry points that it gathers.
  const [root, ...others] = entryFiles(folder, internal);
  const listed = new Map<string, ts.Symbol[]>();
  for (const [entry, file] of [...others, root]) {
    const whole = /^export \* from ["'](@[^"']+)["'];\s*$/.exec(readFileSync(file, "utf8"));
    const names = whole ? [] : exportsOf(file).sort((a, b) => (a.name < b.name ? -1 : 1));
    let rest = internal ? names.filter((symbol) => !isExportedBy(here, target(symbol))) : names;
    const lines = whole ? [`export * from "${whole[1]}";`] : [];
    const all = new Map(rest.map((symbol) => [symbol.name, target(symbol)]));
    for (const [other, symbols] of listed) {
      const shared = symbols.filter((symbol) => all.get(symbol.name) === target(symbol));
      if (shared.length <= symbols.length / 2) continue;
      const missing = symbols.filter((symbol) => !shared.includes(symbol)).map(({ name }) => name);
      lines.push(`export * from "${other}";${missing.length > 0 ? ` // but for ${missing.join(", ")}` : ""}`);
      rest = rest.filter(({ name }) => !shared.some((symbol) => symbol.name === name));
    }
    listed.set(entry, names);
    for (const exported of rest) {
      const symbol = target(exported);
      const name = symbol.name.replace(/\$\d+$/, "");
      const alias = name === exported.name ? name : `${name} as ${exported.name}`;
      if (homeOf(symbol) !== here) lines.push(`export { ${alias} } from "@linsys/${homeOf(symbol)}";`);
      else if (alias === name) lines.push(...declare(symbol, "export "));
      else lines.push(`export { ${alias} };`);
      if (homeOf(symbol) === here && alias === name) shown.add(symbol);
    }
    section(entry, lines);
  }
  sections.unshift(...sections.splice(-1));

  const hidden: string[] = [];
  const seen = new Set(shown);
  const reach = (symbol: ts.Symbol | undefined): void => {
    if (!symbol || seen.has(target(symbol))) return;
    const used = target(symbol);
    const home = homeOf(used);
    seen.add(used);
    if (!home || home === ".." || ((internal || home !== here) && isExportedBy(home, used, internal))) return;
    hidden.push(declare(used, "").join("\n"));
    shown.add(used);
  };
  for (const symbol of [...listed.values()].flat()) reach(symbol);
  for (const symbol of shown)
    for (const node of statements(symbol).flatMap(descendants))
      if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
  section("Used above, but not exported by this name", hidden.sort());

  return {
    text: `# The API of ${root[0]}\n\nWritten by \`npm run api:update\`.\n\n${sections.join("\n")}`,
    untyped,
  };
}
