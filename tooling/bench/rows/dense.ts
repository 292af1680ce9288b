import { openBlasGemm, ourMultiply } from "../contenders/gemm.ts";
import { openBlasDrivers } from "../contenders/lapack.ts";
import { denseSolve } from "../contenders/linsys.ts";
import type { Group } from "../row.ts";
import { driverRow, gemmRow } from "./routine-rows.ts";
import { inTable, timedRow } from "./timed-row.ts";

/** The addon's targets. */
const on = (avx512: number, avx2: number) => ({ target: { avx512, avx2 } });

export const dense: Group = {
  name: "dense",
  title: "Dense work",
  rows: [
    inTable("dense", driverRow("dgesv", 64, on(0.8, 0.9))),
    driverRow("dgesv", 256, on(0.7, 0.95)),
    inTable("dense", driverRow("dgesv", 1000, on(0.75, 1.05))),
    inTable("dense", driverRow("dgesv", 2000, on(0.8, 1.05))),
    inTable("dense", driverRow("zgesv", 1000, on(0.95, 1.1))),
    driverRow("dposv", 64, on(1, 1)),
    driverRow("dsysv", 64, on(1, 1)),
    inTable("dense", driverRow("dposv", 2000, on(0.9, 1.05))),
    inTable("dense", driverRow("dsysv", 2000, on(0.9, 1.05))),
    driverRow("zhesv", 1000, on(0.9, 1.05)),
    inTable("dense", driverRow("dsgesv", 2000, { ...on(0.55, 0.65), against: "dgesv" })),
    inTable("compact", driverRow("dppsv", 2000, on(0.3, 0.35))),
    driverRow("dspsv", 2000, on(0.3, 0.35)),
    inTable("compact", driverRow("dgbsv", 2e4, { ...on(0.7, 0.8), bandwidth: 100 })),
    inTable("dense", gemmRow("dgemm", 1000, on(1.1, 1.1).target)),
    timedRow({
      name: "multiply, two matrices, n = 1000",
      against: "OpenBLAS dgemm",
      ...on(1.1, 1.1),
      shape: { n: 1000, nrhs: 1000 },
      ours: ourMultiply,
      references: (problem) => openBlasGemm("dgemm", problem),
    }),
    timedRow({
      name: "checked solve, n = 1000",
      against: "OpenBLAS dgesv",
      ...on(1.15, 1.4),
      table: "dense",
      shape: { n: 1000 },
      ours: denseSolve,
      references: (problem) => openBlasDrivers("dgesv", problem),
    }),
  ],
};
