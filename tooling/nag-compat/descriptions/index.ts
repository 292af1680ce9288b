import type { Chapter } from "../description.ts";
import { blas } from "./blas.ts";
import { f04 } from "./f04.ts";
import { lapack } from "./lapack.ts";
import { support } from "./support.ts";

export const chapters: Chapter[] = [blas, lapack, f04, support];
