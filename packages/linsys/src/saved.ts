// The formats of every package, on the families of this one.
import { bandFormats } from "@linsys/band/internal";
import { generalFormats, luFormat } from "@linsys/general/internal";
import { choleskyFormat, hermitianFormats, ldlFormat, pivotedFormat } from "@linsys/hermitian/internal";
import { rectangularObjects } from "@linsys/rectangular/internal";
import { factoredFormat, type ObjectFormats } from "@linsys/refine/internal";
import { sparseFormats, sparseObjects } from "@linsys/sparse/internal";
import { triangularFormats } from "@linsys/triangular/internal";
import { tridiagonalFormats } from "@linsys/tridiag/internal";
import { everyFamily } from "./detect.ts";
import { everyCholesky, everyLdl, everyLu } from "./named-factors.ts";

export const everyObject: ObjectFormats = () => {
  const formats = {
    ...generalFormats,
    ...hermitianFormats,
    ...bandFormats,
    ...tridiagonalFormats,
    ...triangularFormats,
    ...sparseFormats,
  };
  return {
    ...sparseObjects(),
    ...rectangularObjects(),
    factor: factoredFormat(everyFamily, formats),
    lu: luFormat(everyLu(), formats),
    cholesky: choleskyFormat(everyCholesky(), formats),
    ldl: ldlFormat(everyLdl(), formats),
    pivotedCholesky: pivotedFormat,
  };
};
