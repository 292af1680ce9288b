// Writes packages/nag-compat/src/generated from the descriptions, whose format description.ts explains.
import { mkdirSync, writeFileSync } from "node:fs";
import { chapters } from "./descriptions/index.ts";
import { emitModules } from "./emit/modules.ts";

const generated = new URL("../../packages/nag-compat/src/generated/", import.meta.url);

for (const [path, text] of emitModules(chapters)) {
  const file = new URL(path, generated);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, text);
}
