import { defineConfig } from "vitest/config";

/** `npm run docs:test`: the built site, in Chromium. */
export default defineConfig({
  test: { include: ["tooling/docs/*.check.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
