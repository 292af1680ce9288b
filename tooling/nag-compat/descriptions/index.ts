import type { Chapter } from "../description.ts";
import { blas } from "./blas.ts";
import { lapack } from "./lapack.ts";

export const chapters: Chapter[] = [blas, lapack];
