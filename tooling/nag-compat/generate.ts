// Writes packages/nag-compat/src/generated from the descriptions, whose format description.ts explains.
// With --index it also rewrites docs/names.md, which is committed.
import { mkdirSync, writeFileSync } from "node:fs";
import { chapters } from "./descriptions/index.ts";
import { emitModules } from "./emit/modules.ts";
import { emitIndex } from "./emit/names.ts";

const root = new URL("../../", import.meta.url);

for (const [path, text] of emitModules(chapters)) {
  const file = new URL(`packages/nag-compat/src/generated/${path}`, root);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, text);
}
if (process.argv.includes("--index")) writeFileSync(new URL("docs/names.md", root), emitIndex(chapters));
