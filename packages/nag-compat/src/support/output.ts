/** Receives one line of text, without its line break. */
export type OutputHandler = (line: string) => void;

/** The setting is shared by every copy of the package in a program, ESM or CJS. */
const KEY = /* @__PURE__ */ Symbol.for("@linsys/nag-compat/output");
type Settings = { [KEY]?: OutputHandler };

/**
 * Redirects everything the package prints: matrices, error messages and warnings.
 * @param handler Called once for each line. Leave it out, or pass `null`, to print to the console again.
 * @returns The handler it replaces, to be restored later.
 */
export function setOutput(handler?: OutputHandler | null): OutputHandler | undefined {
  if (handler != null && typeof handler !== "function") {
    throw new TypeError("setOutput: handler must be a function that takes a line of text, or null.");
  }
  const previous = (globalThis as Settings)[KEY];
  (globalThis as Settings)[KEY] = handler ?? undefined;
  return previous;
}

/** Prints `text`, a line at a time, to the console or to the handler given to `setOutput`. */
export function printLine(text: string): void {
  const handler = (globalThis as Settings)[KEY] ?? console.log;
  for (const line of text.split("\n")) handler(line);
}
