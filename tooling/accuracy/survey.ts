// `npm run accuracy -- [count] [first seed] [another built checkout]`: holds seeded systems against the promise.
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { caseOf } from "./cases.ts";
import { runTrial } from "./trial.ts";

/** Bundled, since tsx would send its imports to this checkout's source. */
function frontDoorOf(checkout: string) {
  const entryPoints = [resolve(checkout, "packages/linsys/dist/index.js")];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

const [count, first] = [Number(process.argv[2] ?? 100_000), Number(process.argv[3] ?? 0)];
const earlier = process.argv[4] ? await frontDoorOf(process.argv[4]) : undefined;

const ratios: number[] = [];
const tally = { answered: 0, faulty: 0, wellDetermined: 0, refused: 0, answeredBefore: 0, lost: 0 };
for (let seed = first; seed < first + count; seed++) {
  const given = caseOf(seed);
  const {
    answered,
    faults,
    wellDetermined,
    refusedBy,
    overestimate,
    answeredBefore = false,
  } = runTrial(given, earlier);
  const marks = {
    answered,
    faulty: faults.length > 0,
    wellDetermined,
    refused: refusedBy.length > 0,
    answeredBefore,
    lost: answeredBefore && !answered,
  };
  for (const key of Object.keys(tally) as (keyof typeof tally)[]) tally[key] += +marks[key];
  if (overestimate !== undefined) ratios.push(overestimate);
  const notes = [
    ...faults,
    ...(marks.refused ? [`refused by ${refusedBy.join(", ")}`] : []),
    ...(marks.lost ? ["answered before"] : []),
  ];
  if (notes.length > 0) console.log(`seed ${seed}: ${given.name}: ${notes.join("; ")}`);
}

ratios.sort((x, y) => x - y);
const quantile = (fraction: number): number => ratios[Math.floor(fraction * (ratios.length - 1))];
console.log(
  `${count} systems: solve answered ${tally.answered}; ${tally.faulty} broke a promise or exceeded a bound.`,
);
console.log(`Of ${tally.wellDetermined} that are well determined, some call refused ${tally.refused}.`);
const quantiles = [0.5, 0.9, 0.99].map(
  (fraction) => `${100 * fraction}% ${quantile(fraction).toPrecision(2)}`,
);
console.log(`forwardError ÷ the larger of the true error and ε: ${quantiles.join(", ")}.`);
if (earlier)
  console.log(
    `Of ${tally.answeredBefore} that the other checkout answers within the promise, solve refused ${tally.lost}.`,
  );
const holds = tally.faulty === 0 && 1000 * tally.refused <= tally.wellDetermined && quantile(0.9) <= 20;
process.exitCode = holds && 1000 * tally.lost <= tally.answeredBefore ? 0 : 1;
