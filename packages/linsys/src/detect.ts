// Picks the cheapest method that a matrix allows, by exact tests alone.
import { bandCholeskyMethod, bandFamily, bandLuMethod } from "@linsys/band/internal";
import { type Entries, eachEntry, within } from "@linsys/core/internal";
import { generalFamily } from "@linsys/general/internal";
import { hermitianFamily } from "@linsys/hermitian/internal";
import { type Declared, type Family, isSymmetric, type Method, tightened } from "@linsys/refine/internal";
import { diagonalMethod, triangularFamily } from "@linsys/triangular/internal";
import {
  cyclicMethod,
  definiteCyclicMethod,
  tridiagonalFamily,
  tridiagonalLdlMethod,
  tridiagonalLuMethod,
} from "@linsys/tridiag/internal";

type Plan = ReturnType<Family["plan"]>;

/** Whether the caller has said, by the storage or by `kl` and `ku`, that A is a band matrix. */
const isCompact = ({ storage, banded }: Declared): boolean =>
  banded || (storage !== "dense" && storage !== "packed");

/** Whether A is Hermitian with a positive diagonal, as every definite matrix is. */
function mayBeDefinite({ structure, stored }: Declared, entries: Entries): boolean {
  let positive = 0;
  eachEntry(within(entries, 0, 0), (_i, _j, re) => {
    if (re > 0) positive++;
  });
  if (positive < entries.rows) return false;
  return structure === "auto"
    ? isSymmetric(stored, true, entries)
    : structure !== "symmetric" || !stored.complex;
}

/** A method in linear time and memory. There is none for indefinite symmetric bands, so they go to LU. */
function planBand(declared: Declared, entries: Entries): Plan {
  const wide = entries.below > 1 || entries.above > 1;
  const [definite, general]: Method[] = !wide
    ? [tridiagonalLdlMethod, tridiagonalLuMethod]
    : declared.storage === "cyclic"
      ? [definiteCyclicMethod, cyclicMethod]
      : [bandCholeskyMethod, bandLuMethod];
  if (declared.structure === "positive-definite") return { method: definite, entries };
  return {
    method: mayBeDefinite(declared, entries) ? { ...definite, otherwise: general } : general,
    entries,
  };
}

function detect(declared: Declared): Plan {
  const { stored, storage } = declared;
  // Each scan leaves a general matrix after its first few entries.
  const entries = tightened(declared.entries);
  const { rows: n, below, above } = entries;
  if (storage === "cyclic" && Math.max(below, above) > 1) return planBand(declared, entries);
  if (below + above === 0) return { method: diagonalMethod, entries };
  if (below === 0 || above === 0) return triangularFamily.plan({ ...declared, entries });
  const narrow = (below + above === 2 && n > 2) || 2 * (below + above) < n;
  if (narrow || isCompact(declared)) return planBand(declared, entries);
  if (below === above) {
    if (isSymmetric(stored, true)) return hermitianFamily.plan({ ...declared, structure: "hermitian" });
    if (stored.complex && isSymmetric(stored, false))
      return hermitianFamily.plan({ ...declared, structure: "symmetric" });
  }
  return generalFamily.plan(declared);
}

function planSymmetric(declared: Declared): Plan {
  return isCompact(declared)
    ? planBand(declared, tightened(declared.entries))
    : hermitianFamily.plan(declared);
}

const PLANS: Record<Declared["structure"], Family["plan"]> = {
  auto: detect,
  general: (declared) => generalFamily.plan(declared),
  band: (declared) => bandFamily.plan(declared),
  tridiagonal: (declared) => tridiagonalFamily.plan(declared),
  triangular: (declared) => triangularFamily.plan(declared),
  hermitian: planSymmetric,
  symmetric: planSymmetric,
  "positive-definite": planSymmetric,
};

export const everyStructure: Family = {
  structures: /* @__PURE__ */ Object.keys(PLANS) as Declared["structure"][],
  plan: (declared) => PLANS[declared.structure](declared),
};
