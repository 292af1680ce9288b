// Writes the API reference, docs/api, from the packages' sources.
import { fileURLToPath } from "node:url";
import { Application, Converter, ReflectionKind, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";

const inRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** What several packages export is described under the first, and linked from the others. */
const PACKAGES =
  "linsys general hermitian band tridiag triangular sparse rectangular io refine native core".split(" ");

const options: TypeDocOptions & PluginOptions = {
  name: "API reference",
  entryPoints: [...PACKAGES.map((name) => `${name}/src/index.ts`), "linsys/src/async.ts"].map((file) =>
    inRoot(`packages/${file}`),
  ),
  tsconfig: inRoot("tooling/docs/tsconfig.reference.json"),
  out: inRoot("docs/api"),
  plugin: ["typedoc-plugin-markdown"],
  readme: "none",
  router: "module",
  entryFileName: "index",
  // `npm run lint` checks the types.
  skipErrorChecking: true,
  disableSources: true,
  sortEntryPoints: false,
  groupOrder: ["Functions", "Variables", "Classes", "Interfaces", "Type Aliases", "*"],
  excludeExternals: true,
  validation: { notExported: false },
  logLevel: "Warn",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
  pageTitleTemplates: {
    module: ({ rawName }) => (rawName.startsWith("linsys") ? rawName : `@linsys/${rawName}`),
  },
};

const app = await Application.bootstrapWithPlugins(options);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.children ?? []) module.name = module.name.replace("/src", "");
});
app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
  // "Extends" leads to them.
  for (const method of project.getReflectionsByKind(ReflectionKind.Method)) {
    if (method.flags.isInherited) project.removeReflection(method);
  }
});
const project = await app.convert();
if (project) await app.generateOutputs(project);
process.exitCode = project && !app.logger.hasErrors() ? 0 : 1;
