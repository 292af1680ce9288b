import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, entryOf, type PackageName, places, urlOf } from "../packages.ts";
import type { Group, Row } from "../row.ts";
import { runNode } from "../spawn.ts";

const ROUNDS = 15;

const nameOf = (name: PackageName): string => (name === "linsys" ? name : `@linsys/${name}`);

function importRow(name: PackageName): Row {
  return {
    name: `import ${nameOf(name)} and solve, n = 2`,
    against: "time beyond Node's own start",
    target: 15,
    unit: "ms",
    async measure() {
      const program = join(places().scratch, "first-solve.mjs");
      writeFileSync(
        program,
        `const start = performance.now();
        const { solve } = await import(${JSON.stringify(await urlOf(name))});
        const [x, y] = solve([[4, 1], [2, 3]], [1, 2]);
        const milliseconds = performance.now() - start;
        if (!(Math.abs(x - 0.1) + Math.abs(y - 0.6) < 1e-15)) throw new Error("wrong answer");
        console.log(milliseconds);`,
      );
      return { samples: Array.from({ length: ROUNDS }, () => Number(runNode([program]))) };
    },
  };
}

function bundleRow(exported: string, name: PackageName, target?: number, wasm = true): Row {
  return {
    name: `bundle of ${exported} from ${nameOf(name)}`,
    against: `minified and gzipped${wasm ? "" : "; no WASM allowed"}`,
    target,
    unit: "kB",
    async measure() {
      const entry = join(places().scratch, "entry.mjs");
      writeFileSync(entry, `export { ${exported} } from ${JSON.stringify(entryOf(name))};`);
      const [{ contents, text }] = await bundle([entry], { platform: "browser", minify: true, write: false });
      if (!wasm && text.includes("WebAssembly")) throw new Error("the bundle contains WASM");
      return { samples: [gzipSync(contents).length / 1000] };
    },
  };
}

export const startup: Group = {
  name: "startup",
  title: "Start-up and size",
  rows: [
    importRow("general"),
    importRow("linsys"),
    bundleRow("solve", "tridiag", 15, false),
    bundleRow("solve", "general", 40),
    bundleRow("dgesv", "nag-compat", 40),
    bundleRow("solve", "linsys"),
  ],
};
