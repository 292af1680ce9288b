// Files that earlier releases wrote, which every later one must open. Nothing rewrites them: when a test here fails, mend
// the product. With LINSYS_PIN=1, a case that has no file yet gets one.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { factorRatio, oracle, plain, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { restore, serialize } from "linsys";
import { expect, test } from "vitest";
import { CASES, inUnits, make, REAL } from "./cases.ts";
import { fieldsOf } from "./format.ts";

const { build, op, product, rowsOf } = oracle;
const at = (file) => new URL(`fixtures/${file}`, import.meta.url);
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Between them they have every optional field and both types of number. */
const VARIANTS = {
  real: [REAL, { precision: "extra" }, inUnits],
  complex: [TYPES[3], { precision: "single" }],
};

/** By file: its digest, and its matrix with the parts of a complex entry side by side. */
const pinned = JSON.parse(readFileSync(at("index.json"), "utf8"));

for (const name of process.env.LINSYS_PIN === "1" ? Object.keys(CASES) : []) {
  for (const [variant, [type, options, alter]] of Object.entries(VARIANTS)) {
    const file = `${name}.${variant}.linsys`;
    if (existsSync(at(file))) continue;
    const { method } = CASES[name];
    // The smallest matrix on which the method is used, scaled if that is possible.
    const { f, a } = [6, 8, 10, 12, 16]
      .flatMap((n) => [make(name, type, n, options, alter), make(name, type, n, options)])
      .find(
        (made) =>
          fieldsOf(serialize(made.f)).method === (type.complex ? method : method?.replace("symmetric-", "")),
      );
    writeFileSync(at(file), serialize(f));
    const rows = a.map((row) => row.flatMap(({ re, im }) => (type.complex ? [re, im] : [re])));
    pinned[file] = { sha256: sha256(serialize(f)), a: rows };
    const lines = Object.entries(pinned).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
    writeFileSync(at("index.json"), `{\n${lines.join(",\n")}\n}\n`);
  }
}

test("every case has its files, and every file is listed", () => {
  const files = readdirSync(at("")).filter((file) => file.endsWith(".linsys"));
  expect(files.toSorted()).toEqual(Object.keys(pinned).toSorted());
  const wanted = Object.keys(CASES).flatMap((name) =>
    Object.keys(VARIANTS).map((variant) => `${name}.${variant}.linsys`),
  );
  expect(files).toEqual(expect.arrayContaining(wanted));
});

test.each(Object.keys(pinned))("%s opens, and stands for its matrix", (file) => {
  const bytes = readFileSync(at(file));
  expect(sha256(bytes)).toBe(pinned[file].sha256);
  const [type] = VARIANTS[file.split(".")[1]];
  const { a: listed } = pinned[file];
  const a = build(listed.length, listed[0].length / (type.complex ? 2 : 1), (i, j) =>
    type.complex ? { re: listed[i][2 * j], im: listed[i][2 * j + 1] } : listed[i][j],
  );
  const f = restore(bytes);
  if (file.startsWith("rectangular-lu")) {
    const exchanged = f.permutation.map((i) => a[i]);
    expect(factorRatio(exchanged, product(rowsOf(f.lower()), rowsOf(f.upper())), type.epsilon)).toBeLessThan(
      THRESHOLD,
    );
    return;
  }
  // Unchecked too, so that refinement cannot make up for factors that were misread.
  for (const check of [true, false]) {
    for (const transpose of f.det ? [false, "conjugate"] : [undefined]) {
      const t = op(a, transpose ?? false);
      const b = product(
        t,
        build(t[0].length, 2, (i, j) => 1 + i - 2 * j),
      );
      expect(solveRatio(t, f.solve(plain(type, b), { check, transpose }), b, type.epsilon)).toBeLessThan(
        THRESHOLD,
      );
    }
  }
  if (!f.det) return;
  const [det, truth] = [f.det(), oracle.eliminate(a, oracle.identity(a.length))];
  expect(Math.abs(det.logAbs - truth.logAbs)).toBeLessThan(Math.sqrt(type.epsilon));
  expect(oracle.abs(oracle.minus(oracle.z(det.sign), truth.sign))).toBeLessThan(Math.sqrt(type.epsilon));
});
