import { adoptSparse, type CompressedColumns, compress, isCompressed } from "@linsys/core/internal";
import {
  type Declared,
  declare,
  type FactorOptions,
  type Family,
  type Method,
  type Plan,
} from "@linsys/refine/internal";
import { rookSparseLuMethod, sparseLuMethod, strictSparseLuMethod } from "./lu/method.ts";
import { SparseOperator } from "./operator.ts";
import { readOrdering } from "./ordering/given.ts";

/** The methods for a matrix, of which the first that succeeds is used. */
export type ChooseMethods = (a: CompressedColumns, declared: Declared) => Method[];

const chooseMethods: ChooseMethods = () => [sparseLuMethod];

/** For a matrix in any storage. The zeros that a sparse one stores stay in its pattern, so that `refactor` meets the same. */
export function planSparse(declared: Declared, options: FactorOptions, choose = chooseMethods): Plan {
  const { stored, entries } = declared;
  const ordering = readOrdering(options.ordering, stored.rows);
  const a = isCompressed(entries) ? entries : compress(entries, isCompressed(stored));
  return { stored, a: new SparseOperator(a, ordering, declared), methods: choose(a, declared) };
}

export const sparseFamily: Family = {
  structures: ["auto", "general", "triangular", "hermitian", "symmetric", "positive-definite"],
  methods: [sparseLuMethod, strictSparseLuMethod, rookSparseLuMethod],
  options: { ordering: "any" },
  plan: (space, input, structure, options) =>
    planSparse(declare(space, adoptSparse("a", input), structure, options), options),
};
