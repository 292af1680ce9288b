// For Node, Bun and Deno. The argument is a configuration, as JSON.
import process from "node:process";
import { configure, startThreads } from "linsys";
import { digests } from "./digests.mjs";

configure(JSON.parse(process.argv[2]));
await startThreads();
console.log(JSON.stringify(digests()));
