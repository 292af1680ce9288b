import { isLinsysError } from "@linsys/core";

/** Whether an error says that memory ran out. */
export function isOutOfMemory(error: unknown): boolean {
  return isLinsysError(error)
    ? error.code === "too-large"
    : (error as Error | undefined)?.name === "RangeError";
}
