// How this package's factorizations are saved.
import { type FactorsFormats, factoredFormat, type ObjectFormats } from "@linsys/refine/internal";
import { FactoredSparseCholesky, sparseCholeskyFamily } from "../cholesky/object.ts";
import { sparseFamily } from "../family.ts";
import { FactoredSparseLdl, sparseLdlFamily } from "../ldl/object.ts";
import { choleskyFactors, ldlFactors } from "./fronts.ts";
import { luFactors } from "./lu.ts";

export const sparseFormats: FactorsFormats = {
  "sparse-lu": luFactors,
  "sparse-lu-strict": luFactors,
  "sparse-lu-rook": luFactors,
  "sparse-cholesky": choleskyFactors,
  "sparse-ldl": ldlFactors,
  "sparse-symmetric-ldl": ldlFactors,
};

export const sparseObjects: ObjectFormats = () => ({
  factor: factoredFormat(sparseFamily, sparseFormats),
  sparseCholesky: factoredFormat(
    sparseCholeskyFamily(),
    sparseFormats,
    (options) => new FactoredSparseCholesky("restore", options),
  ),
  sparseLdl: factoredFormat(
    sparseLdlFamily(),
    sparseFormats,
    (options) => new FactoredSparseLdl("restore", options),
  ),
});
