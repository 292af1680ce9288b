import { STRUCTURES } from "@linsys/core/internal";
import type { SystemOptions, TableOptions } from "@linsys/io/internal";
import { InvalidArgumentError, Option } from "commander";

export const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t", space: " ", bar: "|" } as const;
export const DECIMALS = { point: ".", comma: "," } as const;
const PRECISIONS = ["double", "single", "mixed", "extra"] as const;
const ORDERINGS = ["auto", "natural", "minimum-degree", "nested-dissection"] as const;
const MOST_THREADS = 256;

interface CommonFlags extends TableOptions {
  json?: boolean;
  threads?: number;
}

export interface InfoFlags extends CommonFlags {
  ordering?: (typeof ORDERINGS)[number];
}

/** Of the commands that read A and B. */
export interface SystemFlags extends CommonFlags, SystemOptions {
  transpose?: boolean;
  conjugateTranspose?: boolean;
  augmented?: boolean;
  output?: string;
}

export interface SolveFlags extends SystemFlags, Pick<InfoFlags, "ordering"> {
  structure?: (typeof STRUCTURES)[number];
  precision?: (typeof PRECISIONS)[number];
}

export interface FitFlags extends SystemFlags {
  intercept?: boolean;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** Takes a character or its name. */
function named(characters: Record<string, string>): (text: string) => string {
  return (text) => {
    const found = Object.entries(characters).find((pair) => pair.includes(text === "\\t" ? "\t" : text));
    if (found) return found[1];
    throw new InvalidArgumentError(`Give one of ${Object.keys(characters).join(", ")}.`);
  };
}

function threadsOption(): Option {
  return new Option("--threads <count>", "threads for a large matrix").argParser(
    wholeNumber(1, MOST_THREADS),
  );
}

function nameOption(): Option {
  return new Option("--name <name>", "the array or sheet that is A, in a file with several");
}

function orderingOption(): Option {
  return new Option("--ordering <kind>", "the order of a sparse elimination; auto by default").choices(
    ORDERINGS,
  );
}

export function infoOptions(): Option[] {
  return [
    new Option("--json", "print the description as JSON"),
    nameOption(),
    orderingOption(),
    threadsOption(),
    ...tableOptions(),
  ];
}

/** The options of a command that reads A and B, around its own. */
function systemOptions(...own: Option[]): Option[] {
  return [
    new Option(
      "-o, --output <file>",
      "write x to a .csv, .tsv, .txt, .mtx, .npy or .json file, with .gz if wanted",
    ),
    new Option("--json", "print the result as JSON"),
    nameOption(),
    new Option("--b-name <name>", "the one that is B").conflicts("augmented"),
    ...own,
    threadsOption(),
    ...tableOptions(),
    ...tableOptions("b-"),
  ];
}

export function fitOptions(): Option[] {
  return systemOptions(
    new Option("--augmented", "take b from the last column of A"),
    new Option("--intercept", "put a column of ones in front of A"),
  );
}

export function solveOptions(): Option[] {
  return systemOptions(
    new Option("--augmented", "take B from the last columns of A"),
    new Option("--transpose", "solve with the transpose of A"),
    new Option("--conjugate-transpose", "solve with its conjugate transpose").conflicts("transpose"),
    new Option("--structure <kind>", "what A is; auto by default").choices(STRUCTURES),
    new Option("--precision <kind>", "the arithmetic; double by default").choices(PRECISIONS),
    orderingOption(),
  );
}

/** With the prefix "b-", the options for B alone, which the help mentions in one line. */
function tableOptions(prefix: "" | "b-" = ""): Option[] {
  const options = [
    new Option(`--${prefix}delimiter <name>`, Object.keys(DELIMITERS).join(", ")).argParser(
      named(DELIMITERS),
    ),
    new Option(`--${prefix}decimal <mark>`, "point or comma").argParser(named(DECIMALS)),
    new Option(`--${prefix}header`, "the first row names the columns"),
    new Option(`--no-${prefix}header`, "it does not"),
    new Option(`--${prefix}labels`, "the first column names the rows"),
    new Option(`--no-${prefix}labels`, "it does not"),
    new Option(`--${prefix}skip-lines <count>`, "pass over lines at the top").argParser(wholeNumber(0, 1e9)),
  ];
  return options.map((option) =>
    option.hideHelp(prefix !== "").helpGroup("Tables of text, where the content does not tell:"),
  );
}
