// How this package's factorizations are saved.
import type { Entries, FloatArray } from "@linsys/core/internal";
import {
  type Factors,
  type FactorsFormat,
  type FactorsFormats,
  factoredFormat,
  type ObjectFormats,
  type Reader,
  type Writer,
} from "@linsys/refine/internal";
import { ROW } from "./cyclic/loops.ts";
import type { CyclicFactors } from "./cyclic/method.ts";
import { tridiagonalFamily } from "./family.ts";
import { twoEnded } from "./ldl/factor.ts";
import type { TridiagonalLdlFactors } from "./ldl/method.ts";
import type { TridiagonalLuFactors } from "./lu/method.ts";

/** The diagonal that lies `distance` from the main one. In memory each has room for n entries. */
function writeDiagonal(out: Writer, name: string, f: Factors, values: FloatArray, distance: number): void {
  out.floats(name, values, Math.max(0, f.n - distance) * (f.complex ? 2 : 1));
}

function readDiagonal(input: Reader, name: string, f: Factors, distance: number): FloatArray {
  return input.elements(name, f, Math.max(0, f.n - distance), f.n);
}

const isTridiagonal = (_f: Factors, { below, above }: Entries): boolean => below <= 1 && above <= 1;

const lu: FactorsFormat<TridiagonalLuFactors> = {
  write(out, f) {
    const { lower, diagonal, upper, fill, pivots } = f.parts;
    writeDiagonal(out, "lower", f, lower, 1);
    writeDiagonal(out, "diagonal", f, diagonal, 0);
    writeDiagonal(out, "upper", f, upper, 1);
    writeDiagonal(out, "fill", f, fill, 2);
    out.integers("pivots", pivots);
  },
  read(input, common) {
    const { n, complex } = common;
    const parts = {
      n,
      complex,
      lower: readDiagonal(input, "lower", common, 1),
      diagonal: readDiagonal(input, "diagonal", common, 0),
      upper: readDiagonal(input, "upper", common, 1),
      fill: readDiagonal(input, "fill", common, 2),
      pivots: input.swaps("pivots", n, n, 1),
    };
    return { ...common, parts };
  },
  fits: isTridiagonal,
};

const ldl: FactorsFormat<TridiagonalLdlFactors> = {
  write(out, f) {
    out.number("middle", f.middle);
    out.floats("diagonal", f.parts.diagonal, f.n);
    writeDiagonal(out, "multipliers", f, f.parts.offDiagonal, 1);
  },
  read(input, common) {
    const { n, complex } = common;
    const middle = input.whole("middle", -1, n);
    input.check("middle", middle === n - 1 || (!complex && middle === twoEnded(n)));
    const diagonal = readDiagonal(input, "diagonal", { ...common, complex: false }, 0);
    const offDiagonal = readDiagonal(input, "multipliers", common, 1);
    return { ...common, parts: { n, complex, diagonal, offDiagonal }, middle };
  },
  fits: isTridiagonal,
};

const cyclic: FactorsFormat<CyclicFactors> = {
  write(out, { parts }) {
    out.floats("band", parts.band);
    out.integers("pivots", parts.pivots);
  },
  read(input, common) {
    const { n, complex } = common;
    const band = input.elements("band", common, ROW * n);
    return { ...common, parts: { n, complex, band, pivots: input.swaps("pivots", n, n, 2) } };
  },
  fits({ n }, a) {
    let fits = true;
    a.eachRun(({ row, col, rowStep, colStep }) => {
      const distance = Math.abs(row - col);
      fits &&= rowStep === colStep && (distance <= 1 || distance === n - 1);
    });
    // A matrix with fewer rows than its five diagonals is kept in full.
    return fits || n < 5;
  },
};

export const tridiagonalFormats: FactorsFormats = {
  "tridiagonal-lu": lu,
  "tridiagonal-ldl": ldl,
  cyclic,
  "definite-cyclic": cyclic,
};

export const tridiagonalObjects: ObjectFormats = () => ({
  factor: factoredFormat(tridiagonalFamily, tridiagonalFormats),
});
