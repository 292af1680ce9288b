// Times one dgesv for each message, and answers with the seconds.
import { ourDriver } from "../contenders/lapack.ts";
import { Problem } from "../problem.ts";
import { takeTurn } from "../race.ts";

const dgesv = await ourDriver("dgesv", new Problem({ n: Number(process.argv[2]) }));
process.on("message", () => process.send?.(takeTurn(dgesv)));
