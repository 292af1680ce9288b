import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { readMatrixWithDetails } from "linsys/io";
import { expect, test } from "vitest";
import { file, folder, hilbert, json, linsys } from "./helpers.ts";

const a = file("a.csv", "4,1\n2,3\n");
const b = file("b.csv", "1\n2\n");
const onPosix = test.skipIf(process.platform === "win32");

test.each([
  ["x.csv", "delimited"],
  ["x.tsv", "delimited"],
  ["x.txt", "delimited"],
  ["x.MTX", "matrix-market"],
  ["x.mtx.gz", "matrix-market"],
  ["x.npy", "npy"],
  ["x.json", "json"],
])("%s holds x to the last bit, as %s", async (name, format) => {
  const { x } = await json("solve", a, b, "--output", file(name));
  const bytes = readFileSync(file(name));
  const written = readMatrixWithDetails(bytes);
  expect([written.format, bytes[0] === 0x1f]).toEqual([format, name.endsWith(".gz")]);
  expect(written.matrix.toArray().flat()).toEqual(x);
  expect(readdirSync(folder).filter((entry) => entry.startsWith("."))).toEqual([]);
});

test("labels name the unknowns in a CSV file, and stay text", async () => {
  await json("solve", file("named.csv", "=cmd(),v\n2,0\n0,4\n"), b, "-o", file("named-x.csv"));
  expect(readFileSync(file("named-x.csv"), "utf8")).toBe(`"","x"\n"'=cmd()",0.5\n"v",0.5\n`);
});

onPosix("an input is never overwritten, by any name", async () => {
  symlinkSync(a, file("soft.csv"));
  linkSync(b, file("hard.csv"));
  for (const output of [a, b, file("soft.csv"), file("hard.csv")]) {
    const { code, err } = await linsys("solve", a, b, "-o", output);
    expect([code, err]).toEqual([2, expect.stringContaining("never overwritten")]);
  }
  expect(readFileSync(a, "utf8") + readFileSync(b, "utf8")).toBe("4,1\n2,3\n1\n2\n");
});

onPosix("replacing a file keeps its mode and the link to it", async () => {
  const target = file("private.csv", "old");
  chmodSync(target, 0o600);
  symlinkSync(target, file("link.csv"));
  await json("solve", file("two.csv", "2"), "-o", file("link.csv"));
  expect(readFileSync(target, "utf8")).toBe("1\n");
  expect(statSync(target).mode & 0o777).toBe(0o600);
  expect(lstatSync(file("link.csv")).isSymbolicLink()).toBe(true);
});

test("a failure leaves the output as it was", async () => {
  const old = file("old.csv", "old");
  expect((await linsys("solve", file("h.json", hilbert(14)), "-o", old)).err).toContain(
    "old.csv was not written",
  );
  expect((await linsys("solve", file("empty.csv", ""), "-o", old)).code).toBe(2);
  expect(readFileSync(old, "utf8")).toBe("old");
});

test.each([
  ["x.xlsx", /extension gives the format/],
  ["missing/x.csv", /no such file or folder/],
])("refuses to write %s", async (name, message) => {
  const { code, err } = await linsys("solve", a, "-o", file(name));
  expect([code, err, existsSync(file(name))]).toEqual([2, expect.stringMatching(message), false]);
});
