import type { Options } from "tsup";

/** The build of one package: ESM and CommonJS with types, its entry points sharing their code. */
export function packageConfig(entries: string[], overrides: Options = {}): Options {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    splitting: true,
    dts: true,
    clean: true,
    removeNodeProtocol: false,
    ...overrides,
  };
}
