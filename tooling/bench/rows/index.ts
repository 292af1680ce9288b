import type { Group } from "../row.ts";
import { lapack } from "./lapack.ts";
import { solve } from "./solve.ts";
import { variants } from "./variants.ts";

export const GROUPS: Group[] = [lapack, variants, solve];
