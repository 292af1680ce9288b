// Other people's data, which lies outside the repository: in ../shared, or in the folder that LINSYS_SHARED names.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "vitest";

/**
 * The path of a file or folder there. If it is missing, this says so and adds a skipped test in place of those that need it.
 * So call it while the tests are being declared, not inside one.
 */
export function sharedFile(name: string): string | undefined {
  const folder = process.env.LINSYS_SHARED ?? fileURLToPath(new URL("../../../shared", import.meta.url));
  const path = join(folder, name);
  if (existsSync(path)) return path;
  console.warn(
    `Skipped the tests that need ../shared/${name}. LINSYS_SHARED can name another place for ../shared.`,
  );
  test.skip(`the tests that need ../shared/${name}`, () => {});
  return undefined;
}
