import { defineConfig } from "vitest/config";
import install from "../install/vitest.config.ts";

export default defineConfig({ test: { ...install.test, include: ["tooling/addon/*.check.ts"] } });
