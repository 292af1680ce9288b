import type { Group, Row } from "../row.ts";
import { driverRow, gemmRow } from "./routine-rows.ts";
import { inTable } from "./timed-row.ts";

export const wasm: Group = {
  name: "wasm",
  title: "Without the addon, as in a browser",
  rows: [
    inTable("kernels", driverRow("dgesv", 64)),
    inTable("kernels", driverRow("dgesv", 1000)),
    driverRow("dposv", 64, { target: 2 }),
    driverRow("dsysv", 64, { target: 2 }),
    gemmRow("dgemm", 1000),
  ].map((row): Row => ({ ...row, name: `${row.name}, on WASM`, kernels: "wasm" })),
};

/** linsys's kernels are on the same OpenBLAS that it is compared with. */
export const native: Group = {
  name: "native",
  title: "With @linsys/native",
  rows: [
    inTable("kernels", driverRow("dgesv", 2000)),
    ...["zgesv", "dposv", "dsysv", "dspsv"].map((routine) => driverRow(routine, 2000)),
    driverRow("dsgesv", 2000, { against: "dgesv" }),
  ].map((row): Row => ({ ...row, name: `${row.name}, on @linsys/native`, kernels: "native" })),
};
