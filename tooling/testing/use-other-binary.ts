// Loads the build of the addon that LINSYS_BINARY names, in place of the package's own.
import { backend } from "@linsys/core";

const { dlopen } = process;
process.dlopen = (module, path, ...flags) =>
  dlopen(module, path.endsWith("linsys.node") ? (process.env.LINSYS_BINARY as string) : path, ...flags);

if (backend().kernels !== "addon") throw new Error(`${process.env.LINSYS_BINARY} did not load.`);
