// Finds the code samples of the documentation, and what each says that it prints.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

export interface Sample {
  /** The page, and the line of the opening fence. */
  place: string;
  language: "ts" | "js";
  code: string;
  /** The comment after each `console.log(…);`, by the line of the page on which the call starts. */
  expected: Record<number, string>;
  /** The code, with each of those calls changed to `printAt(line, …)`. */
  instrumented: string;
}

const FENCE = /^( *)```(ts|js|typescript|javascript)\b.*\n([\s\S]*?)^\1```/gm;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function pagesOf(root: string): string[] {
  return [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
    ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));
}

export function readSamples(root: string): Sample[] {
  return pagesOf(root).flatMap((page) => samplesIn(page, readFileSync(join(root, page), "utf8")));
}

export function samplesIn(page: string, markdown: string): Sample[] {
  return [...markdown.matchAll(FENCE)].map(({ 2: tag, 3: code, index }) => {
    const fence = lineAt(markdown, index);
    const expected: Sample["expected"] = {};
    let instrumented = code;
    // From the end, so that the offsets of earlier calls hold.
    for (const call of logCalls(code).reverse()) {
      const comment = /^;? *\/\/ *(.+)/.exec(code.slice(call.end));
      if (!comment) continue;
      const line = fence + lineAt(code, call.getStart());
      expected[line] = comment[1].trim();
      const [before, after] = [code.slice(0, call.getStart()), instrumented.slice(call.arguments.pos)];
      instrumented = `${before}printAt(${line}, ${after}`;
    }
    return {
      place: `${page}:${fence}`,
      language: tag[0] === "t" ? "ts" : "js",
      code,
      expected,
      instrumented,
    };
  });
}

function logCalls(code: string): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText() === "console.log") calls.push(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true));
  return calls;
}

/** Evens out what differs between a comment and Node's output: the quotes, and the spaces inside brackets. */
export function normalized(output: string): string {
  return output
    .replaceAll("'", '"')
    .replace(/\s+/g, " ")
    .replace(/([[{]) | ([\]}])/g, "$1$2")
    .replace(/^"([^"]*)"$/, "$1");
}
