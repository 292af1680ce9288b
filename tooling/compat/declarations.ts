// Turns the released API reports into programs that use every declaration in them. Each released signature becomes a
// function that passes its arguments on to today's, and each released type is compared with today's. So a program
// compiles after an addition, and fails after a removal or a narrowing.
import ts from "typescript";

/** The statements under each heading of a report. Those that no entry point exports are under `HIDDEN`. */
export type Report = Map<string, readonly ts.Statement[]>;

const HIDDEN = "Used above, but not exported by this name";

/** The interfaces that programs build and pass in. They read all the others. */
const INPUT = /(Options|Keywords|Layout)$|^(Configuration|BandParts|TridiagonalParts|TridiagonalBatch)$/;

export function parseReport(markdown: string): Report {
  return new Map(
    [...markdown.matchAll(/^## (.+)\n\n```text\n([\s\S]*?)^```/gm)].map(([, entry, code]) => [
      entry,
      ts.createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest, true).statements,
    ]),
  );
}

type Shape = ts.InterfaceDeclaration | ts.ClassDeclaration;
type Generic = { typeParameters?: readonly ts.TypeParameterDeclaration[] };

const isShape = (node: ts.Node): node is Shape =>
  ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

function nameOf(statement: ts.Statement): string | undefined {
  const [declaration] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declaration.name?.getText();
}

const angled = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");
const parametersOf = ({ typeParameters = [] }: Generic): string =>
  angled(typeParameters.map((each) => each.getText())).replace(/>$/, ",>");
const argumentsOf = ({ typeParameters = [] }: Generic): string =>
  angled(typeParameters.map(({ name }) => name.text));

/** A function of this signature that calls `callee`, without the optional arguments and with them. */
function forward(signature: ts.SignatureDeclaration, callee: string): string {
  const { parameters, type } = signature;
  const call = (passed: readonly ts.ParameterDeclaration[]): string =>
    `${callee}(${passed.map(({ name, dotDotDotToken }) => (dotDotDotToken ? "..." : "") + name.getText())})`;
  const required = parameters.filter((each) => !each.questionToken && !each.dotDotDotToken);
  const result = !type || ts.isThisTypeNode(type) ? "" : `: ${type.getText()}`;
  const head = `${parametersOf(signature)}(${parameters.map((each) => each.getText())})${result}`;
  const shortest = required.length < parameters.length ? `${call(required)}; ` : "";
  return `${head} => { ${shortest}return ${call(parameters)}; };`;
}

/** Reads one member of a result. A list of names, such as the back ends, may grow. */
function read(member: ts.TypeElement | ts.ClassElement, owner: string, entry: string): string {
  if (ts.isConstructorDeclaration(member)) return forward(member, `new ${entry}.${owner}`);
  if (ts.isCallSignatureDeclaration(member)) return forward(member, "today");
  const value = `today.${member.name?.getText()}`;
  if (ts.isMethodSignature(member)) return forward(member, value);
  const { type, questionToken, initializer } = member as ts.PropertyDeclaration;
  if (type && ts.isUnionTypeNode(type) && type.types.every(ts.isLiteralTypeNode))
    return `(released: ${type.getText()}): typeof ${value} => released;`;
  return `${value} satisfies ${(type ?? initializer)?.getText()}${questionToken ? " | undefined" : ""};`;
}

function useShape(shape: Shape, entry: string): string[] {
  const name = nameOf(shape) as string;
  const [generic, type] = [parametersOf(shape), name + argumentsOf(shape)];
  if (INPUT.test(name)) {
    const copy = shape.getText().replace(`export interface ${name}`, "interface Released");
    const released = `Released${argumentsOf(shape)}`;
    return [
      `{ ${copy} ${generic}(value: ${released}, key: keyof ${released}): [${type}, keyof ${type}] => [value, key]; }`,
    ];
  }
  const bases = shape.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return [
    ...bases.map((base) => `today satisfies ${base.getText()};`),
    ...shape.members.map((member) => read(member, name, entry)),
  ].map((use) => `${generic}(today: ${type}) => { ${use} };`);
}

function useAlias(alias: ts.TypeAliasDeclaration): string {
  const [generic, type] = [parametersOf(alias), alias.name.text + argumentsOf(alias)];
  if (ts.isFunctionTypeNode(alias.type) && generic)
    return `${generic}(today: ${type}) => { ${forward(alias.type, "today")} };`;
  // A conditional type may gain branches, so fixtures/programs check what those come to.
  return generic
    ? `${generic}(today: ${type}) => today;`
    : `(released: ${alias.type.getText()}): ${type} => released;`;
}

/** `entry` is the name under which the entry point is imported. */
function use(statement: ts.Statement, entry: string): string[] {
  if (ts.isFunctionDeclaration(statement)) return [forward(statement, `${entry}.${nameOf(statement)}`)];
  if (isShape(statement)) return useShape(statement, entry);
  if (ts.isTypeAliasDeclaration(statement)) return [useAlias(statement)];
  if (!ts.isVariableStatement(statement)) return [];
  const [{ name, type, initializer }] = statement.declarationList.declarations;
  return [`${entry}.${name.getText()} satisfies ${(type ?? initializer)?.getText()};`];
}

/** Where an exported name is declared. */
interface Origin {
  entry: string;
  name: string;
  isValue: boolean;
  isType: boolean;
}

export class ReleasedApi {
  /** By entry point, then by exported name. */
  readonly exports = new Map<string, Map<string, Origin>>();

  constructor(private readonly reports: Report[]) {
    for (const report of reports) for (const entry of entriesOf(report)) this.exportsOf(entry);
  }

  /** A program for each report, with one use to a line. */
  programs(): string[] {
    return this.reports.map((report) => this.programFor(report));
  }

  private programFor(report: Report): string {
    const all = [...this.exports.keys()];
    const moduleOf = (entry: string): string => `entry${all.indexOf(entry)}`;
    const hidden = report.get(HIDDEN) ?? [];
    const aliases = [...report.values()]
      .flatMap((statements) => statements.filter(ts.isTypeAliasDeclaration))
      .map((alias) => alias.getText())
      .join("\n");
    const scope = new Set(hidden.map(nameOf));
    const lines = all.map((entry) => `import * as ${moduleOf(entry)} from "${entry}";`);
    // The types that a declaration names are today's: those of its own package, or else of another.
    for (const entry of [...entriesOf(report), ...all]) {
      for (const [name, origin] of this.exportsOf(entry)) {
        if (scope.has(name) || origin.entry !== entry) continue;
        if (!origin.isType && !aliases.includes(`typeof ${name}`)) continue;
        scope.add(name);
        lines.push(`import type { ${name} } from "${entry}";`);
      }
    }
    lines.push(...hidden.map((statement) => statement.getText()));
    for (const entry of entriesOf(report)) {
      for (const statement of report.get(entry) ?? []) lines.push(...use(statement, moduleOf(entry)));
      for (const [name, origin] of this.exportsOf(entry)) {
        const [here, there] = [`${moduleOf(entry)}.${name}`, `${moduleOf(origin.entry)}.${origin.name}`];
        if (here === there) continue;
        lines.push(
          origin.isValue
            ? `${here} satisfies typeof ${there};`
            : `import type { ${name} as ${moduleOf(entry)}_${name} } from "${entry}";`,
        );
      }
    }
    return lines.map((line) => line.replaceAll(/\s*\n\s*/g, " ")).join("\n");
  }

  private exportsOf(entry: string): Map<string, Origin> {
    const known = this.exports.get(entry);
    if (known) return known;
    const names = new Map<string, Origin>();
    this.exports.set(entry, names);
    const report = this.reports.find((each) => each.has(entry)) as Report;
    const statements = report.get(entry) ?? [];
    for (const statement of statements) {
      const name = nameOf(statement);
      const isValue = !ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement);
      const isType = !isValue || isShape(statement);
      if (name) names.set(name, { entry, name, isValue, isType });
    }
    for (const statement of statements.filter(ts.isExportDeclaration)) {
      const { exportClause, moduleSpecifier, end } = statement;
      const from = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
      const sources = from ? [from] : [entry, ...entriesOf(report)];
      if (!exportClause) {
        const [, exceptions = ""] =
          /^ \/\/ but for (.*)/.exec(statement.getSourceFile().text.slice(end)) ?? [];
        const leftOut = exceptions.split(", ");
        for (const [name, origin] of this.exportsOf(sources[0]))
          if (!leftOut.includes(name)) names.set(name, origin);
        continue;
      }
      for (const { name, propertyName = name } of (exportClause as ts.NamedExports).elements) {
        const origins = sources.map((source) => this.exportsOf(source).get(propertyName.text));
        names.set(name.text, origins.find(Boolean) as Origin);
      }
    }
    return names;
  }
}

const entriesOf = (report: Report): string[] => [...report.keys()].filter((entry) => entry !== HIDDEN);
