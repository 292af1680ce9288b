import type { ReadOptions, StorageOptions } from "../options.ts";

/** How to read one file, where its content does not tell. */
export type TableOptions = Pick<
  ReadOptions,
  "name" | "delimiter" | "decimal" | "header" | "labels" | "skipLines"
>;

/** The same for B alone: `bDelimiter`, `bHeader` and so on. */
type OptionsForB = { [Name in keyof TableOptions as `b${Capitalize<Name>}`]: TableOptions[Name] };

/**
 * Messages and notes give advice in these terms, such as `pass { bHeader: true }`, for the caller to put into its own.
 * The delimiter and the decimal mark hold for both files, unless B has its own.
 */
export interface SystemOptions extends TableOptions, OptionsForB {
  /** Whether B is the last columns of A's table. `"auto"` takes one column that is left over. */
  augmented?: boolean | "auto";
  transpose?: boolean | "conjugate";
  /** For a fit: A may have any shape, and an augmented table has b as its last column, unless it has a divider. */
  rectangular?: boolean;
  /** Whether a coordinate file gives A as a sparse matrix. B is always dense. */
  sparse?: StorageOptions["sparse"];
  onProgress?: ReadOptions["onProgress"];
}

export function optionsForA({
  name,
  delimiter,
  decimal,
  header,
  labels,
  skipLines,
  sparse,
  onProgress,
}: SystemOptions): StorageOptions {
  return { name, delimiter, decimal, header, labels, skipLines, sparse, onProgress };
}

export function optionsForB(options: SystemOptions): ReadOptions {
  return {
    name: options.bName,
    delimiter: options.bDelimiter ?? options.delimiter,
    decimal: options.bDecimal ?? options.decimal,
    header: options.bHeader,
    labels: options.bLabels,
    skipLines: options.bSkipLines,
    onProgress: options.onProgress,
  };
}

/** Advice from a reader, for the options of B. */
export function inTermsOfB(message: string): string {
  return message.replace(
    /\{ (name|delimiter|decimal|header|labels|skipLines): /g,
    (_, name) => `{ b${name[0].toUpperCase()}${name.slice(1)}: `,
  );
}
