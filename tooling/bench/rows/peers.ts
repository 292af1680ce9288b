import { densePeers } from "../contenders/javascript.ts";
import { openBlasDrivers } from "../contenders/lapack.ts";
import { denseSolve } from "../contenders/linsys.ts";
import type { Group } from "../row.ts";
import { timedRow } from "./timed-row.ts";

/** These have rows of their own, since loading numpy-ts slows the typed-array loops of the whole process. */
export const peers: Group = {
  name: "peers",
  title: "Beside other JavaScript solvers",
  rows: [64, 256, 1000, 2000].map((n) =>
    timedRow({
      name: `checked solve among peers, n = ${n}`,
      against: "OpenBLAS dgesv",
      table: n === 64 || n === 1000 ? "peers" : undefined,
      shape: { n },
      ours: denseSolve,
      references: (problem) => openBlasDrivers("dgesv", problem),
      peers: densePeers,
    }),
  ),
};
