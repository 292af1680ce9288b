import { engage, type Workspace } from "@linsys/core/internal";
import {
  type Declared,
  declare,
  type Family,
  type Plan,
  planOf,
  termsPerRow,
  tightened,
} from "@linsys/refine/internal";
import { keptDiagonalMethod, keptTriangularMethod, triangularMethod } from "./substitution/method.ts";

/** For entries that are one triangle, within their tightest band. */
export function planTriangular(space: Workspace, declared: Declared): Plan {
  engage(space, declared.entries.rows * termsPerRow(declared.entries));
  return planOf(declared, triangularMethod);
}

export const planTightTriangle: Family["plan"] = (...call) => {
  const declared = declare(...call);
  return planTriangular(call[0], { ...declared, entries: tightened(declared.entries) });
};

export const triangularFamily: Family = {
  structures: ["triangular"],
  methods: [keptTriangularMethod, keptDiagonalMethod],
  plan: planTightTriangle,
};
