/** Why a call failed. Later releases may add codes. */
export type LinsysErrorCode =
  | "singular"
  | "not-positive-definite"
  | "ill-conditioned"
  | "non-finite"
  | "shape"
  | "structure"
  | "argument"
  | "too-large"
  | "parse"
  | "worker";

const BRAND = /* @__PURE__ */ Symbol.for("linsys.error");

/** What every linsys package throws. Test for it with {@link isLinsysError}. */
export class LinsysError extends Error {
  override readonly name = "LinsysError";
  readonly code: LinsysErrorCode;
  /** For `singular` and `not-positive-definite`: the 0-based row or column of A at which it showed. */
  readonly index?: number;
  /** For `ill-conditioned`: the reciprocal condition number of the equilibrated matrix. */
  readonly rcond?: number;
  /** For `singular` and `ill-conditioned`: up to ten of the unknowns that are least determined, 0-based and ascending. */
  readonly unknowns?: number[];

  constructor(
    code: LinsysErrorCode,
    message: string,
    details: { index?: number; rcond?: number; unknowns?: number[] } = {},
  ) {
    super(message);
    this.code = code;
    Object.assign(this, details);
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** Whether `error` comes from linsys. Unlike `instanceof`, it works across realms, builds and versions. */
export function isLinsysError(error: unknown): error is LinsysError {
  return typeof error === "object" && error !== null && BRAND in error;
}

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object" || value === null) return String(value);
  const kind = (value as Map<unknown, unknown>)[Symbol.toStringTag];
  return typeof kind === "string" ? `of type ${kind}` : "an object";
}

/** The object of a method call. Throws `argument` if the method was taken off it, as by `const { solve } = f`. */
export function receiver<T>(self: T, type: abstract new (...args: never) => unknown): T {
  if (self instanceof type) return self;
  throw new LinsysError(
    "argument",
    "This method was called without its object. Call it on the object, as in f.solve(b), or bind it.",
  );
}
