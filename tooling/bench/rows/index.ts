import type { Group, Row } from "../row.ts";
import { native, wasm } from "./back-ends.ts";
import { dense } from "./dense.ts";
import { growth } from "./growth.ts";
import { kept } from "./kept.ts";
import { leastSquares } from "./least-squares.ts";
import { memory } from "./memory.ts";
import { narrow } from "./narrow.ts";
import { peers } from "./peers.ts";
import { small } from "./small.ts";
import { checks, solve } from "./solve.ts";
import { sparse } from "./sparse.ts";
import { startup } from "./startup.ts";
import { threads } from "./threads.ts";
import { variants } from "./variants.ts";

export const GROUPS: Group[] = [
  dense,
  leastSquares,
  narrow,
  sparse,
  variants,
  solve,
  checks,
  kept,
  peers,
  small,
  wasm,
  native,
  threads,
  growth,
  startup,
  memory,
];

export const ROWS: Row[] = GROUPS.flatMap(({ rows }) => rows);

/** No two rows have the same name. */
export const rowNamed = (name: string): Row => ROWS.find((row) => row.name === name) as Row;
