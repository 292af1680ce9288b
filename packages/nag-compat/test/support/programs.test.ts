// The programs in examples/ print the published results.
import { expect, test, vi } from "vitest";
import { example } from "../helpers/printed.ts";

test.each([
  ["fortran", "f04bhf", "condition number 76, error bound 8.4e-15"],
  ["c", "f07jvc", expect.stringMatching(/^error bounds \d\.\de-12 and \d\.\de-12$/)],
  ["toolbox", "f07ae", "pivots 2 2 3 4"],
  ["fl90", "nag_tri_lin_sys_ex01", "determinant 20.15, condition number 138"],
])("examples/%s.mjs", async (name, id, line) => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(`../../examples/${name}.mjs`);
  const lines = log.mock.calls.flat();
  log.mockRestore();
  expect(
    lines
      .join(" ")
      .match(/-?\d+\.\d{4}/g)
      .map(Number),
  ).toEqual(example(id).results.X.flat(2));
  expect(lines).toContainEqual(line);
});
