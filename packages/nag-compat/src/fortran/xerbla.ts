import { currentHandler, replaceHandler } from "../runtime/handlers.ts";

/** Receives the routine's name in capitals and the position of its first illegal argument, from 1. */
export type XerblaHandler = (name: string, position: number) => void;

const HANDLER = /* @__PURE__ */ Symbol.for("@linsys/nag-compat/xerbla");

export function currentXerbla(): XerblaHandler | undefined {
  return currentHandler(HANDLER);
}

/**
 * Makes BLAS, LAPACK and F07 Fortran routines report an illegal argument to `handler` and return, in
 * place of throwing. INFO is then minus the argument's position. A wrong or short array still throws.
 * @param handler Leave it out, or pass `null`, to throw again.
 * @returns The handler it replaces.
 */
export function setXerbla(handler?: XerblaHandler | null): XerblaHandler | undefined {
  return replaceHandler("setXerbla", HANDLER, handler);
}
