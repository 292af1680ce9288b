import { describeValue, LinsysError } from "./errors.ts";

/** What an option may be: one of a list of values, a count, a function, or anything. */
export type OptionRule = readonly unknown[] | "count" | "function" | "any";

export const BOOLEAN: OptionRule = [true, false];
export const TRANSPOSE: OptionRule = [true, false, "conjugate"];
export const UPLO: OptionRule = ["lower", "upper"];

/** Throws `argument` for an option that is unknown or breaks its rule. `undefined` counts as absent. */
export function checkOptions(
  caller: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
  required: readonly string[] = [],
): void {
  if (options === undefined && required.length === 0) return;
  const fail = (problem: string): never => {
    throw new LinsysError("argument", `${caller}: ${problem}.`);
  };
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    fail(`expected an object with ${Object.keys(rules).join(", ")}; got ${describeValue(options)}`);
  }
  const given = options as Record<string, unknown>;
  for (const name in given) {
    const value = given[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      fail(`unknown option "${name}". The options are ${Object.keys(rules).join(", ")}`);
    }
    if (!obeys(value, rules[name]))
      fail(`${name} must be ${wording(rules[name])}, not ${describeValue(value)}`);
  }
  for (const name of required) {
    if (given[name] === undefined) fail(`${name} is required: give ${wording(rules[name])}`);
  }
}

function obeys(value: unknown, rule: OptionRule): boolean {
  if (rule === "count") return Number.isSafeInteger(value) && (value as number) >= 0;
  if (rule === "function") return typeof value === "function";
  return rule === "any" || rule.includes(value);
}

function wording(rule: OptionRule): string {
  if (rule === "count") return "a whole number, 0 or more";
  if (rule === "function") return "a function";
  return rule === "any" ? "its values" : rule.map(describeValue).join(" or ");
}
