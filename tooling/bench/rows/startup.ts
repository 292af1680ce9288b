import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BUNDLE_LIMITS } from "../../install/bundle-limits.ts";
import { bundle, entryOf, type PackageName, thisRun, urlOf } from "../packages.ts";
import type { Group, Row } from "../row.ts";
import { runNode } from "../spawn.ts";

const ROUNDS = 15;

/** A file of this process's own. */
function scratchFile(content: string): string {
  const file = join(thisRun().scratch, `program-${process.pid}.mjs`);
  writeFileSync(file, content);
  return file;
}

function importRow(name: PackageName): Row {
  async function alone(): Promise<() => number> {
    const program = scratchFile(`const start = performance.now();
      const { solve } = await import(${JSON.stringify(urlOf(name))});
      const [x, y] = solve([[4, 1], [2, 3]], [1, 2]);
      const milliseconds = performance.now() - start;
      if (!(Math.abs(x - 0.1) + Math.abs(y - 0.6) < 1e-15)) throw new Error("wrong answer");
      console.log(milliseconds);`);
    return () => Number(runNode([program])) / 1000;
  }
  return {
    name: `import ${name === "linsys" ? name : `@linsys/${name}`} and solve, n = 2`,
    against: "time beyond Node's own start",
    unit: "ms",
    table: name === "linsys" ? "size" : undefined,
    alone,
    async measure() {
      const seconds = await alone();
      return { samples: Array.from({ length: ROUNDS }, () => 1000 * seconds()) };
    },
  };
}

function bundleRow({ name, from, limit, wasm }: (typeof BUNDLE_LIMITS)[number]): Row {
  async function bytes(): Promise<number> {
    const entry = scratchFile(
      `export { ${name} } from ${JSON.stringify(entryOf(from.replace("@linsys/", "")))};`,
    );
    const [{ contents, text }] = await bundle([entry], { platform: "browser", minify: true, write: false });
    if (!wasm && text.includes("WebAssembly")) throw new Error("the bundle contains WASM");
    return gzipSync(contents, { level: 9 }).length;
  }
  return {
    name: `bundle of ${name} from ${from}`,
    against: `minified and gzipped${wasm ? "" : ", with no WASM"}`,
    target: limit,
    unit: "kB",
    isSize: true,
    table: "size",
    measure: async () => ({ samples: [(await bytes()) / 1000] }),
    alone: () => bytes().then((size) => () => size),
  };
}

export const startup: Group = {
  name: "startup",
  title: "Start-up and size",
  rows: [importRow("general"), importRow("linsys"), ...BUNDLE_LIMITS.map(bundleRow)],
};
