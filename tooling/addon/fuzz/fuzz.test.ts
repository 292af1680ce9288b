import { join } from "node:path";
import { backend } from "@linsys/core";
import { test } from "vitest";
import { ADDON, binaryIn } from "../compile.ts";
import { expectSurvives } from "./run.ts";

// `npm run check:addon` names its own build, and gives it longer.
const { LINSYS_BINARY } = process.env;
const binary = LINSYS_BINARY ?? binaryIn(join(ADDON, "prebuilds", `${process.platform}-${process.arch}`));
const [seeds, count] = LINSYS_BINARY ? [[1, 2, 3], 40_000] : [[0], 8000];

test.runIf(backend().kernels === "addon").each(seeds)("no argument crashes the addon, from seed %i", (seed) =>
  expectSurvives([process.execPath], binary, seed, count),
);
