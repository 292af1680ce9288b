// The command line. The solvers and readers load only once there is work for them.
import { existsSync } from "node:fs";
import { Command, type CommanderError } from "commander";
import { version } from "../../package.json";
import { BAD_INPUT, Failure, failureOf } from "./failure.ts";
import {
  type FitFlags,
  fitOptions,
  type InfoFlags,
  infoOptions,
  type SolveFlags,
  solveOptions,
} from "./flags.ts";
import { printable, type Terminal } from "./terminal.ts";

const FILES = `
Files may be Matrix Market, Harwell-Boeing, CSV or other delimited text, .xlsx,
.npy, .npz, .mat, JSON, or what NumPy, MATLAB, R and Julia print; gzipped or in
an archive. The format is told by content, and - is standard input.`;

const EXAMPLES = `
Examples:
  linsys solve A.mtx                  solve for b = A·(1, …, 1), as a check
  linsys solve A.csv b.csv -o x.csv   solve and save x
  linsys solve table.csv --augmented  b is the last column
  linsys solve system.mat             take A and b from one file
  cat A.npy | linsys solve - --json   read a pipe and print JSON
  linsys fit data.csv --augmented --intercept
                                      fit the last column to the others
  linsys info A.mtx.gz                structure, condition and pattern

Exit codes: 0 for a trustworthy answer, 1 for a singular or ill-conditioned
matrix, 2 for bad or too large input.`;

const FOR_B = `
--delimiter and --decimal hold for both files, and the other table options for A.
For B alone, put b- in front: --b-header, --no-b-labels, --b-decimal comma.`;

/** Runs the command and returns its exit code. Every error becomes one line on standard error. */
export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    if (args.length > 0 && !/^(?:solve|fit|info|help|-.*)$/.test(args[0]) && existsSync(args[0])) {
      throw new Failure(`say what to do with the file: linsys solve ${args[0]}, or linsys info ${args[0]}`);
    }
    await buildProgram(terminal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    const { code, exitCode } = error as Partial<CommanderError>;
    if (String(code).startsWith("commander.")) return exitCode === 0 ? 0 : BAD_INPUT;
    const failure = failureOf(error);
    terminal.err(`linsys: ${printable(failure.message)}\n`);
    return failure.exitCode;
  }
}

function buildProgram(terminal: Terminal): Command {
  const program = new Command("linsys")
    .description("Solve A X = B, and say how far the answer can be trusted.")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the options of a command")
    .addHelpText("afterAll", `${FILES}\n${EXAMPLES}`)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.err,
      outputError: (text, write) => write(`linsys: ${printable(text.replace(/^error: /, "").trim())}\n`),
    });

  const solve = program
    .command("solve")
    .description("solve A X = B")
    .argument("<A>", "the file of a square matrix, which may hold b too")
    .argument("[B]", "the file of the right-hand side: a row, a column or several columns")
    .addHelpText("after", FOR_B)
    .action(async (a: string, b: string | undefined, flags: SolveFlags) => {
      const { solveCommand } = await import("./solve/command.ts");
      await solveCommand(a, b, flags, terminal);
    });
  for (const option of solveOptions()) solve.addOption(option);

  const fit = program
    .command("fit")
    .description("fit A X to B by least squares")
    .argument("<A>", "the file of a matrix of any shape, which may hold b too")
    .argument("[B]", "the file of the observations: a row, a column or several columns")
    .addHelpText("after", FOR_B)
    .action(async (a: string, b: string | undefined, flags: FitFlags) => {
      const { fitCommand } = await import("./fit/command.ts");
      await fitCommand(a, b, flags, terminal);
    });
  for (const option of fitOptions()) fit.addOption(option);

  const info = program
    .command("info")
    .description("describe a matrix")
    .argument("<A>", "the file of a matrix")
    .action(async (a: string, flags: InfoFlags) => {
      const { infoCommand } = await import("./info/command.ts");
      await infoCommand(a, flags, terminal);
    });
  for (const option of infoOptions()) info.addOption(option);

  return program;
}
