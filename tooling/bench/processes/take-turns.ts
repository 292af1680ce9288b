// Measures linsys's side of one row for each message, and answers with the cost.
import { useBackEnd } from "../back-end.ts";
import { rowNamed } from "../rows/index.ts";

const row = rowNamed(process.argv[2]);
const ready = useBackEnd(row.kernels).then(() => row.alone());
process.on("message", async () => process.send?.((await ready)()));
