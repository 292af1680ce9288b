import type { Group } from "../row.ts";
import { driverRow, gemmRow } from "./routine-rows.ts";

export const variants: Group = {
  name: "variants",
  title: "Other element types, the upper triangle, many right-hand sides, and sizes around powers of two",
  rows: [
    ...["sgemm", "zgemm", "cgemm"].map((routine) => gemmRow(routine, 1000)),
    driverRow("zhpsv", 1000),
    ...["dposv", "dsysv", "dppsv", "dspsv"].map((routine) => driverRow(routine, 2000, { uplo: "U" })),
    ...["zhesv", "zhpsv"].map((routine) => driverRow(routine, 1000, { uplo: "U" })),
    driverRow("dpbsv", 1e5, { uplo: "U", bandwidth: 2 }),
    ...[100, 1000].map((nrhs) => driverRow("dgesv", 1000, { nrhs })),
    ...["dposv", "dsysv"].map((routine) => driverRow(routine, 2000, { nrhs: 200 })),
    driverRow("dgtsv", 1e6, { nrhs: 4 }),
    ...[63, 65, 255, 257, 512, 1023, 1024, 1025, 2048].map((n) => driverRow("dgesv", n)),
    driverRow("dposv", 2048),
  ],
};
