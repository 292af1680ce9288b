import type { Chapter, Description, NagNames } from "../description.ts";
import { printers } from "../descriptions/printers.ts";
import { C_IMPORTS, emitC } from "./c.ts";
import { emitFortran, fortranImports } from "./fortran.ts";
import { emitPrinters } from "./printers.ts";
import { emitRoutines } from "./routines.ts";
import { sourceFile } from "./text.ts";
import { emitToolbox, TOOLBOX_IMPORTS } from "./toolbox.ts";

type Emitter = (description: Description, names: NagNames, routine: string, chapter: Chapter) => string;

/**
 * A chapter's modules, by path. `fortran.ts` has the routines with NAG names, under all their names, and
 * `netlib.ts` has every routine under the name it is described by.
 */
function emitChapter(chapter: Chapter): [string, string][] {
  const { source, exports } = emitRoutines(chapter);
  const routineOf = (description: Description): string => exports.get(description) as string;
  const routines = { "./routines.ts": [...new Set(exports.values())] };
  const named = (key: keyof NagNames): Description[] =>
    chapter.routines.filter(({ nag }) => nag?.[key].length);
  const form = (key: keyof NagNames, imports: Record<string, string[]>, emit: Emitter): string =>
    sourceFile(
      { ...imports, ...routines },
      named(key).map((description) =>
        emit(description, description.nag as NagNames, routineOf(description), chapter),
      ),
    );

  const others = chapter.routines
    .filter(({ nag }) => !nag)
    .map((description) => emitFortran(description, routineOf(description), chapter));
  const netlib = [
    `export { ${named("fortran")
      .map(({ name }) => name)
      .join(", ")} } from "./fortran.ts";`,
    ...others,
  ];
  const modules = {
    routines: source,
    netlib: sourceFile({ ...fortranImports(chapter), ...routines }, netlib),
    fortran: form("fortran", fortranImports(chapter), (description, _, routine) =>
      emitFortran(description, routine, chapter),
    ),
    c: form("c", C_IMPORTS, emitC),
    toolbox: form("toolbox", TOOLBOX_IMPORTS, emitToolbox),
  };
  return Object.entries(modules).map(([name, text]) => [`${chapter.name}/${name}.ts`, text]);
}

/** C and the Toolbox together. A name that both have goes to the Toolbox. */
function emitBothForms(chapters: Chapter[]): string {
  const shared = [...chapters.flatMap(({ routines }) => routines), ...printers].flatMap(
    ({ nag }) => nag?.toolbox.filter((name) => nag.c.includes(name)) ?? [],
  );
  const lines = [
    'export * from "../c.ts";',
    'export * from "../toolbox.ts";',
    `export { ${shared.join(", ")} } from "../toolbox.ts";`,
  ];
  return sourceFile({}, [lines.join("\n")]);
}

/** Every generated module, by its path under src/generated. */
export function emitModules(chapters: Chapter[]): Map<string, string> {
  return new Map([
    ...chapters.flatMap(emitChapter),
    ...emitPrinters(),
    ["c-and-toolbox.ts", emitBothForms(chapters)],
  ]);
}
