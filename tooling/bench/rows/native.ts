import { openBlas } from "../contenders/openblas.ts";
import { load } from "../packages.ts";
import type { Group, Row } from "../row.ts";
import { driverRow } from "./driver-row.ts";

/** The row with linsys's kernels on the same OpenBLAS that it is compared with. */
function onNative(row: Row): Row {
  return {
    ...row,
    async measure() {
      const library = openBlas();
      if (!library) return { samples: [], note: "needs OpenBLAS" };
      (await load("native")).useNativeBlas({ path: library.path });
      return row.measure();
    },
  };
}

export const native: Group = {
  name: "native",
  title: "With @linsys/native",
  rows: [
    ...["dgesv", "zgesv", "dposv", "dsysv"].map((routine) => driverRow(routine, 2000, 1.1)),
    driverRow("dsgesv", 2000, 0.75, { against: "dgesv" }),
    driverRow("dspsv", 2000, 0.35),
  ].map(onNative),
};
