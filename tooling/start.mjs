// `npm start` solves the example, and `npm start -- ARGUMENTS` runs the built command on the user's files.
import { fileURLToPath } from "node:url";

const command = new URL("../packages/linsys/dist/cli.js", import.meta.url);

if (process.argv.length > 2) {
  // npm runs scripts at the root of the repository, and keeps the folder it was called from here.
  const { INIT_CWD = "." } = process.env;
  process.chdir(INIT_CWD);
} else {
  process.chdir(fileURLToPath(new URL("..", import.meta.url)));
  process.argv.push(
    "solve",
    "packages/linsys/examples/truss.mtx",
    "packages/linsys/examples/truss-loads.csv",
  );
  process.once("exit", (code) => {
    if (code === 0) console.log("\nTo solve your own system: npm start -- solve A.mtx [B.mtx]");
  });
}

// In this process, so that the exit code, standard input and Ctrl-C are the command's own.
await import(command.href);
