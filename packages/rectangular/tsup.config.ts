import { packageConfig } from "../../tooling/build/package-config.ts";

export default packageConfig(["index", "internal"]);
