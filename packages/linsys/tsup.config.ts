import { packageConfig } from "../../tooling/build/package-config.ts";

const library = ["index", "io", "nag-compat"];

export default packageConfig(library, {
  external: [/^node:/],
  dts: { entry: library.map((name) => `src/${name}.ts`) },
  // The command is a program, so it needs neither types nor a CommonJS form.
  esbuildOptions(options, { format }) {
    if (format === "esm") options.entryPoints = [...(options.entryPoints as string[]), "src/cli.ts"];
  },
});
