import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FIXTURES } from "./project.ts";

// The fixtures are what version 1.0.0 (commit 5b8ee8e) declared, printed and wrote. That cannot change, so neither can
// this digest, and nothing updates it. If a compatibility test fails, mend the product.
const DIGEST = "bca69205167338f4f139de4ce72657a1affd24aefdd311382e81ebeb408e9790";

test("the record of the release is untouched", () => {
  const hash = createHash("sha256");
  const names = readdirSync(FIXTURES, { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  for (const name of names.sort().filter((name) => statSync(join(FIXTURES, name)).isFile())) {
    const content = readFileSync(join(FIXTURES, name));
    hash.update(`${name} ${content.length}\n`).update(content);
  }
  expect(hash.digest("hex")).toBe(DIGEST);
});
