// Runs the accuracy properties on many systems, and measures how `forwardError` compares with the true error.
import { seeded, TYPES } from "../testing/random.ts";
import { FORMS } from "./forms.ts";
import { KINDS, systemOf } from "./systems.ts";
import { runTrial } from "./trial.ts";

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
const ratios: number[] = [];
let [answered, faulty] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  const next = seeded(~seed);
  const pick = <T>(list: readonly T[]): T => list[Math.floor(next() * list.length)];
  const [form, type, kind] = [pick(FORMS), pick(TYPES), pick(KINDS)];
  const n = 1 + Math.floor(next() ** 2 * (type.complex ? 10 : 20));
  const trial = runTrial(form, type, systemOf(form, type, kind, n, seed));
  if (trial.answered) answered++;
  if (trial.overestimate !== undefined) ratios.push(trial.overestimate);
  if (trial.faults.length > 0) faulty++;
  const notes = [
    ...trial.faults,
    ...((trial.overestimate ?? 1) < 1 ? [`the bound is ${trial.overestimate} of the error`] : []),
  ];
  if (notes.length > 0)
    console.log(`seed ${seed}: ${form.name}, ${type.name}, ${kind}, n = ${n}: ${notes.join("; ")}`);
}

ratios.sort((x, y) => x - y);
const quantile = (fraction: number): string =>
  ratios[Math.floor(fraction * (ratios.length - 1))]?.toPrecision(2) ?? "none";
const exceeded = ratios.filter((ratio) => ratio < 1).length;
console.log(`${count} systems: solve answered ${answered} and refused the rest; ${faulty} broke a promise.`);
console.log(`The true error exceeded forwardError in ${exceeded} of ${ratios.length} inexact answers.`);
console.log(
  `forwardError ÷ true error: least ${quantile(0)}, 10% ${quantile(0.1)}, median ${quantile(0.5)}, 90% ${quantile(0.9)}.`,
);
process.exitCode = faulty > 0 || exceeded > ratios.length / 1e4 ? 1 : 0;
