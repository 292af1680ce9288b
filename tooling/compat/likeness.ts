// What may differ between a released result and today's: last bits, estimates, and fields that are new.
import { expect } from "vitest";

const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

const within = (least: number, most: number): object => ({
  asymmetricMatch: (x: unknown) => typeof x === "number" && x >= least && x <= most,
  toAsymmetricMatcher: () => `${least} to ${most}`,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
});

/** A pattern for `toMatchObject` that takes what is like the released value. */
export function like(released: unknown, tolerance = 1e-10, field = ""): unknown {
  if (Array.isArray(released)) return released.map((each) => like(each, tolerance, field));
  if (released && typeof released === "object")
    return Object.fromEntries(
      Object.entries(released).map(([key, value]) => [key, like(value, tolerance, key)]),
    );
  if (typeof released !== "number") return released;
  if (field === "rcond") return within(released / 10, released * 10);
  const margin = tolerance * Math.max(1, Math.abs(released));
  return within(released - margin, released + margin);
}

/** The text must be the same, and the numbers in it close. */
export function expectPrinted(actual: string, released: string): void {
  const parts = (text: string) => ({
    text: text.replace(NUMBER, "#"),
    numbers: (text.match(NUMBER) ?? []).map(Number),
  });
  expect(parts(actual)).toMatchObject(like(parts(released)) as object);
}
