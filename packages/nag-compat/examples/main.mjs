// `npm run example -- NAME` runs one example, and `npm run example` all four.
const NAMES = ["fortran", "c", "toolbox", "fl90"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
const unknown = chosen.find((name) => !NAMES.includes(name));

if (unknown !== undefined) {
  console.error(`There is no example "${unknown}". Choose from: ${NAMES.join(", ")}.`);
  process.exit(2);
}
for (const name of chosen) {
  console.log(`\npackages/nag-compat/examples/${name}.mjs`);
  await import(`./${name}.mjs`);
}
