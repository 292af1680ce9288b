// The systems of the survey: half from the awkward families, and half from every form and kind of the front door.
import { plain, seeded, type TestType, TYPES } from "../testing/random.ts";
import { awkwardSystem, FAMILIES } from "./awkward.ts";
import { FORMS } from "./forms.ts";
import { KINDS, systemOf } from "./systems.ts";
import type { Case } from "./trial.ts";

export function caseOf(seed: number): Case {
  const next = seeded(~seed);
  const pick = <T>(list: readonly T[]): T => list[Math.floor(next() * list.length)];
  const type = pick(TYPES);
  if (seed % 2 === 0) {
    const [family, structure] = [
      pick(Object.keys(FAMILIES)),
      pick([undefined, undefined, "general", "band"]),
    ];
    const { a, b } = awkwardSystem(family, type.complex, seed);
    const name = `${family}, ${structure ?? "detected"}, ${type.name}, n = ${a.length}`;
    return { name, type, a, b, input: plain(type, a), options: { structure } };
  }
  const [form, kind] = [pick(FORMS), pick(KINDS)];
  return caseIn(form, type, kind, 1 + Math.floor(next() ** 2 * (type.complex ? 10 : 20)), seed);
}

/** The same system for the sparse methods, which an ordering asks for whatever the storage. */
export function asSparse(given: Case): Case {
  const { structure, ...rest } = given.options as { structure?: string };
  const own = structure === "band" || structure === "tridiagonal" ? "general" : structure;
  return {
    ...given,
    name: `${given.name}, sparse`,
    options: { ...rest, structure: own, ordering: "minimum-degree" },
  };
}

export function caseIn(
  form: (typeof FORMS)[number],
  type: TestType,
  kind: (typeof KINDS)[number],
  n: number,
  seed: number,
): Case {
  const { a, b } = systemOf(form, type, kind, n, seed);
  return {
    name: `${form.name}, ${kind}, ${type.name}, n = ${n}`,
    type,
    a,
    b,
    input: form.input(type, a),
    options: form.options,
  };
}
