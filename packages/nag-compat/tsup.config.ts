import { packageConfig } from "../../tooling/build/package-config.ts";

export default packageConfig(["index", "blas", "lapack", "fortran", "c", "toolbox", "fl90"]);
