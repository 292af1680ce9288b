// Measures one row and prints the measurement. Each row has a fresh process, so that none depends on those before it:
// a peer that grows a WASM memory slows every typed-array loop from then on.
import { useBackEnd } from "../back-end.ts";
import { rowNamed } from "../rows/index.ts";

const row = rowNamed(process.argv[2]);
await useBackEnd(row.kernels);
console.log(JSON.stringify(await row.measure()));
