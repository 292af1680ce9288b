import { LinsysError } from "@linsys/core";

/** Receives the routine's name in capitals and the position of its first illegal argument, from 1. */
export type XerblaHandler = (name: string, position: number) => void;

/** Every copy of the package in a program, ESM or CJS, finds the handler here. */
const HANDLER = /* @__PURE__ */ Symbol.for("@linsys/nag-compat/xerbla");
type Host = { [HANDLER]?: XerblaHandler };

export function currentXerbla(): XerblaHandler | undefined {
  return (globalThis as Host)[HANDLER];
}

/**
 * Makes BLAS, LAPACK and F07 Fortran routines report an illegal argument to `handler` and return, in
 * place of throwing. INFO is then minus the argument's position. A wrong or short array still throws.
 * @param handler Leave it out, or pass `null`, to throw again.
 * @returns The handler it replaces.
 */
export function setXerbla(handler?: XerblaHandler | null): XerblaHandler | undefined {
  if (handler != null && typeof handler !== "function") {
    throw new LinsysError("argument", "setXerbla: handler must be a function, or null.");
  }
  const previous = currentXerbla();
  (globalThis as Host)[HANDLER] = handler ?? undefined;
  return previous;
}
