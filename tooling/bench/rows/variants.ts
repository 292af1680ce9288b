import type { Group } from "../row.ts";
import { driverRow } from "./driver-row.ts";

/** Each row has the target of the nearest row of the main table. */
export const variants: Group = {
  name: "variants",
  title: "The upper triangle, many right-hand sides, and sizes around powers of two",
  rows: [
    driverRow("dposv", 2000, 2.7, { uplo: "U" }),
    driverRow("dsysv", 2000, 2.4, { uplo: "U" }),
    driverRow("zhesv", 1000, 2.7, { uplo: "U" }),
    driverRow("dppsv", 2000, 0.9, { uplo: "U" }),
    driverRow("dspsv", 2000, 0.6, { uplo: "U" }),
    driverRow("zhpsv", 1000, 0.7, { uplo: "U" }),
    driverRow("dpbsv", 1e5, 0.7, { uplo: "U", bandwidth: 2 }),
    driverRow("dgesv", 1000, 2.1, { nrhs: 100 }),
    driverRow("dgesv", 1000, 2.1, { nrhs: 1000 }),
    driverRow("dposv", 2000, 2.7, { nrhs: 200 }),
    driverRow("dsysv", 2000, 2.4, { nrhs: 200 }),
    driverRow("dgtsv", 1e6, 0.7, { nrhs: 4 }),
    ...[63, 65].map((n) => driverRow("dgesv", n, 1.2)),
    ...[255, 257].map((n) => driverRow("dgesv", n, 1.7)),
    ...[512, 1023, 1024, 1025].map((n) => driverRow("dgesv", n, 2.1)),
    driverRow("dgesv", 2048, 2.5),
    driverRow("dposv", 2048, 2.7),
  ],
};
