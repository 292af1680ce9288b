// Prints the hardware, the versions and the back end that the figures belong to.
import { availableParallelism, cpus } from "node:os";
import { useBackEnd } from "../back-end.ts";
import { openBlas } from "../contenders/openblas.ts";
import { load, thisRun } from "../packages.ts";
import type { Instructions } from "../row.ts";

export interface Machine {
  description: string;
  hasOpenBlas: boolean;
  /** The instruction set whose targets apply, if any do. */
  instructions?: Instructions;
}

await useBackEnd();
const { kernels, instructions }: { kernels: string; instructions?: string } = (await load("core")).backend();
const { fused } = thisRun();
const cpu = cpus()[0]?.model.trim() ?? "An unknown CPU";
const description = [
  `${cpu}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`,
  `Node ${process.versions.node}`,
  [`${kernels} kernels`, instructions, fused && "fused"].filter(Boolean).join(", "),
  openBlas()?.description ?? "no OpenBLAS (set LINSYS_BLAS to its path)",
].join("; ");
// AMD's cores have adders of their own. Others need fused multiply-add for their full speed.
const hasTargets = (instructions === "avx512" || instructions === "avx2") && (fused || cpu.includes("AMD"));
const machine: Machine = { description, hasOpenBlas: !!openBlas(), ...(hasTargets && { instructions }) };
console.log(JSON.stringify(machine));
