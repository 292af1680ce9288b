// Prints the hardware and the versions that the figures belong to.
import { availableParallelism, cpus } from "node:os";
import { openBlas } from "../contenders/openblas.ts";

const blas = openBlas()?.description ?? "no OpenBLAS (set LINSYS_BLAS to its path)";
const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
console.log(`${hardware}; Node ${process.versions.node}; ${blas}`);
