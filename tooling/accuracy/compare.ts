// Prints how linsys and three other libraries fare on the hard systems. With --write, it updates docs/accuracy.md.
import { readFileSync, writeFileSync } from "node:fs";
import { factor, solve } from "linsys";
import * as math from "mathjs";
import * as ml from "ml-matrix";
import * as np from "numpy-ts";
import { type HardSystem, hardSystems } from "../testing/cases.ts";
import { normMax, type Readable, rowsOf, subtract, type Z } from "../testing/oracle.ts";

interface Library {
  complex: boolean;
  solve(system: HardSystem): unknown;
  /** The sign and natural logarithm of the determinant. */
  det(system: HardSystem): [number, number];
}

const fromValue = (value: number): [number, number] => [Math.sign(value), Math.log(Math.abs(value))];
const deepMap = (value: unknown, make: (entry: Z) => unknown): unknown =>
  Array.isArray(value)
    ? value.map((entry) => deepMap(entry, make))
    : typeof value === "object"
      ? make(value as Z)
      : value;
const forMath = (value: unknown): number[][] =>
  deepMap(value, ({ re, im }) => math.complex(re, im)) as number[][];
const forNumpy = (value: unknown): ReturnType<typeof np.array> =>
  np.array(deepMap(value, ({ re, im }) => new np.Complex(re, im)) as number[]);
const optionsOf = ({ structure, options }: HardSystem): object => ({ structure, ...options });
const columnsOf = (b: HardSystem["b"]): unknown[][] =>
  Array.isArray(b[0]) ? b[0].map((_, j) => (b as unknown[][]).map((row) => row[j])) : [b];

const LIBRARIES: Record<string, Library> = {
  linsys: {
    complex: true,
    solve: (system) => solve(system.a, system.b, optionsOf(system)),
    det(system) {
      const { sign, logAbs } = factor(system.a as number[][], optionsOf(system)).det();
      return [sign, logAbs];
    },
  },
  "ml-matrix": {
    complex: false,
    solve: ({ a, b }) =>
      ml
        .solve(new ml.Matrix(a as number[][]), new ml.Matrix(columnsOf(b) as number[][]).transpose())
        .to2DArray(),
    det: ({ a }) => fromValue(ml.determinant(new ml.Matrix(a as number[][]))),
  },
  mathjs: {
    complex: true,
    solve({ a, b }) {
      const columns = columnsOf(b).map((column) =>
        (math.lusolve(forMath(a), forMath(column)) as number[][]).flat(),
      );
      return columns[0].map((_, i) => columns.map((column) => column[i]));
    },
    det: ({ a }) => fromValue(math.det(forMath(a))),
  },
  "numpy-ts": {
    complex: true,
    solve: ({ a, b }) => np.linalg.solve(forNumpy(a), forNumpy(b)).toArray(),
    det({ a }) {
      const { sign, logabsdet } = np.linalg.slogdet(forNumpy(a));
      return [Number(sign), Number(logabsdet)];
    },
  },
};

function verdict(name: string, library: Library, system: HardSystem): string {
  const { x, rtol = 0, det, error } = system.expect;
  // The others have no way to be told of a triangle or of definiteness, so those cases would not be fair to them.
  if (name !== "linsys" && (error === "not-positive-definite" || (x && system.options?.uplo))) return "n/a";
  if (!library.complex && typeof system.a[0]?.[0] === "object") return "n/a";
  try {
    if (det) {
      const [sign, logAbs] = library.det(system);
      return sign === det.sign && Math.abs(logAbs / Math.LN10 - det.log10Abs) < 1e-10 ? "right" : "overflows";
    }
    const computed = rowsOf(library.solve(system) as Readable);
    if (Number.isNaN(normMax(computed))) return "**NaN**";
    return x && normMax(subtract(rowsOf(x), computed)) <= rtol * normMax(rowsOf(x))
      ? "right"
      : "**silently wrong**";
  } catch {
    return x || det ? "throws" : "right (throws)";
  }
}

const libraries = Object.entries(LIBRARIES);
const table = [
  ["System", ...Object.keys(LIBRARIES)],
  Array(libraries.length + 1).fill("---"),
  ...hardSystems().map((system) => [
    system.id.replaceAll("-", " "),
    ...libraries.map(([name, library]) => verdict(name, library, system)),
  ]),
]
  .map((row) => `| ${row.join(" | ")} |`)
  .join("\n");
console.log(table);
if (process.argv.includes("--write")) {
  const page = new URL("../../docs/accuracy.md", import.meta.url);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(
      /(?<=<!-- hard systems -->\n)[\s\S]*?(?=<!-- end -->)/,
      `\n${table}\n\n`,
    ),
  );
}
