import type { Group } from "../row.ts";
import { gemm } from "./gemm.ts";
import { growth } from "./growth.ts";
import { lapack } from "./lapack.ts";
import { memory } from "./memory.ts";
import { native } from "./native.ts";
import { small } from "./small.ts";
import { solve } from "./solve.ts";
import { startup } from "./startup.ts";
import { threads } from "./threads.ts";
import { variants } from "./variants.ts";

export const GROUPS: Group[] = [
  lapack,
  variants,
  solve,
  small,
  gemm,
  threads,
  native,
  growth,
  memory,
  startup,
];
