#!/usr/bin/env node
import { runCommand } from "./cli/program.ts";
import { processTerminal } from "./cli/terminal.ts";

// No signal handler is installed: one could not run during a solve, and without one Ctrl-C acts at once.
runCommand(process.argv.slice(2), processTerminal()).then((code) => {
  process.exitCode = code;
});
