// How this package's factorizations are saved.
import { type Columns, columnsData, columnsOf, doubleType, fullColumns } from "@linsys/core/internal";
import {
  type Factors,
  type FactorsFormat,
  type FactorsFormats,
  factoredFormat,
  type KeptFormat,
  type KeptTriangle,
  type ObjectFormat,
  type ObjectFormats,
  type Reader,
  readBand,
  readColumns,
  readTriangle,
  writeColumns,
  writeTriangle,
} from "@linsys/refine/internal";
import { type LdlFactors, ldlMethod } from "./bunch-kaufman/method.ts";
import { FactoredLdl, ldlFamily } from "./bunch-kaufman/object.ts";
import type { CholeskyFactors } from "./cholesky/method.ts";
import { choleskyFamily } from "./cholesky/object.ts";
import { ChangingCholesky } from "./cholesky-update/object.ts";
import { FRESH, roomyMatrix, upperBeside, withOrder } from "./cholesky-update/storage.ts";
import { hermitianFamily } from "./family.ts";
import type { PivotedFactors } from "./pivoted-cholesky/method.ts";
import { pivotedObject } from "./pivoted-cholesky/object.ts";

/** `full` gives the storage of a triangle that is not packed. */
function lowerTriangle(full?: (common: Factors) => Columns): FactorsFormat<CholeskyFactors> {
  return {
    write: (out, { lower }) => writeTriangle(out, "lower", columnsOf(lower), false),
    read: (input, common) => ({
      ...common,
      lower: columnsData(readTriangle(input, "lower", common, common.n, false, full && (() => full(common)))),
    }),
  };
}

const cholesky = /* @__PURE__ */ lowerTriangle();

/** Each block takes a row from its own last one on, and a block of order 2 lists it twice, negated. */
function readBlockPivots(input: Reader, n: number): Int32Array {
  const pivots = input.integers("pivots", n);
  for (let k = 0; k < n; k++) {
    const entry = pivots[k];
    if (entry < 0) k++;
    const row = Math.abs(entry);
    if (pivots[k] !== entry || row <= k || row > n)
      input.check("pivots", false, `has a pivot out of range at ${k}`);
  }
  return pivots;
}

const ldl: FactorsFormat<LdlFactors> = {
  write(out, f) {
    cholesky.write(out, f);
    out.integers("pivots", f.pivots);
  },
  read: (input, common) => ({
    ...cholesky.read(input, common),
    pivots: readBlockPivots(input, common.n),
    hermitian: common.tag === ldlMethod.tag,
  }),
};

export const hermitianFormats: FactorsFormats = { cholesky, ldl, "symmetric-ldl": ldl };

/** The A of a factor that can be changed: its upper triangle, whole or as a `band` as wide as L. */
function changingMatrix(band: boolean): KeptFormat<KeptTriangle> {
  return {
    write(out, { upper, low, drift, peak, idle }) {
      for (const [name, t] of Object.entries({ a: upper, "a.low": low })) {
        if (t && band) writeColumns(out, name, columnsOf(t));
        else if (t) writeTriangle(out, name, columnsOf(t), true);
      }
      out.floats("a.drift", drift);
      out.floats("a.peak", peak);
      out.flag("a.idle", !!idle);
    },

    read(input, factors) {
      const [{ n, lower }, type] = [factors as CholeskyFactors, doubleType(factors.complex)];
      const beside = (): Columns => upperBeside(columnsOf(lower), FRESH);
      const upper = (name: string): Columns =>
        band
          ? readBand(input, name, type, { rows: n, cols: n, below: 0, above: lower.below })
          : withOrder(
              readTriangle(input, name, type, n, true, name === "a" && !lower.curve ? beside : undefined),
              true,
              n,
            );
      const perRow = (name: string) => input.elements(name, doubleType(false), n) as Float64Array;
      input.checkFinite("a.low");
      return {
        tag: "triangle",
        upper: columnsData(upper("a")),
        low: input.optional("a.low", (name) => columnsData(upper(name))),
        drift: input.optional("a.drift", perRow),
        peak: input.optional("a.peak", perRow),
        idle: input.flag("a.idle"),
      };
    },
  };
}

/** The format of what `cholesky` returns. */
export function choleskyFormat(family: typeof choleskyFamily, formats: FactorsFormats): ObjectFormat {
  const roomy = lowerTriangle((common) => fullColumns(roomyMatrix(FRESH, common, common.n)));
  const changing = {
    ...formats,
    cholesky: { ...roomy, kept: { triangle: changingMatrix(false) } },
    "band-cholesky": { ...formats["band-cholesky"], kept: { triangle: changingMatrix(true) } },
  };
  return factoredFormat(family, changing, (options) => new ChangingCholesky("restore", family, options));
}

/** The format of what `ldl` returns. */
export function ldlFormat(family: typeof ldlFamily, formats: FactorsFormats): ObjectFormat {
  return factoredFormat(family, formats, (options) => new FactoredLdl("restore", family, options));
}

export const pivotedFormat: ObjectFormat<object> = {
  save(out, f) {
    const { order, lower, leading, tolerance, rounded } = (f as { linsysPivoted: PivotedFactors })
      .linsysPivoted;
    out.size("n", lower.rows);
    out.number("rank", lower.cols);
    out.flag("complex", lower.complex);
    out.number("tolerance", tolerance);
    out.flag("rounded", rounded);
    out.integers("permutation", order);
    writeColumns(out, "lower", columnsOf(lower).withBand(lower.below, 0));
    writeTriangle(out, "leading", columnsOf(leading), true);
    return out.finish();
  },

  open(input) {
    const n = input.size("n");
    const [rank, type] = [input.whole("rank", 0, n), doubleType(input.flag("complex"))];
    input.checkFinite("lower");
    input.checkFinite("leading");
    return pivotedObject({
      order: input.permutation("permutation", n),
      lower: columnsData(readColumns(input, "lower", type, { rows: n, cols: rank, below: n, above: 0 })),
      leading: columnsData(readTriangle(input, "leading", type, rank, true)),
      tolerance: input.number("tolerance"),
      rounded: input.flag("rounded"),
    });
  },
};

export const hermitianObjects: ObjectFormats = () => ({
  factor: factoredFormat(hermitianFamily, hermitianFormats),
  cholesky: choleskyFormat(choleskyFamily, hermitianFormats),
  ldl: ldlFormat(ldlFamily, hermitianFormats),
  pivotedCholesky: pivotedFormat,
});
