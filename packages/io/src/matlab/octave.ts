// The text that Octave's `save` writes by default, whatever the extension: comments that describe a variable, then its numbers.
import { type Contents, type Item, type Reading, unreadable } from "../contents.ts";
import { readValues } from "../delimited/values.ts";
import { parseError } from "../errors.ts";
import { checkFullSize, checkParts } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { RowByRow } from "../row-by-row.ts";
import type { Text } from "../source/decode.ts";
import { Excerpt } from "../source/excerpt.ts";
import { Lines, type Opening } from "../source/lines.ts";
import { matrixFromTriplets } from "../sparse/matrix.ts";
import { Triplets } from "../sparse/triplets.ts";

const KEYWORD = /^# (name|type|rows|columns|nnz|ndims): (.{1,200}?)\s*$/;
const NUMERIC = /^(?:(?:global|sparse|float|complex|bool|diagonal|u?int\d+) )*(?:matrix|scalar|bool)$/;

interface Variable {
  keywords: Record<string, string | undefined>;
  line: number;
  body: Excerpt;
}

export function isOctaveText(opening: Opening): boolean {
  return opening
    .slice(0, 4)
    .some((line, k) => line.startsWith("# name: ") && opening[k + 1]?.startsWith("# type: "));
}

export function openOctaveText(text: Text): Contents {
  const variables: Variable[] = [];
  const lines = new Lines(text);
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const [, keyword, value] = KEYWORD.exec(line) ?? [];
    if (keyword === "name")
      checkParts(variables.push({ keywords: {}, line: lines.number, body: new Excerpt() }), "variables");
    const current = variables.at(-1);
    if (current && keyword) current.keywords[keyword] = value;
    else if (!/^\s*[#%]/.test(line)) current?.body.add(line, lines.number);
  }
  return variables.filter(({ keywords }) => keywords.name !== "<cell-element>").map(itemOf);
}

function itemOf(variable: Variable): Item {
  const { name = "", type = "", ndims = "2" } = variable.keywords;
  if (/range|permutation/.test(type))
    return unreadable(name, "is a range or a permutation; save it with the option -v7");
  if (!NUMERIC.test(type)) return unreadable(name, "is not an array of numbers");
  if (ndims !== "2") return unreadable(name, "does not have the 2 dimensions of a matrix");
  return {
    name,
    read: (options) => ({ matrix: readVariable(variable, options), kind: "octave", notes: [] }),
  };
}

function readVariable({ keywords, line, body }: Variable, options: ReadOptions): Reading["matrix"] {
  const { type = "" } = keywords;
  const values = new RowByRow();
  const sizes = type.endsWith("matrix")
    ? [keywords.rows, keywords.columns].flatMap((size) => (size ? Number(size) : []))
    : [1, 1];
  // With ndims, the sizes are the first two numbers, and the entries go down the columns.
  const sizesToRead = keywords.ndims ? 2 : 0;
  const lines = new Lines(body, options.onProgress);
  for (let text = lines.next(); text !== undefined; text = lines.next()) {
    readValues({ text, line: lines.number }, (value) =>
      sizes.length < sizesToRead ? sizes.push(Number(value)) : values.push(value),
    );
  }
  if (sizes.length !== 2) throw parseError("the variable does not give its rows and columns", line);

  const [rows, cols] = sizes;
  const form = /sparse|diagonal/.exec(type)?.[0];
  const count = form === "sparse" ? Number(keywords.nnz) : form ? Math.min(rows, cols) : rows * cols;
  const width = form === "sparse" ? 3 : 1;
  if (values.count !== count * width)
    throw parseError(`expected ${count * width} numbers, but found ${values.count}`, line);
  if (!form) {
    checkFullSize(rows, cols, values.complex, line);
    return values.toMatrix(rows, cols, keywords.ndims ? "column-major" : "row-major");
  }

  const { data, complex } = values.toMatrix(count, width);
  const step = complex ? 2 : 1;
  const triplets = new Triplets({ rows, cols, complex, symmetry: "general", count, line });
  for (let k = 0; k < count; k++) {
    const at = (k * width + width - 1) * step;
    const [row, col] = form === "sparse" ? [data[at - 2 * step] - 1, data[at - step] - 1] : [k, k];
    triplets.push(row, col, data[at], complex ? data[at + 1] : 0);
  }
  return matrixFromTriplets(triplets, options);
}
