import { defineConfig } from "vitest/config";

const TIMEOUT = 20 * 60_000;

/** These checks see only built packages, so no name is sent to the sources. */
export default defineConfig({
  test: {
    include: ["tooling/install/*.check.ts"],
    globalSetup: "tooling/install/support/setup.ts",
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
    maxWorkers: 2,
  },
});
