// Higham's estimator of ‖A‖₁ (ACM TOMS 14, 1988) by reverse communication. The caller holds all of its state.
import { modulus, smallestNormal } from "@linsys/core/internal";
import { argumentError } from "../runtime/errors.ts";
import type { Floats } from "../runtime/routine.ts";
import type { IntegerCell, SingleCell } from "../runtime/types.ts";
import { elementType, rounded, type Sized } from "../runtime/views.ts";

interface Estimation extends Sized {
  v: Floats;
  x: Floats;
  /** The signs of the latest A x. A complex routine has none. */
  isgn?: Int32Array;
  est: SingleCell;
  kase: IntegerCell;
  /** The stage, the column that is being tried (from 1), and the count of iterations. */
  isave: Int32Array;
}

// The stages, named for the vector that the caller has been asked to multiply. Aᴴ multiplies signs, and A the others.
const MEAN = 1;
const FIRST_SIGNS = 2;
const COLUMN = 3;
const SIGNS = 4;
const ALTERNATING = 5;
const DONE = 0;

const MOST_ITERATIONS = 5;

const widthOf = ({ isgn }: Estimation): number => (isgn ? 1 : 2);

function sizeAt({ x, isgn }: Estimation, i: number): number {
  return isgn ? Math.abs(x[i]) : modulus(x[2 * i], x[2 * i + 1]);
}

function normOfX(args: Estimation): number {
  let sum = 0;
  for (let i = 0; i < args.n; i++) sum += sizeAt(args, i);
  return sum;
}

function fillX(args: Estimation, entry: (i: number) => number): void {
  const width = widthOf(args);
  args.x.fill(0, 0, width * args.n);
  for (let i = 0; i < args.n; i++) args.x[width * i] = entry(i);
}

/** Takes x = A w, with ‖x‖₁ / ‖w‖₁ = `estimate`, as the answer so far. */
function accept(args: Estimation, estimate: number): void {
  args.v.set(args.x.subarray(0, widthOf(args) * args.n));
  args.est[0] = rounded(args, estimate);
}

/** x ← sign(x). @returns Whether real signs are the same as the time before. */
function takeSigns(args: Estimation): boolean {
  const { n, x, isgn } = args;
  let same = isgn !== undefined;
  for (let i = 0; i < n; i++) {
    if (isgn) {
      x[i] = x[i] >= 0 ? 1 : -1;
      same &&= isgn[i] === x[i];
      isgn[i] = x[i];
    } else {
      const size = sizeAt(args, i);
      const negligible = !(size > smallestNormal(elementType(args).single));
      [x[2 * i], x[2 * i + 1]] = negligible ? [1, 0] : [x[2 * i] / size, x[2 * i + 1] / size];
    }
  }
  return same;
}

/** The first index at which the gradient x is largest. */
function steepest(args: Estimation): number {
  let best = 0;
  for (let i = 1; i < args.n; i++) if (sizeAt(args, i) > sizeAt(args, best)) best = i;
  return best;
}

function tryColumn(args: Estimation, j: number, iteration: number): number {
  args.isave.set([j + 1, iteration], 1);
  fillX(args, (i) => (i === j ? 1 : 0));
  return COLUMN;
}

/** A last trial, for the matrices on which the ascent stops early. Its 1-norm is 3n/2. */
function tryAlternating(args: Estimation): number {
  fillX(args, (i) => (i % 2 === 0 ? 1 : -1) * (1 + i / (args.n - 1)));
  return ALTERNATING;
}

/** Uses the product in x, and puts the next vector there. @returns The next stage. */
function advance(args: Estimation): number {
  const { n, x, est, isgn, isave } = args;
  const [stage, column, iteration] = isave;
  if (stage === MEAN) {
    accept(args, normOfX(args));
    if (n === 1) return DONE;
    takeSigns(args);
    return FIRST_SIGNS;
  }
  if (stage === FIRST_SIGNS) return tryColumn(args, steepest(args), 2);
  if (stage === COLUMN) {
    const before = est[0];
    accept(args, normOfX(args));
    return takeSigns(args) || est[0] <= before ? tryAlternating(args) : SIGNS;
  }
  if (stage === SIGNS) {
    const j = steepest(args);
    const atMaximum = (isgn ? x[column - 1] : sizeAt(args, column - 1)) === sizeAt(args, j);
    return atMaximum || iteration >= MOST_ITERATIONS
      ? tryAlternating(args)
      : tryColumn(args, j, iteration + 1);
  }
  const estimate = 2 * (normOfX(args) / (3 * n));
  if (estimate > est[0]) accept(args, estimate);
  return DONE;
}

/** ?lacn2 */
export function estimateNorm(args: Estimation): void {
  const { n, kase, isave } = args;
  let stage = MEAN;
  if (n === 0) [args.est[0], stage] = [0, DONE];
  else if (kase[0] === 0) fillX(args, () => 1 / n);
  else if (isave[0] >= MEAN && isave[0] <= ALTERNATING) stage = advance(args);
  else {
    const text = `kase[0] = ${kase[0]}, but it must be 0 at the start, and after that isave must be left as it is`;
    throw argumentError(`${args.precision}lacn2`, args.isgn ? 6 : 5, text);
  }
  if (stage !== DONE) isave[0] = stage;
  kase[0] = stage === DONE ? 0 : stage === FIRST_SIGNS || stage === SIGNS ? 2 : 1;
}
