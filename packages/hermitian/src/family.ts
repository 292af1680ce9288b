import { engage, type Workspace } from "@linsys/core/internal";
import { type Declared, declare, type Family, type Method, type Plan, planOf } from "@linsys/refine/internal";
import { keptLdlMethods, ldlMethod, symmetricLdlMethod } from "./bunch-kaufman/method.ts";
import { choleskyMethod, keptCholeskyMethod } from "./cholesky/method.ts";
import { triangleWork } from "./storage.ts";

const indefinite = ({ structure, stored }: Declared): Method =>
  structure === "symmetric" && stored.complex ? symmetricLdlMethod : ldlMethod;

function hasPositiveDiagonal({ stored }: Declared): boolean {
  for (let i = 0; i < stored.rows; i++) if (!(stored.re(i, i) > 0)) return false;
  return true;
}

/** Cholesky where the diagonal allows it, and Bunch-Kaufman where it does not or Cholesky fails. */
function chooseMethods(declared: Declared): Method[] {
  if (declared.structure === "positive-definite") return [choleskyMethod];
  const otherwise = indefinite(declared);
  return otherwise === ldlMethod && hasPositiveDiagonal(declared) ? [choleskyMethod, otherwise] : [otherwise];
}

export function planHermitian(space: Workspace, declared: Declared, choose = chooseMethods): Plan {
  engage(space, triangleWork(declared.entries.rows));
  return planOf(declared, ...choose(declared));
}

export const hermitianFamily: Family = {
  structures: ["hermitian", "symmetric", "positive-definite"],
  methods: /* @__PURE__ */ [keptCholeskyMethod as Method].concat(keptLdlMethods),
  plan: (...call) => planHermitian(call[0], declare(...call)),
};

/** Bunch-Kaufman alone. */
export function planLdl(space: Workspace, declared: Declared): Plan {
  return planHermitian(space, declared, () => [indefinite(declared)]);
}
