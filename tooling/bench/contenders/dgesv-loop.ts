import { spawnSync } from "node:child_process";
import { join } from "node:path";
import koffi from "koffi";
import { thisRun } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import { inPlace } from "./lapack.ts";
import { openBlas } from "./openblas.ts";

/** OpenBLAS on each diagonal block in turn, called from C. Without OpenBLAS or a C compiler there is none. */
export function dgesvLoop(problem: Problem, order: number): Contender[] {
  const library = openBlas();
  const { root, scratch } = thisRun();
  const [source, compiled] = [
    join(root, "tooling/bench/contenders/dgesv-loop.c"),
    join(scratch, "dgesv-loop.so"),
  ];
  if (!library || spawnSync("cc", ["-O2", "-shared", "-fPIC", "-o", compiled, source, "-ldl"]).status !== 0)
    return [];
  const loop = koffi.load(compiled).func("int dgesv_loop(const char *, int, int, void *, void *)");
  return [
    inPlace(problem, (input, x) => {
      const a = input(problem.blocks(order, "column-major"));
      return () => loop(library.path, order, problem.n / order, a, x);
    }),
  ];
}
