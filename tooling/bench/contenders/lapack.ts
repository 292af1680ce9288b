// LAPACK's drivers as contenders. One argument list serves nag-compat and OpenBLAS.
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import { type Argument, openBlas } from "./openblas.ts";

export type Uplo = "L" | "U";

/** What an argument list is made from. */
interface Parts {
  problem: Problem;
  n: number;
  nrhs: number;
  uplo: Uplo;
  /** Marks an array that the routine overwrites, and returns a copy of it. */
  input<A extends Float64Array | Int32Array>(values: A): A;
  ipiv: Int32Array;
  /** Holds B on entry and X on exit. */
  x: Float64Array;
}

const RCOND = 1e-12;

const reals = (count: number): Float64Array => new Float64Array(count);
const diagonals = ({ problem }: Parts): Float64Array[] => [-1, 0, 1].map((k) => problem.diagonal(k));

/** The band array with `above` rows above the diagonal and `below` under it, then its leading dimension. */
function bandArray({ problem, n, input }: Parts, above: number, below: number): Argument[] {
  const rows = above + below + 1;
  const place = (i: number, j: number): number =>
    i - j > below || j - i > above ? -1 : above + i - j + j * rows;
  return [input(problem.store(rows * n, place)), rows];
}

function indefinite({ problem, n, nrhs, uplo, input, ipiv, x }: Parts): Argument[] {
  return [uplo, n, nrhs, input(problem.a), n, ipiv, x, n, reals(128 * n), 64 * n];
}

function packedIndefinite({ problem, n, nrhs, uplo, input, ipiv, x }: Parts): Argument[] {
  return [uplo, n, nrhs, input(problem.packed(uplo === "L")), ipiv, x, n];
}

/** The start of a least-squares driver's list. */
function tallSystem({ problem, n, nrhs, input, x }: Parts): Argument[] {
  return [problem.m, n, nrhs, input(problem.a), problem.m, x, problem.m];
}

const ampleWork = (n: number): Argument[] => [reals(300 * n + 5000), 300 * n + 5000];

/** By the routine's name without its first letter. */
const ARGUMENTS: Record<string, (parts: Parts) => Argument[]> = {
  gesv: ({ problem, n, nrhs, input, ipiv, x }) => [n, nrhs, input(problem.a), n, ipiv, x, n],
  posv: ({ problem, n, nrhs, uplo, input, x }) => [uplo, n, nrhs, input(problem.a), n, x, n],
  ppsv: ({ problem, n, nrhs, uplo, input, x }) => [uplo, n, nrhs, input(problem.packed(uplo === "L")), x, n],
  gels: (parts) => ["N", ...tallSystem(parts), ...ampleWork(parts.n)],
  gelsy(parts) {
    const [jpvt, rank] = [parts.input(parts.ipiv), new Int32Array(1)];
    return [...tallSystem(parts), jpvt, RCOND, rank, ...ampleWork(parts.n)];
  },
  gelsd(parts) {
    const { n } = parts;
    return [
      ...tallSystem(parts),
      reals(n),
      RCOND,
      new Int32Array(1),
      ...ampleWork(n),
      new Int32Array(100 * n),
    ];
  },
  sysv: indefinite,
  hesv: indefinite,
  spsv: packedIndefinite,
  hpsv: packedIndefinite,
  gtsv: (parts) => [parts.n, parts.nrhs, ...diagonals(parts).map(parts.input), parts.x, parts.n],
  ptsv: ({ problem, n, nrhs, input, x }) => [
    n,
    nrhs,
    input(problem.diagonal(0)),
    input(problem.diagonal(-1)),
    x,
    n,
  ],
  gbsv(parts) {
    const { problem, n, nrhs, ipiv, x } = parts;
    const k = problem.bandwidth;
    return [n, k, k, nrhs, ...bandArray(parts, 2 * k, k), ipiv, x, n];
  },
  pbsv(parts) {
    const { problem, n, nrhs, uplo, x } = parts;
    const k = problem.bandwidth;
    return [uplo, n, k, nrhs, ...(uplo === "L" ? bandArray(parts, 0, k) : bandArray(parts, k, 0)), x, n];
  },
  sgesv({ problem, n, nrhs, input, ipiv, x }) {
    const workspace = [reals(n * nrhs), new Float32Array(n * (n + nrhs)), new Int32Array(1)];
    return [n, nrhs, input(problem.a), n, ipiv, problem.b, n, x, n, ...workspace];
  },
  gtsvx(parts) {
    const { problem, n, nrhs, ipiv, x } = parts;
    const [factors, bounds] = [[n, n, n, n].map(reals), [1, nrhs, nrhs].map(reals)];
    const workspace = [reals(3 * n), new Int32Array(n)];
    return [
      "N",
      "N",
      n,
      nrhs,
      ...diagonals(parts),
      ...factors,
      ipiv,
      problem.b,
      n,
      x,
      n,
      ...bounds,
      ...workspace,
    ];
  },
  "04faf"({ problem, n, input, x }) {
    const offDiagonal = problem.store(n, (i, j) => (i === j + 1 ? i : -1));
    return [0, n, input(problem.diagonal(0)), input(offDiagonal), x, new Int32Array(1)];
  },
};

/** A contender that overwrites its inputs. `prepare` returns the call, which gives INFO and leaves the solution in x. */
export function inPlace(
  problem: Problem,
  prepare: (input: Parts["input"], x: Float64Array) => () => unknown,
): Contender {
  const inputs: [copy: Float64Array | Int32Array, original: ArrayLike<number>][] = [];
  const input: Parts["input"] = (values) => {
    const copy = values.slice() as typeof values;
    inputs.push([copy, values]);
    return copy;
  };
  const x = input(problem.b);
  const call = prepare(input, x);
  let info: unknown;
  return {
    reset() {
      for (const [copy, original] of inputs) copy.set(original);
    },
    run() {
      info = call();
    },
    check() {
      if (info !== 0) throw new Error(`INFO is ${info}`);
      problem.check(x);
    },
  };
}

function driver(
  name: string,
  problem: Problem,
  uplo: Uplo,
  bind: (args: Argument[]) => () => unknown,
): Contender {
  const { n, nrhs } = problem;
  const list = ARGUMENTS[name.slice(1)];
  return inPlace(problem, (input, x) =>
    bind(list({ problem, n, nrhs, uplo, input, ipiv: new Int32Array(n), x })),
  );
}

/** An export of @linsys/nag-compat. */
export async function routineOf(name: string): Promise<(...args: unknown[]) => unknown> {
  const routine = (await load("nag-compat"))[name];
  if (!routine) throw new Error(`@linsys/nag-compat does not export ${name}`);
  return routine;
}

export async function ourDriver(name: string, problem: Problem, uplo: Uplo = "L"): Promise<Contender> {
  const routine = await routineOf(name);
  return driver(name, problem, uplo, (args) => () => routine(...args));
}

/** OpenBLAS's substitution, with factors that it has found beforehand. */
export function openBlasSubstitution(problem: Problem): Contender[] {
  const library = openBlas();
  if (!library) return [];
  const { n, nrhs } = problem;
  const [factors, ipiv] = [problem.a.slice(), new Int32Array(n)];
  library.bind("dgetrf", [n, n, factors, n, ipiv])();
  return [inPlace(problem, (_, x) => library.bind("dgetrs", ["N", n, nrhs, factors, n, ipiv, x, n]))];
}

/** OpenBLAS's routine, on both triangles if it takes one. Without OpenBLAS there is none. */
export function openBlasDrivers(name: string, problem: Problem): Contender[] {
  const library = openBlas();
  if (!library) return [];
  const triangles: Uplo[] = /^.(po|pp|pb|sy|sp|he|hp)/.test(name) ? ["L", "U"] : ["L"];
  return triangles.map((uplo) => driver(name, problem, uplo, (args) => library.bind(name, args)));
}
