// How this package's factorizations are saved.
import { columnsData, columnsOf } from "@linsys/core/internal";
import {
  type FactorsFormat,
  type FactorsFormats,
  factoredFormat,
  KeptStorage,
  type ObjectFormats,
  readColumns,
  readWidths,
  writeBand,
} from "@linsys/refine/internal";
import { triangularFamily } from "./family.ts";
import { diagonalMethod, roomForTriangle, type TriangleFactors } from "./substitution/method.ts";

/** Factors that outlive their call are a copy, which holds the ones of a unit diagonal. */
const triangular: FactorsFormat<TriangleFactors> = {
  write(out, { stored, byRows }) {
    out.flag("transposed", byRows);
    writeBand(out, "triangle", columnsOf(stored));
  },

  read(input, common) {
    const band = readWidths(input, "triangle", common.n);
    const { below, above } = band;
    const widest = common.tag === diagonalMethod.tag ? 0 : Math.max(0, common.n - 1);
    input.check("triangle", below * above === 0 && below + above <= widest, "has the wrong shape");
    const t = readColumns(input, "triangle", common, band, () =>
      roomForTriangle(band, common, new KeptStorage()),
    );
    const byRows = input.flag("transposed");
    return { ...common, stored: columnsData(t), upper: above > 0, unitDiagonal: false, byRows };
  },

  fits: ({ stored, byRows }, { below, above }) =>
    stored.below === (byRows ? above : below) && stored.above === (byRows ? below : above),
};

export const triangularFormats: FactorsFormats = { triangular, diagonal: triangular };

export const triangularObjects: ObjectFormats = () => ({
  factor: factoredFormat(triangularFamily, triangularFormats),
});
