import {
  copyEntries,
  copyView,
  doubles,
  epsilon,
  makeDiagonalReal,
  norm,
  type Scaling,
  type View,
} from "@linsys/core/internal";
import { reciprocalCondition } from "@linsys/refine/internal";
import type { Floats } from "../runtime/routine.ts";
import type { LetterCell, SingleCell } from "../runtime/types.ts";
import { rounded, transposeOf } from "../runtime/views.ts";
import { type Bounds, storeBounds } from "./bounds.ts";
import { type Coefficients, type Factorization, solverOf, viewOfB, viewOfX } from "./family.ts";
import { chooseScaling, type Scales } from "./scales.ts";

interface Expert extends Bounds, Scales {
  fact: string;
  equed?: LetterCell;
  rcond: SingleCell;
  growth?: Floats;
}

/** The scales that `equed` says are in force, with ones on a side that is not scaled. */
function scalingOf({ n, equed, r, c, s }: Expert): Scaling | undefined {
  const letter = equed?.[0][0].toUpperCase() ?? "N";
  if (letter === "N") return undefined;
  const side = (scales: Floats | undefined, letters: string): Float64Array =>
    scales && letters.includes(letter) ? Float64Array.from(scales.subarray(0, n)) : doubles(n).fill(1);
  return { rows: side(s ?? r, "YRB"), cols: side(s ?? c, "YCB") };
}

function scaleRows(a: View, scales: Float64Array): void {
  copyEntries(a, a, { rows: scales, cols: doubles(a.cols).fill(1) });
}

/** The largest scale over the smallest. */
function spreadOf(scales: Float64Array): number {
  let [least, most] = [Number.POSITIVE_INFINITY, 0];
  for (const scale of scales) [least, most] = [Math.min(least, scale), Math.max(most, scale)];
  return most / least;
}

/** ?..svx */
export function expertDriver<Args, Matrix>(
  args: NoInfer<Args & Matrix> & Expert,
  method: Factorization<Args>,
  matrix: Coefficients<Matrix, Args>,
): number {
  const { n, fact, equed, rcond, growth } = args;
  const [b, x, transpose] = [viewOfB(args), viewOfX(args), transposeOf(args.trans)];
  const stored = fact === "E" ? matrix.stored?.(args) : undefined;
  if (equed && fact !== "F") equed[0] = stored ? chooseScaling(stored, args) : "N";

  // With Â = R A C, the system is Â (C⁻¹X) = R B, or Âᵀ (R⁻¹X) = C B.
  const scaling = scalingOf(args);
  if (scaling && stored) {
    copyEntries(stored, stored, scaling);
    if (args.s) makeDiagonalReal(stored);
  }
  if (scaling) scaleRows(b, transpose ? scaling.cols : scaling.rows);

  if (fact !== "F") matrix.copyToFactors(args);
  const info = fact === "F" ? 0 : method.factor(args);
  if (growth && matrix.growth) growth[0] = matrix.growth(args, info || n);
  rcond[0] = 0;
  if (info > 0) return info;

  const a = matrix.entries(args);
  const solver = solverOf<Args>(args, method);
  const kind = transpose ? "inf" : "one";
  const size = norm(a, kind);
  rcond[0] = rounded(args, reciprocalCondition(args.space, solver, size, kind));
  copyView(x, b);
  method.solve(args, x, transpose);
  storeBounds(args, a, solver, size);

  if (scaling && n > 0) {
    const scales = transpose ? scaling.rows : scaling.cols;
    scaleRows(x, scales);
    const spread = spreadOf(scales);
    for (let j = 0; j < x.cols; j++) args.ferr[j] *= spread;
  }
  // An estimate that is NaN also earns the warning.
  return rcond[0] >= epsilon(x.single) / 2 ? 0 : n + 1;
}
