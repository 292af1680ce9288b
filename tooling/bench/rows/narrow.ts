import { openBlasDrivers } from "../contenders/lapack.ts";
import { compactSolve } from "../contenders/linsys.ts";
import type { Group } from "../row.ts";
import { driverRow, shapeFor } from "./routine-rows.ts";
import { inTable, timedRow } from "./timed-row.ts";

export const narrow: Group = {
  name: "narrow",
  title: "Tridiagonal and narrow-band systems",
  rows: [
    inTable("compact", driverRow("dgbsv", 1e5, { bandwidth: 2 })),
    driverRow("dgbsv", 1e5, { bandwidth: 10 }),
    driverRow("dpbsv", 1e5, { bandwidth: 2 }),
    inTable("compact", driverRow("dgtsv", 1e6)),
    driverRow("dptsv", 1e6),
    driverRow("zgtsv", 1e6),
    driverRow("f04faf", 1e6, { against: "dptsv" }),
    timedRow({
      name: "checked tridiagonal solve, n = 10⁶",
      against: "OpenBLAS dgtsvx",
      target: 0.5,
      table: "compact",
      shape: shapeFor("dgtsvx", 1e6),
      ours: compactSolve,
      references: (problem) => openBlasDrivers("dgtsvx", problem),
    }),
  ],
};
