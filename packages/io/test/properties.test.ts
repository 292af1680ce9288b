import { readdirSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { isLinsysError, matrix, tridiagonal } from "@linsys/core";
import { readMatrix, writeMatrix } from "@linsys/io";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { fixture, lines, rowsOf, z, zip } from "./helpers.ts";

const runs = { seed: 20, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) };

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -1, max: 3 }),
  fc.integer({ min: -9999, max: 9999 }).map((value) => value / 1000),
  fc.integer({ min: 100, max: 999 }),
  fc.constant(-0),
);
const size = fc.integer({ min: 1, max: 5 });
const anyMatrix = fc
  .record({
    rows: size,
    cols: size,
    complex: fc.boolean(),
    order: fc.constantFrom("row-major", "column-major"),
  })
  .chain((layout) => {
    const length = layout.rows * layout.cols * (layout.complex ? 2 : 1);
    return fc
      .array(number, { minLength: length, maxLength: length })
      .map((data) => matrix(Float64Array.from(data), layout));
  });
const delimiter = fc.constantFrom(",", ";", "\t", "|", " ");
const anyOptions = fc.oneof(
  fc.record({ format: fc.constantFrom("matrix-market", "npy", "json"), gzip: fc.boolean() }),
  fc.record({ format: fc.constant("delimited"), delimiter }),
);

test("what is written reads back bit for bit", () => {
  const roundTrip = (a, options) => void expect(rowsOf(writeMatrix(a, options))).toEqual(a.toArray());
  fc.assert(fc.property(anyMatrix, anyOptions, roundTrip), runs);
});

test("no label changes the numbers that are read back", () => {
  const label = fc.oneof(
    fc.string(),
    fc.constantFrom("0", "1", "2", "nan", "#", "a b", "1,5", "a\nb", "(1", "2)"),
  );
  const labels = fc.option(fc.array(label, { minLength: 5, maxLength: 5 }), { nil: undefined });
  const roundTrip = (a, delimiter, rows, cols) => {
    const names = { rowLabels: rows?.slice(0, a.rows), columnLabels: cols?.slice(0, a.cols) };
    expect(rowsOf(writeMatrix(a, { format: "delimited", delimiter, ...names }))).toEqual(a.toArray());
  };
  fc.assert(fc.property(anyMatrix, delimiter, labels, labels, roundTrip), runs);
});

function expectParsedOrRefused(bytes, name?) {
  try {
    const a = readMatrix(bytes, { name });
    expect(a.storage !== "dense" || a.data.length > 1e4 || a.data.every(Number.isFinite)).toBe(true);
  } catch (error) {
    if (!isLinsysError(error)) throw error;
    expect(["parse", "too-large"]).toContain(error.code);
    expect(error.message).not.toMatch(/\p{Cc}/u);
  }
}

const cyclic = tridiagonal({
  lower: [1, 2, 3, 4],
  diagonal: [5, 6, 7, 8, 9],
  upper: [1, 2, 3, 4],
  topRight: z(1, 2),
});
const anyFile = fc
  .oneof(
    fc.tuple(anyMatrix, anyOptions).map(([a, options]) => writeMatrix(a, options)),
    fc.constantFrom(
      writeMatrix(cyclic, { format: "matrix-market" }),
      "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 2\n2 1 1D0\n1 3 4\n",
      "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n",
      'Title\n"";"a";"b"\n"1";1,5;2\n"2";3;4,25;\n',
      ",0,1\n0,1+2i,(3,4)\n1,5,6 # note\n",
      "V1 V2\n1 4 1\n2 2 3\n",
      ...[
        "array([[ 1.  +2.j  ,  0.5-10.25j], /  [-3., 1/2]], dtype=complex64).T",
        ">> A = [2 1 | 5; ... / -3 1 | 6]'; % note / A = /  Columns 1 through 2 / 1 2 / Column 3 / 3",
        "matrix(c(1, 2, 3, 4), nrow = 2, byrow = TRUE)",
        "sparse([1, 2], [1, 2], [3.5, 4], 2, 2)",
        "Sparse (rows = 3, cols = 3, nnz = 2) / (1, 1) -> 2 / (3, 2) -> 1 + 2i",
        "2×2 Matrix{Float64}: /  1.0 ⋅ /  2.0 3.0",
        "  [,1] / [1,] 2 / [2,] 3 /   [,2] / [1,] 4 / [2,] 5",
        "[1] 1 2 / [3] 3",
        "| 2 1 | 5 | / | 3 4 | 6 |",
        "\\begin{pmatrix} 1 & \\frac{1}{2} \\\\ 3 & 4 \\end{pmatrix}",
      ].map(lines),
      fixture("scipy.hb"),
    ),
  )
  .map((file) => Buffer.from(file));
const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 2 }),
  fc
    .constantFrom(..."\n\r\t ,;\"()[]{}#%-.e0ia|=/'", "9999999999", "1e999", "\n\n", '""')
    .map((text) => Buffer.from(text)),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { minLength: 1, maxLength: 6 });

function edit(bytes, [where, removed, inserted]) {
  const at = where % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
}

test("a mutated file parses, or throws parse or too-large", () => {
  const property = fc.property(anyFile, edits, (file, list) =>
    expectParsedOrRefused(list.reduce(edit, file)),
  );
  fc.assert(property, { ...runs, numRuns: 4 * runs.numRuns });
});

// Bytes are changed in place, and before they are compressed too, so that no checksum or length hides the change.
const containers = readdirSync(new URL("./fixtures", import.meta.url)).filter((name) =>
  /\.(?:npz|mat|xlsx|gz)$/.test(name),
);
const changes = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 48, 57, 127, 255))),
  { minLength: 1, maxLength: 3 },
);

test("a damaged container parses, or throws parse or too-large", () => {
  const anyName = fc.constantFrom(undefined, "A", "A", "b", "S", "SC", "SL", "I", "K");
  const damaged = (file, name, list, part) => {
    const change = (bytes) =>
      list.reduce((changed, [where, byte]) => edit(changed, [where, 1, Buffer.of(byte)]), bytes);
    const bytes = file.endsWith(".gz") ? gunzipSync(fixture(file)) : fixture(file);
    if (bytes[0] !== 0x50 || part % 4 === 0) return expectParsedOrRefused(change(bytes), name);
    const members = unzipSync(bytes);
    const paths = Object.keys(members).filter((path) => /npy|sheet|workbook|shared|styles/.test(path));
    const path = paths[part % paths.length];
    expectParsedOrRefused(
      zip({ ...members, [path]: change(members[path]) }, 0),
      /^(?:ab|kf|pandas)/.test(file) ? name : undefined,
    );
  };
  fc.assert(fc.property(fc.constantFrom(...containers), anyName, changes, fc.nat(), damaged), {
    ...runs,
    numRuns: 2 * runs.numRuns,
  });
});

test("a truncated file parses, or throws parse or too-large", () => {
  const truncated = (file, end) => expectParsedOrRefused(file.subarray(0, end % file.length));
  fc.assert(fc.property(anyFile, fc.nat(), truncated), runs);
});

// Any pattern that backtracks would take minutes on these, and the test would time out.
test.each([...'1 ,;\t"(#%-.[{ia', "1 ", "1,", "1.", "1-", '" ', ' "', '"a', "( ", "1 + ", "1e", "1 %"])(
  "a long run of %j is read or refused",
  (unit) => {
    const run = unit.repeat(150_000);
    for (const start of [
      "",
      "1,2\n1",
      "%%MatrixMarket matrix array real general\n1 1\n",
      "[[",
      "A = [1 ",
      "A = 1 2\n",
      "(1,1) 2\n",
    ]) {
      expectParsedOrRefused(`${start}${run}x`);
    }
  },
);
