import { routineOf } from "../contenders/lapack.ts";
import { tileLoop } from "../contenders/tile-loop.ts";
import { Problem } from "../problem.ts";
import { race, rescaled } from "../race.ts";
import type { Group, Row } from "../row.ts";

const N = 1000;

function gemmRow(routine: string, complex: boolean, single: boolean): Row {
  return {
    name: `${routine}, n = ${N}`,
    against: "rate of the bare tile loop",
    target: 90,
    atLeast: true,
    unit: "%",
    async measure() {
      const gemm = await routineOf(routine);
      const problem = new Problem({ n: N, nrhs: N, complex });
      const [a, b, c] = [problem.a, problem.b, problem.b].map((x) =>
        single ? new Float32Array(x) : x.slice(),
      );
      const [one, zero] = [1, 0].map((re) => (complex ? { re, im: 0 } : re));
      const bare = tileLoop(single);
      const measurement = race({
        ours: {
          reset: () => c.fill(0),
          run: () => gemm("N", "N", N, N, N, one, a, N, b, N, zero, c, N),
          // B solves A X = C.
          check: () => problem.check(b, c, single ? 2 ** -23 : Number.EPSILON),
        },
        references: [bare],
      });
      const multiplications = (complex ? 4 : 1) * N ** 3;
      const note = `${((2 * multiplications) / (measurement.seconds ?? 0) / 1e9).toFixed(1)} GFLOP/s`;
      return {
        ...rescaled(measurement, (ratio) => (100 * multiplications) / bare.multiplications / ratio),
        note,
      };
    },
  };
}

export const gemm: Group = {
  name: "gemm",
  title: "The matrix product",
  rows: [
    gemmRow("dgemm", false, false),
    gemmRow("sgemm", false, true),
    gemmRow("zgemm", true, false),
    gemmRow("cgemm", true, true),
  ],
};
