// LU of a cyclic tridiagonal matrix, which lists nothing but three diagonals and two corners.
import { byPrecision, inSpans, View } from "@linsys/core/internal";
import { entriesInBand, type Factors, factorsOf, type Method } from "@linsys/refine/internal";
import { type CyclicParts, loops, ROW } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

export interface CyclicFactors extends Factors {
  readonly parts: CyclicParts;
}

function cyclicOfKind(tag: string, kind: Method["kind"]): Method<CyclicFactors> {
  const definite = kind === "definite";
  return {
    tag,
    name: "cyclic",
    kind,
    nonzeros: ({ n }) => entriesInBand(n, { below: 2, above: 4 }),
    work: ({ entries }) => entries.rows,

    factor(space, { entries }, type, storage) {
      const { rows: n, complex } = entries;
      const parts = { n, complex, band: storage.array(type, ROW * n).fill(0), pivots: storage.integers(n) };
      const { load, eliminate } = loopsFor(type);
      entries.eachRun((run) => load(parts, run));
      const info = inSpans(space, 0, n, 1, (from, to) => eliminate(parts, from, to, definite), definite);
      return { ...factorsOf(this, n, type, info), parts };
    },

    solve(space, f, b, transpose) {
      const sign = f.complex && transpose === "conjugate" ? -1 : +f.complex;
      for (let j = 0; j < b.cols; j++)
        inSpans(space, 0, 2 * f.n, 1.5, (from, to) =>
          loopsFor(f).solve(f.parts, from, to, b.data, b.at(0, j), !!transpose, sign),
        );
    },

    determinant({ parts, complex, n }, product) {
      const width = complex ? 2 : 1;
      product.multiplyAll(new View(parts.band, complex, 2 * width, n, 1, ROW * width, 0));
      product.permute(parts.pivots, n);
    },
  };
}

export const cyclicMethod: Method<CyclicFactors> = /* @__PURE__ */ cyclicOfKind("cyclic", "general");
export const definiteCyclicMethod: Method<CyclicFactors> = /* @__PURE__ */ cyclicOfKind(
  "definite-cyclic",
  "definite",
);
