// The settings for input that can be read in two ways, and the readers' advice in their terms.
import type { SystemOptions } from "@linsys/io/internal";

export type Settings = Omit<
  SystemOptions,
  "sparse" | "rectangular" | "onProgress" | "transpose" | "skipLines" | "bSkipLines"
> & {
  /** Asks for least squares. Without it, only a table that is not square is fitted. */
  fit?: "plain" | "intercept";
};

export interface Setting {
  label: string;
  /** By the words that the page shows. Without them, the choices are the names in a file. */
  choices?: Record<string, string | boolean>;
}

const MARKS = { Point: ".", Comma: "," };
const DELIMITERS = { Comma: ",", Semicolon: ";", Tab: "\t", Space: " ", Bar: "|" };
const HEADER = { Header: true, Numbers: false };
const LABELS = { Labels: true, Numbers: false };

export const SETTINGS: Record<keyof Settings, Setting> = {
  decimal: { label: "Decimal mark", choices: MARKS },
  fit: { label: "Least squares", choices: { Always: "plain", "With an intercept": "intercept" } },
  name: { label: "Take A from" },
  bName: { label: "Take b from" },
  delimiter: { label: "Delimiter", choices: DELIMITERS },
  augmented: { label: "Last columns of A", choices: { "Right-hand sides": true, "Part of A": false } },
  header: { label: "First row in A", choices: HEADER },
  labels: { label: "First column in A", choices: LABELS },
  bHeader: { label: "First row in b", choices: HEADER },
  bLabels: { label: "First column in b", choices: LABELS },
  bDecimal: { label: "Decimals in b", choices: MARKS },
  bDelimiter: { label: "Separator in b", choices: DELIMITERS },
};

/** A setting that a message names. */
export interface Remedy {
  words: string;
  settings: Settings;
}

const OPTION = /\{ (\w+): (true|false|"[^"]*") \}/g;

function remedyOf(key: string, text: string): Remedy | undefined {
  if (!Object.hasOwn(SETTINGS, key)) return undefined;
  const { label, choices } = SETTINGS[key as keyof Settings];
  const value = text.startsWith('"') ? text.slice(1, -1) : text === "true";
  const choice = choices ? Object.keys(choices).find((words) => choices[words] === value) : value;
  return choice === undefined ? undefined : { words: `${label}: ${choice}`, settings: { [key]: value } };
}

export function remediesIn(message: string): Remedy[] {
  return [...message.matchAll(OPTION)].flatMap(([, key, text]) => remedyOf(key, text) ?? []);
}

/** Rewrites a message of the readers: its options become settings. */
export function inPageTerms(message: string): string {
  return message
    .replace(/pass \{ b?[sS]kipLines: \d+ \}/g, "delete it")
    .replaceAll("pass {", "choose {")
    .replace(OPTION, (option, key, text) => `“${remedyOf(key, text)?.words ?? option}”`);
}

/** Those of `values` that are settings with a valid choice. They may come from a link. */
export function validSettings(values: Record<string, string | undefined>): Settings {
  const valid = Object.entries(SETTINGS).flatMap(([key, { choices }]) => {
    const value = choices
      ? Object.values(choices).find((choice) => String(choice) === values[key])
      : values[key];
    return value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(valid);
}
