// `lu`, `cholesky` and `ldl` of a package for full matrices take compact ones too, but not in silence.
import { isLinsysError, LinsysError } from "@linsys/core";
import { checkRoom, type Declared } from "@linsys/core/internal";
import { termsPerRow } from "../operator.ts";

/** Below this order, a full factorization takes about a millisecond. */
const NOTICEABLE = 256;

const warned = /* @__PURE__ */ new Set<string>();

/** Throws `too-large` if a compact matrix does not fit in full, and otherwise warns, once, if that is a waste. */
export function announceExpansion(
  caller: string,
  declared: Declared,
  advice = `Import ${caller} from "linsys", which keeps it compact.`,
): Declared {
  const { storage, entries } = declared;
  const n = entries.rows;
  if (storage === "dense" || storage === "packed" || n < NOTICEABLE || 2 * termsPerRow(entries) > n)
    return declared;
  const cause = `This ${caller} stores the ${storage} matrix a in full, as ${n}×${n}`;
  try {
    checkRoom(n * n * (entries.complex ? 2 : 1));
  } catch (error) {
    throw isLinsysError(error)
      ? new LinsysError(error.code, `${cause}, which does not fit. ${advice}`)
      : error;
  }
  if (!warned.has(advice)) console.warn(`linsys: ${cause}. ${advice}`);
  warned.add(advice);
  return declared;
}
