import { NE_NOERROR } from "./codes.ts";

/** Called when a function fails, with the message, the code and the function's name. */
export type NagErrorHandler = (message: string, code: number, name: string) => void;

/** The last argument of a C function, which receives its outcome. Without one, a failure throws. */
export class NagError {
  /** `NE_NOERROR`, or another `NE_` code. */
  code: number = NE_NOERROR;
  /** Whether a failure also prints its message. */
  print = false;
  /** Explains the latest outcome. */
  message = "";
  /** Called after a failure. */
  handler: NagErrorHandler | null = null;
  /** The positive INFO of a numerical failure, such as the index of a zero pivot. Otherwise 0. */
  errnum = 0;
}

/** In place of a `NagError`: a failure prints its message and throws. */
export const NAGERR_DEFAULT = null;

/** Clears `fail`, so that failures return without printing. */
export function INIT_FAIL(fail: NagError): void {
  Object.assign(fail, new NagError());
}

/** Clears `fail`, so that failures print their message and return. */
export function SET_FAIL(fail: NagError): void {
  Object.assign(fail, new NagError(), { print: true });
}
