// Generates and compiles the shared library that takes over one path's Fortran symbols.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { type Argument, DIMENSION, type Routine, TYPES } from "../table/routines.ts";

const ACCESS = { in: "READ", out: "WRITE", inout: "READ | WRITE", work: "WRITE" };

/**
 * The argument's Block: the rows and columns that travel, their stride, and the length JavaScript sees.
 * Of a workspace only the first element travels, since some routines return a value there.
 * @param stride The name of the next argument.
 */
function block({ shape, direction, extent }: Argument, stride: string | undefined): string {
  const [first, second] = extent.map((expression) => `max(0, (${expression}))`);
  if (shape === "scalar") return "{1, 1, 1, 1}";
  if (direction === "work") return `{min(1, ${first}), shaped, 0, ${first}}`;
  if (shape === "array") return `{${first}, used, 0, ${first}}`;
  if (shape === "matrix") return `{${first}, used * ${second}, ${stride}, max(0, ${stride}) * ${second}}`;
  const length = `${first} ? 1 + (${first} - 1) * abs(${stride}) : 0`;
  return `{1, used * (${stride} ? ${first} : min(1, ${first})), abs(${stride}), ${length}}`;
}

/**
 * The caller's arrays may be dummies when a dimension is illegal or the call is a workspace query,
 * so then they are not touched.
 */
function entryPoint({ name, args, returnsInfo, result }: Routine, id: number): string {
  const parameters = args.map((arg) => `void *${arg.name}_`).concat(returnsInfo ? ["int *info"] : []);
  const locals = args.flatMap((arg) => {
    if (arg.shape !== "scalar" || arg.direction !== "in") return [];
    if (arg.type === TYPES.H) return [`int ${arg.name} = toupper(*(char *)${arg.name}_);`];
    return arg.type === TYPES.I ? [`int ${arg.name} = *(int *)${arg.name}_;`] : [];
  });
  const legalShape = args.flatMap((arg, index) => {
    if (arg.shape === "matrix") return [`${args[index + 1].name} >= max(1, (${arg.extent[0]}))`];
    return DIMENSION.test(arg.name) ? [`${arg.name} >= 0`] : [];
  });
  const notQuery = args.some((arg) => arg.name === "lwork") ? " && lwork != -1" : "";
  const descriptors = args.map(
    (arg, index) =>
      `{${arg.name}_, sizeof(${arg.type.c}), ${ACCESS[arg.direction]}, ${block(arg, args[index + 1]?.name)}}`,
  );
  const call = `forward(${id}, "${name}", used, args, ${args.length})`;
  const value = result ? `${returnsInfo ? "*info =" : "return"} *(${result.c} *)` : "";
  return `
${result && !returnsInfo ? result.c : "void"} ${name}_(${parameters.join(", ")}) {
  ${locals.join("\n  ")}
  int shaped = ${legalShape.join(" && ") || 1}, used = shaped${notQuery};
  Argument args[] = {
    ${descriptors.join(",\n    ")}
  };
  ${value}${call};
}
`;
}

/** Libraries in this folder get loaded, so nobody else may be able to write to it. */
function cacheFolder(): string {
  const { uid } = userInfo();
  const folder = join(tmpdir(), `linsys-conformance-cache-${uid}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const status = lstatSync(folder);
  if (status.uid !== uid || status.mode & 0o022) throw new Error(`${folder} is not private to this user.`);
  return folder;
}

/** Returns the file of a library that forwards exactly these routines, identified by their index. */
export function buildShim(routines: Routine[]): string {
  const source =
    readFileSync(new URL("bridge.c", import.meta.url), "utf8") + routines.map(entryPoint).join("");
  const library = join(cacheFolder(), `${createHash("sha256").update(source).digest("hex").slice(0, 24)}.so`);
  if (!existsSync(library)) {
    const unfinished = `${library}.${process.pid}`;
    execFileSync("gcc", ["-shared", "-fPIC", "-pipe", "-o", unfinished, "-x", "c", "-"], { input: source });
    renameSync(unfinished, library);
  }
  return library;
}
