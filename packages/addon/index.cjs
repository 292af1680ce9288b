"use strict";
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { checksum } = require("./checksum.cjs");

/** The first binary for this platform that is whole and loads, or `undefined`. */
function open() {
  const target = `${process.platform}-${process.arch}`;
  for (const name of [target, `${target}-musl`]) {
    try {
      const path = join(__dirname, "prebuilds", name, "linsys.node");
      // The system's loader trusts a file, and a damaged one can end the process.
      if (checksum(readFileSync(path)) !== readFileSync(`${path}.sum`, "latin1")) continue;
      const binary = { exports: {} };
      process.dlopen(binary, path);
      return binary.exports;
    } catch {
      // It is missing, it is for the other C library, or addons are forbidden.
    }
  }
}

let addon;

/** Only @linsys/core calls this. Its ESM and CommonJS copies share one set of threads. */
exports.load = () => (addon ??= open());
