import { expect, test } from "vitest";
import { checkImport } from "./imports.ts";

test.each([
  ["band", "@linsys/general/internal", undefined],
  ["band", "./narrow.ts", undefined],
  ["tridiag", "@linsys/general", "points the wrong way"],
  ["linsys", "@linsys/native", "points the wrong way"],
  ["band", "@linsys/hermitian", "is not a declared dependency"],
  ["core", "../../general/src/index.ts", "reaches outside its package"],
  ["core", "node:os", "would break browser bundles"],
  ["core", "koffi", "is a third-party import in a numerical package"],
])("%s importing %s", (name, specifier, problem) => {
  expect(
    checkImport(`/packages/${name}`, `/packages/${name}/src/index.ts`, specifier, ["@linsys/general"]),
  ).toBe(problem);
});
