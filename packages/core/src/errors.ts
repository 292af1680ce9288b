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
  | "parse";

const BRAND = /* @__PURE__ */ Symbol.for("linsys.error");

/** What every linsys package throws. Test for it with {@link isLinsysError}. */
export class LinsysError extends Error {
  override readonly name = "LinsysError";
  readonly code: LinsysErrorCode;
  /** For `singular` and `not-positive-definite`: the 0-based pivot at which it showed. */
  readonly index?: number;
  /** For `ill-conditioned`: the reciprocal condition number of the equilibrated matrix. */
  readonly rcond?: number;

  constructor(code: LinsysErrorCode, message: string, details: { index?: number; rcond?: number } = {}) {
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
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
