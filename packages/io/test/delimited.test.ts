import { readMatrixWithDetails } from "@linsys/io";
import { describe, expect, test } from "vitest";
import { failure, rowsOf, z } from "./helpers.ts";

const A = [
  [4.5, 1, -2000.25],
  [2, 3.25, 0],
  [0.001, 7, 12],
];
const table = (delimiter, { before = () => "", after = "", cell = String } = {}) =>
  A.map((row, i) => `${before(i)}${row.map((value) => cell(value)).join(delimiter)}${after}\n`).join("");
const comma = (value) => String(value).replace(".", ",");
const csv = table(",");

describe("gives the clean file's matrix for", () => {
  test.each(
    Object.entries({
      commas: csv,
      semicolons: table(";"),
      tabs: table("\t"),
      spaces: table(" "),
      bars: table("|"),
      "a space after each comma": table(", "),
      "aligned columns": table("", { cell: (value) => String(value).padStart(10) }),
      "spaces and tabs mixed": table(" \t "),
      "CRLF line ends": csv.replaceAll("\n", "\r\n"),
      "CR line ends": csv.replaceAll("\n", "\r"),
      "no last line end": csv.trim(),
      "decimal commas and semicolons": table(";", { cell: comma }),
      "decimal commas and tabs": table("\t", { cell: comma }),
      "decimal commas and spaces": table(" ", { cell: comma }),
      "decimal commas in quotes": table(",", {
        cell: (value) => (value % 1 ? `"${comma(value)}"` : `${value}`),
      }),
      "every cell in quotes": table(",", { cell: (value) => `"${value}"` }),
      "a space before each quote": table(", ", { cell: (value) => `"${value}"` }),
      "thousands commas": csv.replace("-2000.25", '"-2,000.25"'),
      "thousands points": table(";", { cell: comma }).replace("2000", "2.000"),
      "thousands spaces": table(";", { cell: comma }).replace("2000", "2\u00a0000"),
      "a typographic minus and full-width digits": csv.replace("-", "\u2212").replace("12", "１２"),
      "a byte-order mark in a string": `\ufeff${csv}`,
      "a byte-order mark in bytes": Buffer.from(`\ufeff${csv}`),
      "UTF-16 LE": Buffer.from(`\ufeff${table("\t")}`, "utf16le"),
      "UTF-16 BE": Buffer.from(`\ufeff${csv}`, "utf16le").swap16(),
      "UTF-16 without a mark": Buffer.from(csv, "utf16le"),
      "Excel's sep line": `sep=;\n${table(";")}`,
      "a title": `Stiffness matrix, load case 2\n\n${csv}`,
      "a padded title": `Stiffness,,\n,,\n${csv}`,
      "a title over spaces": `Matrix of order 3\n${table(" ")}`,
      "export details": `Exported,2024-03-01\nRows,3\n\n${csv}`,
      "a header": `a,b,c\n${csv}`,
      "a header and units": `a,b,c\nkN,kN,mm\n${csv}`,
      "units with a dash for none": `a,b,c\n-,-,-\n${csv}`,
      "a last column of remarks": `a,b,c,remark\n${table(",", { after: ",checked" })}`,
      "a header over two lines": `"Force\n(kN)",b,c\n${csv}`,
      "a header in brackets": `[kN],[kN],[m]\n${csv}`,
      "labels alone": table(",", { before: (i) => `node ${i},` }),
      "labels with numbers in them and tabs": table("\t", { before: (i) => `node ${i}\t` }),
      "dates as labels": `day,a,b,c\n${table(",", { before: (i) => `2024-01-0${i + 1},` })}`,
      "details, a header and labels": `Rows,3\n\nname,a,b,c\n${table(",", { before: (i) => `r${i},` })}`,
      "pandas' to_csv": `,0,1,2\n${table(",", { before: (i) => `${i},` })}`,
      "pandas' to_csv with names": `,a,b,c\n${table(",", { before: (i) => `${10 * i},` })}`,
      "pandas' to_csv with row names": `,0,1,2\n${table(",", { before: (i) => `r${i},` })}`,
      "pandas' to_csv twice": `Unnamed: 0,a,b,c\n${table(",", { before: (i) => `${i},` })}`,
      "pandas' to_string": `    0   1   2\n${table("  ", { before: (i) => `${i}  ` })}`,
      "node numbers on both sides": `,10,20,30\n${table(",", { before: (i) => `${10 * i + 10},` })}`,
      "R's write.csv": `"","V1","V2","V3"\n${table(",", { before: (i) => `"${i + 1}",` })}`,
      "R's write.csv2": `"";"V1";"V2";"V3"\n${table(";", { before: (i) => `"${i + 1}";`, cell: comma })}`,
      "R's write.table": `"V1" "V2" "V3"\n${table(" ", { before: (i) => `"row ${i}" ` })}`,
      "R's write.table without quotes": `V1 V2 V3\n${table(" ", { before: (i) => `${i + 1} ` })}`,
      "R's print": `  [,1] [,2] [,3]\n${table(" ", { before: (i) => `[${i + 1},] ` })}`,
      "years in quotes as a header": `"2021","2022","2023"\n${csv}`,
      comments: `# NumPy\n% MATLAB\n! Fortran\n// C\n${csv.replace("\n", " # first row\n# 1,2,3\n")}`,
      "a code fence": `\`\`\`csv\n${csv}\`\`\`\n`,
      "D exponents": table(" ", { cell: (value) => value.toExponential(8).replace("e", "D") }),
      "empty rows": `\n${csv.replace("\n", "\n,,\n  \n")},,\n\n`,
      "trailing separators": table(",", { after: "," }),
      "a header and trailing separators": `a;b;c;\n${table(";", { after: ";" })}`,
      "an empty margin": `,,,\n${table(",", { before: () => "," })}`,
      "a header and an empty margin": `,a,b,c\n${table(",", { before: () => "," })}`,
    }),
  )("%s", (_, file) => expect(rowsOf(file)).toEqual(A));
});

test.each([
  ["1+2i,3-4i", [z(1, 2), z(3, -4)]],
  [" (1.0e+00+2.0e+00j)  (3.0e-01+-4.0e+00j)", [z(1, 2), z(0.3, -4)]],
  ["   1.0000 + 2.0000i   3.0000 - 4.0000i", [z(1, 2), z(3, -4)]],
  ["1.0 + 2.0im\t3.0 - 4.0im", [z(1, 2), z(3, -4)]],
  ["5,-2j,1-i,1e-3i", [z(5, 0), z(0, -2), z(1, -1), z(0, 0.001)]],
  ["1,5+2,5i;3", [z(1.5, 2.5), z(3, 0)]],
  [" (1.0D0,2.0D0) ( 3.0, -4.0)", [z(1, 2), z(3, -4)]],
  ["(1.0,2.0),(3.0,-4.0)", [z(1, 2), z(3, -4)]],
  [" 0.1000D+01-0.2000D+01-0.3000-100", [1, -2, -0.3e-100]],
  ["1 -2", [1, -2]],
])("reads the row %j", (row, expected) => expect(rowsOf(`${row}\n${row}`)).toEqual([expected, expected]));

test.each([
  ["1\n2\n3", [1, 2, 3]],
  ["load\n1.5\n2", [1.5, 2]],
  ["Load in kN\n1.5\n2", [1.5, 2]],
  [",0\n0,1.5\n1,2", [1.5, 2]],
  ['"x"\n"1" 1.5\n"2" 2', [1.5, 2]],
  ["1,5;\n2;", [1.5, 2]],
  ['"1,5"\n2', [1.5, 2]],
  ["1 + 2i\n3 - 4i", [z(1, 2), z(3, -4)]],
  ["# name: b\n# type: matrix\n# rows: 2\n# columns: 1\n 1\n 2\n\n\n", [1, 2]],
  ["7", [7]],
])("reads the column %j", (file, expected) => expect(rowsOf(file)).toEqual(expected.map((value) => [value])));

test("keeps a first row or column that only looks like an index", () => {
  expect(rowsOf("0,1\n1,5").flat()).toEqual([0, 1, 1, 5]);
  expect(rowsOf("My matrix\n1 2 3\n2 5 6\n3 6 9").flat()).toEqual([1, 2, 3, 2, 5, 6, 3, 6, 9]);
  expect(rowsOf("a,b\n1,4\n2,5").flat()).toEqual([1, 4, 2, 5]);
});

test.each([
  ["1,,3\n4,5,6", /line 1: row 1, column 2 is empty/],
  ["1\t\t3\n4\t5\t6", /row 1, column 2 is empty/],
  ["a,b\n1,2\n3,\n5,6", /line 3: .*row 2, column 2 is empty/],
  ["1,2\n,4", /line 2: row 2, column 1 is empty/],
  [",2\n3,4", /line 1: row 1, column 1 is empty/],
  [",2,3\n4,5,6\n7,8,9", /line 1: row 1, column 1 is empty/],
  ['"","2"\n"3","4"', /row 1, column 1 is empty/],
  ["1,2,\n4,5,6\n7,8,9", /row 1, column 3 is empty/],
  ["a,b,c\n1,2,\n4,5,", /row 1, column 3 is empty/],
  ["a,b,c\n,2,3\n,5,6", /row 1, column 1 is empty/],
  ["n,a,b\nr1,1,\nr2,3,4\nr3,5,6", /line 2: .*row 1, column 2 is empty/],
  ["4,abc,1\n1,2,3\n4,5,6", /line 1: row 1, column 2: "abc" is not a number/],
  ["abc,4\n1,2", /line 1: row 1, column 1: "abc" is not a number/],
  ["r1,x,4\nr2,1,2", /line 1: row 1, column 1: "x" is not a number/],
  ["nan,nan\n1,2\n3,4", /line 1: .*"nan" is not a finite number/],
  ["#N/A,1\n1,2", /line 1: .*"#N\/A" is not a number/],
  ["1,2\n#DIV/0!,3", /line 2: .*"#DIV\/0!" is not a number/],
  ["1 2\n3 *****", /line 2: .*is not a number/],
  ["1,2\n3,1e999", /beyond the range of a double/],
  ["1,2\n3,0x10", /"0x10" is not a number/],
  ["1;2\n3;5 %", /"5 %" is not a number/],
  ["1,2\n3,(5)", /minus sign in front/],
  ["1,2\n3,4\nTotal,6", /line 3: the row "Total" is not part of a matrix/],
  ["a,b\n1,2 kN\n3,4 kN", /line 2: .*"2 kN" is not a number/],
  ["n,a,b\nr1,-,-\nr2,1,2", /line 2: .*"-" is not a number/],
  ["%%MatrixMarkt matrix coordinate real general\n2 2 2\n1 1 4\n2 2 3", /starts with a line such as/],
  ["1,2\n3,4\nend", /line 3: expected a row of numbers/],
  ["1.0e+03 *\n1 2\n3 4", /line 1: MATLAB .*writematrix$/],
  ["b =\n\n   1.0e-03 *\n\n 1\n 3\n 4", /line 3: MATLAB .*writematrix$/],
  [
    "Model 7\n%%MatrixMarket matrix coordinate real general\n3 3 2\n1 1 4\n2 2 3",
    /line 2: .*must come first/,
  ],
  ["# name: A\n# type: sparse matrix\n# nnz: 3\n1 1 4\n2 2 5\n3 3 7", /line 2: .*of a sparse matrix/],
  ["# name: A\n# type: complex diagonal matrix\n(4,1)\n(5,0)", /line 2: .*diagonal matrix/],
  ["# name: b\n# type: double_range\n# base, limit, increment\n1 3 1", /line 2: .*range/],
  ["# name: u\n# type: matrix\n1\n2\n# name: v\n# type: matrix\n3\n4", /line 6: a second Octave variable/],
  ["3\n1 2 3\n4 5 6\n7 8 9", /line 1: .*\{ skipLines: 1 \}/],
  ['1,"2\n3,4', /line 1: a quote opens here/],
  ["1,5\n2\n3,25", /\{ decimal: "," \}/],
  ["1,234\t2\n3\t4", /"1,234" could be 1.234 or 1234; pass \{ decimal: "," \}/],
  ["1,5;2\n1.234;4", /line 2: .*"1.234" could be 1.234 or 1234/],
  ["1,5;2\n1.5;4", /line 2: .*has a decimal point/],
  ["a,b\n", /no rows of numbers/],
  ["", /empty/],
  ["1,2\n3,\x1b[31m", /"\\u001b\[31m" is not a number/],
])("refuses %j", (file, message) => {
  expect(failure(file)).toMatch(/^parse: /);
  expect(failure(file)).toMatch(message);
});

test.each([
  ["1,5\n2\n3,25", { decimal: "," }, [1.5, 2, 3.25]],
  ["1,234\t2", { decimal: "," }, [1.234, 2]],
  ["1,234\t2", { decimal: "." }, [1234, 2]],
  ["0,1\n4,1\n2,3", { header: true }, [4, 1, 2, 3]],
  ["7,4,1\n9,2,3", { labels: true }, [4, 1, 2, 3]],
  ["id,a\n1,4\n2,3", { labels: false }, [1, 4, 2, 3]],
  ["2 2\n4 1\n2 3", { skipLines: 1 }, [4, 1, 2, 3]],
  ["4\t\t1\n2\t\t3", { delimiter: " " }, [4, 1, 2, 3]],
])("reads %j with %j", (file, options, expected) => expect(rowsOf(file, options).flat()).toEqual(expected));

test("returns the labels, in the file's encoding, and says what it assumed", () => {
  const file = readMatrixWithDetails(Buffer.from('Titel\n;Höhe;"a;""b"""\nSüd;1,5;2\nOst;3;4', "latin1"));
  expect(file).toMatchObject({
    format: "delimited",
    delimiter: ";",
    decimal: ",",
    rowLabels: ["Süd", "Ost"],
    columnLabels: ["Höhe", 'a;"b"'],
    notes: ["lines 1 to 2 are headings", "the first column holds labels", "commas are decimal marks"],
  });
  expect(readMatrixWithDetails("A =\n\n 4 1\n 2 3").columnLabels).toBeUndefined();
  expect(readMatrixWithDetails("1.234;2\n3;4").notes[0]).toMatch(/point in 1.234 is a decimal mark/);
});

test("counts lines across the pieces of a long file, and reports progress", () => {
  // With rows of five bytes, some piece ends between a CR and its LF.
  const rows = 900_000;
  const fractions = [];
  const file = Buffer.from(`${"1,2\r\n".repeat(rows)}3,x\r\n`);
  expect(failure(file, { onProgress: (done) => fractions.push(done) })).toContain(`line ${rows + 1}:`);
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted());
});
