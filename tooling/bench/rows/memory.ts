import type { Shape } from "../problem.ts";
import type { MemoryJob } from "../processes/memory.ts";
import type { Group, Row } from "../row.ts";
import { outputOf } from "../spawn.ts";
import { sizeName } from "./timed-row.ts";

/** The figure is the job's bytes ÷ `per`. */
function measured(job: MemoryJob, shape: Shape, per: number): Pick<Row, "isSize" | "measure" | "alone"> {
  const bytes = (): number => Number(outputOf("memory", [job, JSON.stringify(shape)]));
  return { isSize: true, measure: async () => ({ samples: [bytes() / per] }), alone: async () => bytes };
}

function denseRow(n: number): Row {
  return {
    name: `memory of a checked dense solve, n = ${n}`,
    against: "peak beyond the input",
    table: n === 2000 ? "size" : undefined,
    // Two copies of A, and 64 MB.
    target: (2 * 8 * n * n) / 1e6 + 64,
    unit: "MB",
    ...measured("dense", { n }, 1e6),
  };
}

function linearRow(job: MemoryJob, n: number, bandwidth: number): Row {
  return {
    name: `memory of a checked ${job} solve, ${job === "band" ? `bandwidth ${bandwidth}, ` : ""}n = ${sizeName(n)}`,
    against: "peak ÷ n",
    unit: "B",
    ...measured(job, { n, bandwidth, dominant: true }, n),
  };
}

export const memory: Group = {
  name: "memory",
  title: "Memory beyond the input",
  rows: [
    ...[2000, 4000].map(denseRow),
    ...[1e6, 1e7].map((n) => linearRow("tridiagonal", n, 1)),
    ...[1e5, 1e6].map((n) => linearRow("band", n, 5)),
    {
      name: "stored packed factor, n = 4000",
      against: "kept ÷ packed A; full storage is 2",
      ...measured("packed", { n: 4000, hermitian: true, dominant: true }, 4 * 4000 * 4001),
    },
  ],
};
