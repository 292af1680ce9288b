import type { Group } from "../row.ts";
import { driverRow } from "./driver-row.ts";

export const lapack: Group = {
  name: "lapack",
  title: "LAPACK's drivers",
  rows: [
    driverRow("dgesv", 64, 1.2, { peers: true }),
    driverRow("dgesv", 256, 1.7, { peers: true }),
    driverRow("dgesv", 1000, 2.1, { peers: true }),
    driverRow("dgesv", 2000, 2.5, { peers: true }),
    driverRow("zgesv", 1000, 2.4),
    driverRow("dposv", 2000, 2.7),
    driverRow("dsysv", 2000, 2.4),
    driverRow("zhesv", 1000, 2.7),
    driverRow("dsgesv", 2000, 1.6, { against: "dgesv" }),
    driverRow("dppsv", 2000, 0.9),
    driverRow("dspsv", 2000, 0.6),
    driverRow("zhpsv", 1000, 0.7),
    driverRow("dgtsv", 1e6, 0.7),
    driverRow("dptsv", 1e6, 0.7),
    driverRow("zgtsv", 1e6, 0.9),
    driverRow("f04faf", 1e6, 0.35, { against: "dptsv" }),
    driverRow("dgbsv", 1e5, 0.7, { bandwidth: 2 }),
    driverRow("dpbsv", 1e5, 0.7, { bandwidth: 2 }),
    driverRow("dgbsv", 1e5, 1.0, { bandwidth: 10 }),
    driverRow("dgbsv", 2e4, 1.6, { bandwidth: 100 }),
  ],
};
