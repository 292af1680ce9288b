import {
  array,
  cell,
  type Description,
  inout,
  inPrecisions,
  integer,
  meaning,
  out,
  type Parameters,
  type Precision,
  scalar,
  strided,
} from "../description.ts";

// Level 1 has no illegal arguments: n ≤ 0 does nothing, and an increment may be 0.
const n = meaning("The number of elements", integer("n"));
const x = strided("x", "n", "integer");
const y = strided("y", "n", "integer");
const singles = [strided("x", "n", "integer", "single"), strided("y", "n", "integer", "single")];

/** For the routines that do nothing unless the increment is positive. */
const forwards = strided("x", "incx > 0 ? n : 0", "integer");

const REAL_OF: Record<Precision, string> = { s: "s", d: "d", c: "s", z: "d" };
const flag = (direction: (...parameters: Parameters[]) => Parameters): Parameters =>
  meaning("The flag, then the entries of H by columns", direction(array("param", "5")));

type Rest = Omit<Description, "name" | "precision">;

/** In `name`, ? is the precision, and ! the precision of its real part if it is complex. */
function routine(precisions: string, name: string, rest: Rest | ((complex: boolean) => Rest)): Description[] {
  return inPrecisions(precisions, (p, complex) => ({
    name: name.replace("?", p).replace("!", complex ? REAL_OF[p] : ""),
    ...(typeof rest === "function" ? rest(complex) : rest),
  }));
}

function value(
  result: string,
  run: string,
  parameters: Parameters,
  returns: Description["returns"] = "number",
): Rest {
  return { summary: `Computes ${result}.`, parameters: [n, parameters], run, returns };
}

export const vectorRoutines: Description[] = [
  routine("sdcz", "?rotg", (complex) => ({
    summary: "Constructs the plane rotation that takes (a, b) to (r, 0).",
    parameters: [
      meaning("a on entry, and r on exit", inout(cell("a", "element"))),
      complex
        ? meaning("The element to eliminate", scalar("b"))
        : meaning(
            "b on entry, and on exit the number from which c and s can be rebuilt",
            inout(cell("b", "element")),
          ),
      meaning("The cosine", cell("c")),
      meaning("The sine", cell("s", "element")),
    ],
    run: complex ? "complexRotation(x)" : "realRotation(x)",
  })),
  routine("sd", "?rotmg", {
    summary: "Constructs the modified rotation H that eliminates the second element of (√d1 x1, √d2 y1).",
    parameters: [
      meaning("A scale, updated on exit", inout(cell("d1"), cell("d2"))),
      meaning("The first element, updated on exit", inout(cell("x1"))),
      meaning("The element to eliminate", scalar("y1")),
      flag(out),
    ],
    run: "modifiedRotation(x)",
  }),
  routine("sdcz", "?!rot", {
    summary: "Applies a real plane rotation: (x, y) ← (c x + s y, c y − s x).",
    parameters: [
      n,
      inout(x, y),
      meaning("The cosine", scalar("c", "real")),
      meaning("The sine", scalar("s", "real")),
    ],
    run: "rotateVectors(x)",
  }),
  routine("sd", "?rotm", {
    summary: "Applies a modified plane rotation: (x, y) ← H (x, y).",
    parameters: [n, inout(x, y), flag((parameter) => parameter)],
    run: "applyModifiedRotation(x)",
  }),
  routine("sdcz", "?swap", {
    summary: "Exchanges x and y.",
    parameters: [n, inout(x, y)],
    run: "swapVectors(x)",
  }),
  routine("sdcz", "?scal", {
    summary: "x ← α x.",
    parameters: [n, scalar("alpha"), inout(forwards)],
    run: "scaleVector(x)",
  }),
  routine("cz", "?!scal", {
    summary: "x ← α x, for a real α.",
    parameters: [n, scalar("alpha", "real"), inout(forwards)],
    run: "scaleVector(x)",
  }),
  routine("sdcz", "?copy", { summary: "y ← x.", parameters: [n, x, out(y)], run: "copyVector(x)" }),
  routine("sdcz", "?axpy", {
    summary: "y ← α x + y.",
    parameters: [n, scalar("alpha"), x, inout(y)],
    run: "addMultiple(x)",
  }),
  routine("sd", "?dot", value("xᵀy", "realDot(x)", [x, y])),
  routine("cz", "?dotu", value("xᵀy", "complexDot(x, false)", [x, y], "complex")),
  routine("cz", "?dotc", value("xᴴy", "complexDot(x, true)", [x, y], "complex")),
  routine(
    "s",
    "sdsdot",
    value("sb + xᵀy, summed in double precision", "realDot(x)", [
      meaning("The first term", scalar("sb")),
      singles,
    ]),
  ),
  routine(
    "d",
    "dsdot",
    value("xᵀy in double precision, for single-precision vectors", "realDot(x)", singles),
  ),
  routine(
    "sdcz",
    "!?nrm2",
    value("the Euclidean norm of x, without needless overflow", "euclideanNorm(x)", x),
  ),
  routine("sdcz", "!?asum", value("the sum of |re| + |im| over x", "sumOfMagnitudes(x)", forwards)),
  routine(
    "sdcz",
    "i?amax",
    value(
      "the index, from 1, of the first element with the largest |re| + |im|, or 0 if there is none",
      "indexOfLargest(x)",
      forwards,
    ),
  ),
].flat();
