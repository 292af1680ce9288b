// Makes the root manifest follow packages/linsys, which changesets does not do.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rootManifest } from "../build/root-package.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
writeFileSync(`${root}package.json`, `${JSON.stringify(rootManifest(root), null, 2)}\n`);
