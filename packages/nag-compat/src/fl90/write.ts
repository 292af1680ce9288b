// From module nag_write_mat.
import { readOperand } from "@linsys/core/internal";
import { printLine } from "../support/output.ts";
import { FORTRAN } from "../support/print/fortran-format.ts";
import { findWrongType, printRequest } from "../support/print/request.ts";
import { type InMatrix, type InVector, readLetter, readLogical } from "./arguments.ts";
import { type ErrorKeyword, runProcedure, stop } from "./error.ts";

/** The optional arguments of {@link nag_write_gen_mat}. */
export interface WriteGenMatKeywords extends ErrorKeyword {
  title?: string;
  /** An edit descriptor such as "F7.4", or "*" for full precision. By default it is chosen by size. */
  format?: string;
  /** Whether the rows are numbered. */
  int_row_labels?: boolean;
  /** Whether the columns are numbered. */
  int_col_labels?: boolean;
  row_labels?: readonly string[];
  col_labels?: readonly string[];
  /** "B" brackets the two parts, the default; "A" puts the real above the imaginary; "D" applies `format` to both. */
  cmplx_form?: string;
  /** The line width, up to 132; 80 by default. */
  rec_len?: number;
  indent?: number;
}

const KEYWORDS = [
  "title",
  "format",
  "int_row_labels",
  "int_col_labels",
  "row_labels",
  "col_labels",
  "cmplx_form",
  "rec_len",
  "indent",
];

/** The keywords that X04DBF, whose checks are used, has under other names. */
const RENAMED: Record<string, string> = {
  form: "format",
  rlabs: "row_labels",
  clabs: "col_labels",
  ncols: "rec_len",
};

/** Prints a matrix, by default without labels. A flat array is one column. Error codes: 301, 302. */
export function nag_write_gen_mat(a: InMatrix | InVector, keywords: WriteGenMatKeywords = {}): void {
  runProcedure("nag_write_gen_mat", keywords, KEYWORDS, () => {
    const {
      title = "",
      format = "",
      row_labels,
      col_labels,
      cmplx_form = "B",
      rec_len = 80,
      indent = 0,
    } = keywords;
    const { view } = readOperand("a", a);
    const usefrm = readLetter("cmplx_form", cmplx_form, "ABD");
    const numbered = (name: "int_row_labels" | "int_col_labels"): string =>
      readLogical(name, keywords[name]) ? "I" : "N";
    const request = {
      matrix: "G",
      diag: "N",
      m: view.rows,
      n: view.cols,
      ...(view.complex && { usefrm }),
      form: format,
      title,
      labrow: row_labels ? "C" : numbered("int_row_labels"),
      rlabs: row_labels,
      labcol: col_labels ? "C" : numbered("int_col_labels"),
      clabs: col_labels,
      ncols: rec_len,
      indent,
    };
    const problem =
      findWrongType(request) ?? printRequest(request, view, { ...FORTRAN, margin: 0 }, printLine)?.text;
    if (problem)
      stop(
        301,
        problem.replace(/^\w+/, (name) => RENAMED[name] ?? name),
      );
  });
}
