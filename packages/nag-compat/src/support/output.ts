import { currentHandler, replaceHandler } from "../runtime/handlers.ts";

/** Receives one line of text, without its line break. */
export type OutputHandler = (line: string) => void;

const KEY = /* @__PURE__ */ Symbol.for("@linsys/nag-compat/output");

/**
 * Redirects everything the package prints: matrices, error messages and warnings.
 * @param handler Called once for each line. Leave it out, or pass `null`, to print to the console again.
 * @returns The handler it replaces, to be restored later.
 */
export function setOutput(handler?: OutputHandler | null): OutputHandler | undefined {
  return replaceHandler("setOutput", KEY, handler);
}

/** Prints `text`, a line at a time, to the console or to the handler given to `setOutput`. */
export function printLine(text: string): void {
  const handler = currentHandler<OutputHandler>(KEY) ?? console.log;
  for (const line of text.split("\n")) handler(line);
}
