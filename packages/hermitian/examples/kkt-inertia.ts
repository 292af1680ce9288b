// A quadratic with equality constraints. The inertia of its KKT matrix says whether the stationary point is a minimum.
import { ldl } from "@linsys/hermitian";

/** The x that minimises ½ xᵀH x + gᵀx subject to C x = d, or `undefined` if there is no single minimum. */
export function minimise(h: number[][], g: number[], c: number[][], d: number[]): number[] | undefined {
  const f = ldl([
    ...h.map((row, i) => [...row, ...c.map((constraint) => constraint[i])]),
    ...c.map((constraint) => [...constraint, ...d.map(() => 0)]),
  ]);
  // H is definite along the constraints exactly when each unknown gives a positive eigenvalue, and each constraint a negative one.
  const { positive, negative } = f.inertia;
  if (positive !== g.length || negative !== d.length) return undefined;
  return f.solve([...g.map((value) => -value), ...d]).slice(0, g.length);
}
