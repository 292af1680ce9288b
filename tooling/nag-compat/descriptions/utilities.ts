// The small routines that LAPACK programs call beside the solvers.
import {
  array,
  cell,
  type Description,
  inout,
  inPrecisions,
  integer,
  matrix,
  meaning,
  option,
  out,
  scalar,
  size,
  strided,
} from "../description.ts";

const rescale = inPrecisions("sdcz", (p) => ({
  name: `${p}lascl`,
  summary: "A ← (cto / cfrom) A, with no overflow or underflow unless the result has it.",
  parameters: [
    meaning(
      'What is stored: "G" all of A; "L" or "U" a triangle; "H" an upper Hessenberg matrix; "B" or "Q" the lower or upper half of a symmetric band; "Z" a band with room for LU',
      option("type", "GLUHBQZ"),
    ),
    meaning("The number of subdiagonals of a band", integer("kl")),
    meaning("The number of superdiagonals of a band", integer("ku")),
    meaning("The divisor, which is not 0", scalar("cfrom", "real")),
    meaning("The multiplier", scalar("cto", "real")),
    size("m"),
    size("n"),
    inout(
      matrix("a", 'type === "B" ? kl + 1 : type === "Q" ? ku + 1 : type === "Z" ? 2 * kl + ku + 1 : m', "n"),
    ),
  ],
  run: "scaleByRatio(x)",
  returns: "info",
}));

const squares = inPrecisions("sdcz", (p) => ({
  name: `${p}lassq`,
  summary: "Adds the squares of the magnitudes in x to scale² sumsq, without needless overflow or underflow.",
  parameters: [
    meaning("The number of elements", integer("n")),
    meaning("The vector", strided("x", "n", "integer")),
    meaning("The scale of the sum, updated on exit", inout(cell("scale"))),
    meaning("The sum of squares divided by scale², updated on exit", inout(cell("sumsq"))),
  ],
  run: "addSquares(x)",
}));

const rotations = inPrecisions("sdcz", (p) => ({
  name: `${p}lartg`,
  summary: "Constructs the plane rotation with c ≥ 0 that takes (f, g) to (r, 0).",
  parameters: [
    meaning("The first element", scalar("f")),
    meaning("The element to eliminate", scalar("g")),
    meaning("The cosine", cell("c")),
    meaning("The sine", cell("s", "element")),
    meaning("c f + s g, which has the sign or phase of f", cell("r", "element")),
  ],
  run: "planeRotation(x)",
}));

const lengths = inPrecisions("sd", (p) => ({
  name: `${p}lapy2`,
  summary: "Computes √(x² + y²), without needless overflow or underflow.",
  parameters: meaning("A number", scalar("x"), scalar("y")),
  run: "hypotenuse(x)",
  returns: "number",
  result: "The length, which is NaN if x or y is.",
}));

const estimators = inPrecisions("sdcz", (p, complex) => ({
  name: `${p}lacn2`,
  summary: `Estimates the 1-norm of a square matrix from products with A and ${complex ? "Aᴴ" : "Aᵀ"}, which the caller computes between calls.`,
  parameters: [
    meaning("The order of A", size("n")),
    meaning("In the end A w, for a w with `est` = ‖v‖₁ / ‖w‖₁", out(array("v", "n"))),
    meaning("The vector to multiply before the next call", inout(array("x", "n"))),
    !complex && meaning("Kept between calls", inout(array("isgn", "n", "integer"))),
    meaning("Kept between calls, and in the end a lower bound on ‖A‖₁", inout(cell("est"))),
    meaning(
      `0 to start. On exit, 1 asks for x ← A x and 2 for x ← ${complex ? "Aᴴ" : "Aᵀ"} x, and then another call; 0 is the end`,
      inout(cell("kase", "integer")),
    ),
    meaning("Kept between calls", inout(array("isave", "3", "integer"))),
  ],
  run: "estimateNorm(x)",
}));

export const utilityRoutines: Description[] = [rescale, squares, rotations, lengths, estimators].flat();
