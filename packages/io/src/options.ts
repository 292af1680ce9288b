import { LinsysError } from "@linsys/core";
import { BOOLEAN, checkOptions, describeValue } from "@linsys/core/internal";

/** `"delimited"` is CSV and every other table of text. */
export type Format = "matrix-market" | "delimited" | "npy" | "json";

/** `" "` stands for any run of spaces and tabs. */
export type Delimiter = "," | ";" | "\t" | "|" | " ";

/** Options of {@link readMatrix}. What is left out is told from the content. */
export interface ReadOptions {
  /** Accepts only this format. */
  format?: Format;
  /** The array, variable, sheet or member to read, where the file holds several. */
  name?: string;
  /** Delimited text: what separates the cells. */
  delimiter?: Delimiter;
  /** Delimited text: the decimal mark. The other mark may then group thousands. */
  decimal?: "." | ",";
  /** Tables: whether the first row names the columns. */
  header?: boolean;
  /** Tables: whether the first column names the rows. */
  labels?: boolean;
  /** Tables: how many lines at the top to pass over. */
  skipLines?: number;
  /** `false` gives a dense matrix even for a sparse file that is banded. */
  compact?: boolean;
  /** The most bytes to accept, before and after inflating. By default, only what is inflated is limited, to 512 MiB. */
  maxBytes?: number;
  /** Called now and then with the fraction of a text file that has been read. */
  onProgress?: (fraction: number) => void;
}

/** Options of {@link readMatrix} under which it may give a sparse matrix. */
export interface SparseReadOptions extends ReadOptions {
  /** `true` gives a sparse matrix for a file that lists its entries by their places. Other files stay dense. */
  sparse?: boolean;
}

/** For the command and the playground, `"auto"` keeps a matrix sparse unless other storage suits it better. */
export type StorageOptions = ReadOptions & { sparse?: boolean | "auto" };

/** Options of {@link writeMatrix}. */
export interface WriteOptions {
  format: Format;
  /** Delimited text: what separates the cells; a comma by default. */
  delimiter?: Delimiter;
  /** Delimited text: a name for each row. */
  rowLabels?: readonly string[];
  /** Delimited text: a name for each column. */
  columnLabels?: readonly string[];
  /** Compresses the file. */
  gzip?: boolean;
}

const FORMATS = ["matrix-market", "delimited", "npy", "json"];

/** In order of preference: "1,5;2,5" is two numbers, and "1\t\t3" has an empty cell. */
export const DELIMITERS: readonly Delimiter[] = [";", "\t", ",", "|", " "];

export function checkReadOptions(caller: string, options: SparseReadOptions | undefined): void {
  checkOptions(caller, options, {
    format: FORMATS,
    name: "any",
    delimiter: DELIMITERS,
    decimal: [".", ","],
    header: BOOLEAN,
    labels: BOOLEAN,
    skipLines: "count",
    compact: BOOLEAN,
    sparse: BOOLEAN,
    maxBytes: "count",
    onProgress: "function",
  });
  if (options?.name !== undefined && typeof options.name !== "string") {
    throw new LinsysError("argument", `${caller}: name is ${describeValue(options.name)}. Give a string.`);
  }
  if (options?.sparse && options.compact === false) {
    throw new LinsysError(
      "argument",
      `${caller}: { compact: false } asks for a dense matrix, and { sparse: true } for a sparse one. Give one of them.`,
    );
  }
}

export function checkWriteOptions(options: WriteOptions): void {
  const rules = {
    format: FORMATS,
    delimiter: DELIMITERS,
    rowLabels: "any",
    columnLabels: "any",
    gzip: BOOLEAN,
  } as const;
  checkOptions("writeMatrix", options, rules, ["format"]);
  for (const name of ["delimiter", "rowLabels", "columnLabels"] as const) {
    if (options.format === "delimited" || options[name] === undefined) continue;
    throw new LinsysError("argument", `writeMatrix: ${name} is only for the format "delimited".`);
  }
}
