// How this package's factorizations are saved.
import { bandColumns, columnsData, columnsOf, fullColumns } from "@linsys/core/internal";
import {
  type FactorsFormat,
  type FactorsFormats,
  factoredFormat,
  KeptStorage,
  type ObjectFormats,
  readBand,
  readColumns,
  readWidths,
  writeBand,
} from "@linsys/refine/internal";
import type { BandCholeskyFactors } from "./cholesky/method.ts";
import { bandFamily } from "./family.ts";
import type { BandLuFactors } from "./lu/method.ts";
import type { BandQrFactors } from "./qr/method.ts";

const lu: FactorsFormat<BandLuFactors> = {
  write(out, f) {
    writeBand(out, "lu", columnsOf(f.lu));
    out.integers("pivots", f.pivots);
  },
  read(input, common) {
    const { n } = common;
    const band = readWidths(input, "lu", n);
    input.check("lu.below", band.below <= Math.min(band.above, Math.max(0, n - 1)));
    const pivots = input.swaps("pivots", n, n, band.below);
    return { ...common, lu: columnsData(readBand(input, "lu", common, band)), pivots };
  },
  fits: (f, { below, above }) => below === f.lu.below && below + above === f.lu.above,
};

const qr: FactorsFormat<BandQrFactors> = {
  write(out, { r, reflectors, n }) {
    writeBand(out, "r", columnsOf(r));
    writeBand(out, "reflectors", bandColumns(columnsOf(reflectors).view(), n, reflectors.rows - 1, 0));
  },
  read(input, common) {
    const { n } = common;
    const [upper, lower] = [readWidths(input, "r", n), readWidths(input, "reflectors", n)];
    input.check("r.below", upper.below === 0);
    input.check("reflectors", lower.above === 0 && lower.below <= upper.above, "has the wrong shape");
    const r = readBand(input, "r", common, upper);
    const reflectors = new KeptStorage().matrix(common, lower.below + 1, n);
    readColumns(input, "reflectors", common, lower, () => bandColumns(reflectors, n, lower.below, 0));
    return { ...common, r: columnsData(r), reflectors: columnsData(fullColumns(reflectors)) };
  },
  fits: ({ r, reflectors }, { below, above }) => below === reflectors.rows - 1 && below + above === r.above,
};

const cholesky: FactorsFormat<BandCholeskyFactors> = {
  write: (out, { lower }) => writeBand(out, "lower", columnsOf(lower)),
  read(input, common) {
    const band = readWidths(input, "lower", common.n);
    input.check("lower", band.above === 0 && band.below < Math.max(1, common.n), "has the wrong shape");
    return { ...common, lower: columnsData(readBand(input, "lower", common, band)) };
  },
  fits: ({ lower }, { below }) => below === lower.below,
};

export const bandFormats: FactorsFormats = { "band-lu": lu, "band-qr": qr, "band-cholesky": cholesky };

export const bandObjects: ObjectFormats = () => ({ factor: factoredFormat(bandFamily, bandFormats) });
