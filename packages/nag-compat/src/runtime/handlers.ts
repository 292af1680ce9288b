// Handlers live on the global object, so that every copy of the package in a program, ESM or CJS, finds them.
import { LinsysError } from "@linsys/core";
import { show } from "./errors.ts";

type Host<Handler> = Record<symbol, Handler | undefined>;

export function currentHandler<Handler>(key: symbol): Handler | undefined {
  return (globalThis as Host<Handler>)[key];
}

/** Does the work of the public function `setter`. @returns The handler that is replaced. */
export function replaceHandler<Handler>(
  setter: string,
  key: symbol,
  handler?: Handler | null,
): Handler | undefined {
  if (handler != null && typeof handler !== "function") {
    throw new LinsysError(
      "argument",
      `${setter}: handler must be a function or null, but it is ${show(handler)}.`,
    );
  }
  const previous = currentHandler<Handler>(key);
  (globalThis as Host<Handler>)[key] = handler ?? undefined;
  return previous;
}
