import { LinsysError } from "@linsys/core";
import { type Family, tightened } from "@linsys/refine/internal";
import { bandCholeskyMethod } from "./cholesky/method.ts";
import { bandLuMethod } from "./lu/method.ts";

/** Up to this order a cyclic matrix is cheap even as a band of full width. */
const SMALL_CYCLE = 200;

export const bandFamily: Family = {
  structures: ["band", "positive-definite"],
  plan(declared) {
    const entries = tightened(declared.entries);
    const { rows: n, below, above } = entries;
    if (declared.storage === "cyclic" && n > SMALL_CYCLE && Math.max(below, above) > 1) {
      throw new LinsysError(
        "structure",
        `a has corner entries, so its band is the whole ${n}×${n} matrix. @linsys/tridiag solves cyclic systems in linear time.`,
      );
    }
    return {
      method: declared.structure === "positive-definite" ? bandCholeskyMethod : bandLuMethod,
      entries,
    };
  },
};
