// Times the default solver of each library on the same real system.
import { toRows } from "@linsys/core/internal";
import { solve } from "linsys";
import { storedIn } from "linsys/internal";
import { Matrix, solve as solveByMlMatrix } from "ml-matrix";
import type { Problem, Progress, Race } from "../results.ts";

/** Browsers blur their clocks, so a round repeats a quick solve for this many milliseconds. */
const ROUND = 40;
const BUDGET = 1000;

/** The result, and the time of one call in the best round. */
function time<T>(run: () => T): [T, number] {
  const deadline = performance.now() + BUDGET;
  let best = Number.POSITIVE_INFINITY;
  let result: T;
  let calls = 1;
  do {
    const start = performance.now();
    result = run();
    for (let call = 1; call < calls; call++) run();
    const elapsed = performance.now() - start;
    if (elapsed < ROUND) calls *= 2;
    else best = Math.min(best, elapsed / calls);
  } while (performance.now() < deadline || best === Number.POSITIVE_INFINITY);
  return [result, best];
}

export function race(problem: Problem, show: (progress: Progress) => void): Race {
  // linsys gets plain rows, so it has to find the structure itself. ml-matrix gets its own class, ready made.
  const [a, b] = [problem.a, problem.b].map((parcel) => toRows(storedIn(parcel)) as number[][]);
  const [theirA, theirB] = [new Matrix(a), new Matrix(b)];
  const ourB = theirB.columns === 1 ? b.flat() : b;

  show({ stage: "Timing linsys" });
  const [ourX, linsys] = time(() => solve(a, ourB));
  show({ stage: "Timing ml-matrix" });
  const [theirX, mlMatrix] = time(() => solveByMlMatrix(theirA, theirB));

  const x = Matrix.from1DArray(theirX.rows, theirX.columns, ourX.flat());
  const difference = Matrix.sub(theirX, x).abs().max() / (Matrix.abs(x).max() || 1);
  return { linsys, mlMatrix, difference };
}
