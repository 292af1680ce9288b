// How this package's factorizations are saved.
import { columnsData, columnsOf, doubleType } from "@linsys/core/internal";
import {
  type Factors,
  type FactorsFormat,
  type FactorsFormats,
  factoredFormat,
  factorsOf,
  type ObjectFormat,
  type ObjectFormats,
  type Reader,
  readFull,
  readOptions,
  writeColumns,
  writeOptions,
} from "@linsys/refine/internal";
import { generalFamily } from "./family.ts";
import { type LuFactors, luMethod } from "./lu/method.ts";
import { FactoredLu, luFamily } from "./lu/object.ts";

function readLu(input: Reader, common: Factors, cols = common.n): LuFactors {
  const { n } = common;
  const lu = columnsData(readFull(input, "lu", common, n, cols));
  return { ...common, lu, pivots: input.swaps("pivots", Math.min(n, cols), n) };
}

const lu: FactorsFormat<LuFactors> = {
  write(out, f) {
    writeColumns(out, "lu", columnsOf(f.lu));
    out.integers("pivots", f.pivots);
    out.integers("columnPivots", f.columnPivots);
  },
  read: (input, common) => readLu(input, common),
};

const rook: FactorsFormat<LuFactors> = {
  write: (out, f) => lu.write(out, f),
  read: (input, common) => ({
    ...readLu(input, common),
    columnPivots: input.swaps("columnPivots", common.n),
  }),
};

export const generalFormats: FactorsFormats = { lu, "rook-lu": rook };

/** The format of what `lu` returns. That of a matrix which is not square has only its options and its factors. */
export function luFormat(family: typeof luFamily, formats: FactorsFormats): ObjectFormat<FactoredLu> {
  const square = factoredFormat(family, formats, (options) => new FactoredLu("restore", family, options));
  return {
    save(out, f) {
      const factors = f.linsysRectangular as LuFactors | undefined;
      if (!factors) return square.save(out, f);
      writeOptions(out, f.linsysOptions);
      out.size("rows", factors.lu.rows);
      out.size("cols", factors.lu.cols);
      out.flag("complex", factors.complex);
      out.number("info", factors.info);
      lu.write(out, factors);
      return out.finish();
    },

    open(input) {
      if (!input.has("rows")) return square.open(input) as FactoredLu;
      const f = new FactoredLu("restore", family, readOptions(input, family));
      const [rows, cols, type] = [input.size("rows"), input.size("cols"), doubleType(input.flag("complex"))];
      const info = input.whole("info", 0, Math.min(rows, cols));
      f.linsysRectangular = readLu(input, factorsOf(luMethod, rows, type, info), cols);
      return f;
    },
  };
}

export const generalObjects: ObjectFormats = () => ({
  factor: factoredFormat(generalFamily, generalFormats),
  lu: luFormat(luFamily, generalFormats),
});
