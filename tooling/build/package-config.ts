import type { Options } from "tsup";

/** `npm run lint` checks the types of the whole workspace, and doing it again here would double the build's time. */
export const DECLARATIONS = { compilerOptions: { noCheck: true, types: [] } };

/** The build of one package: ESM and CommonJS with types, its entry points sharing their code. */
export function packageConfig(entries: string[], overrides: Options = {}): Options {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    splitting: true,
    // Without it Sucrase writes the CommonJS form, and turns every `?.` and `??` into a call with closures.
    treeshake: true,
    dts: DECLARATIONS,
    clean: true,
    removeNodeProtocol: false,
    ...overrides,
  };
}
