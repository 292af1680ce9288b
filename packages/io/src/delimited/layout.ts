import { isName, isNumber } from "./cells.ts";

/** A row of the file that has at least one cell. */
export interface Row {
  cells: string[];
  line: number;
  /** Quotes that no comma calls for mark names: R puts them on the whole header and on each row's first cell. */
  quoted: "first" | "ends" | "none";
  /** Whether empty cells follow the last one. */
  trailing: boolean;
}

/** Where the numbers are in a table. */
export interface Layout {
  /** The index of the first row of numbers. */
  firstRow: number;
  /** The number of empty columns at the left. */
  margin: number;
  /** Whether the column after the margin holds labels. */
  labelled: boolean;
  /** The number of cells in a row, with the margin and the label. */
  width: number;
  /** The row of column names, if there is one. */
  header: Row | undefined;
}

export interface LayoutHints {
  header?: boolean | undefined;
  labels?: boolean | undefined;
}

/** What pandas, R and people call a column of row numbers. */
const INDEX_NAME = /^(?:unnamed: 0|index|idx|id|row|node|dof|no\.?|nr\.?)$/i;

/** Finds the titles, the header and the labels from the first rows of a file. */
export function findLayout(sample: readonly Row[], hints: LayoutHints): Layout | undefined {
  if (hints.header) return headedLayout(sample, hints);

  const numeric = sample.filter(({ cells }) => cells.some((cell) => cell !== "" && !isName(cell)));
  if (numeric.length === 0) return undefined;
  // The later rows are the least likely to be titles.
  const body = numeric.slice(numeric.length >> 1);
  const width = commonWidth(body);
  const margin = marginOf(body);
  const named = width > margin + 1 && mostAreNamed(body, margin);

  const firstRow = hints.header === false ? 0 : firstRowOfNumbers(sample, { width, margin, named });
  if (firstRow < 0) return undefined;
  const layout = describe(sample, firstRow, hints, named);
  if (hints.header === false) return layout;
  const rest = sample.slice(firstRow);
  if (isQuotedHeader(rest)) return describe(sample, firstRow + 1, hints, named);
  if (!isNumberedHeader(rest, layout)) return layout;
  return describe(sample, firstRow + 1, { labels: hints.labels ?? true }, named);
}

/** The number of cells in a row, if the last column has a name in the header and words in every row. */
export function widthWithRemarks(sample: readonly Row[]): number | undefined {
  if (sample.length < 2) return undefined;
  const width = commonWidth(sample);
  const [header, ...body] = sample.filter(({ cells }) => cells.length === width);
  const hasRemark = ({ cells }: Row): boolean => isRemark(cells[width - 1]) && cells.some(isNumber);
  const isHeader = header.cells.every((cell) => cell === "" || isName(cell));
  return isHeader && body.length > 0 && body.every(hasRemark) ? width : undefined;
}

/** Words, and not a number with its unit. */
export function isRemark(cell: string): boolean {
  return /^\p{L}/u.test(cell) && isName(cell);
}

/** The layout when the caller says that the first row is the header. */
function headedLayout(sample: readonly Row[], hints: LayoutHints): Layout | undefined {
  const body = sample.slice(1);
  return body.length === 0 ? undefined : describe(sample, 1, hints, mostAreNamed(body, marginOf(body)));
}

function describe(sample: readonly Row[], firstRow: number, hints: LayoutHints, named: boolean): Layout {
  const body = sample.slice(firstRow);
  const above = sample.slice(0, firstRow);
  const margin = marginOf(body);
  const width = commonWidth(body);

  const header = headerAmong(above, width, body);
  const labelled = hints.labels ?? (width > margin + 1 && (named || hasIndexColumn(body, header, margin)));

  if (header === undefined || header.cells.length < width) {
    const padded = header && labelled ? { ...header, cells: ["", ...header.cells] } : undefined;
    return { firstRow, margin, labelled, width, header: padded };
  }
  // A column that has a name and no numbers is missing: it is not a margin or a trailing separator.
  return {
    firstRow,
    margin: Math.min(margin, marginOf([header])),
    labelled,
    width: header.cells.length,
    header,
  };
}

/**
 * Of the last two rows above the numbers (names and units, or groups and names), the fuller; else the
 * first. MATLAB's "A =" names no columns.
 */
function headerAmong(above: readonly Row[], width: number, body: readonly Row[]): Row | undefined {
  const widest = body.every((row) => row.trailing) ? width + 1 : width;
  const filled = (row: Row): number => row.cells.filter((cell) => cell !== "").length;
  return above
    .slice(-2)
    .filter(({ cells }) => cells.length >= width - 1 && cells.length <= widest && !cells.includes("="))
    .sort((a, b) => b.cells.length - a.cells.length || filled(b) - filled(a))[0];
}

/** Passes over titles and headers. A row that might be a damaged row of numbers is not passed over. */
function firstRowOfNumbers(
  sample: readonly Row[],
  body: { width: number; margin: number; named: boolean },
): number {
  // In a row of units, a dash stands for none. After a label, it might stand for a zero.
  const isBlank = (cell: string): boolean => cell === "" || (cell === "-" && !body.named);
  const isAllNames = ({ cells }: Row): boolean => cells.every((cell) => isBlank(cell) || isName(cell));
  const startsWithName = ({ cells }: Row): boolean => isName(cells.find((cell) => cell !== "") ?? "");
  const isClean = ({ cells }: Row): boolean =>
    cells.length === body.width && cells.slice(body.margin + Number(body.named)).every(isNumber);

  const firstClean = sample.findIndex(isClean);
  return sample.findIndex((row, i) => {
    if (isAllNames(row) && (i > 0 || row.cells.some(isName))) return false;
    if (!startsWithName(row) || i === firstClean) return true;
    if (sample.slice(i + 1, Math.max(firstClean, 0)).some(isAllNames)) return false;
    const names = row.cells.filter(isName).length - Number(body.named);
    const numbers = row.cells.filter(isNumber).length;
    const fits = row.cells.length === body.width;
    const isTitle = fits ? !body.named && names > numbers : names > 0;
    return !isTitle || i === sample.length - 1;
  });
}

function isQuotedHeader([first, ...body]: readonly Row[]): boolean {
  const isPlain = (row: Row): boolean =>
    row.quoted !== "ends" && !row.cells[row.cells.length - 1].includes(",");
  return first.quoted === "ends" && body.length > 0 && body.every(isPlain);
}

/** Whether the first row is numbers that name the columns, as pandas writes them: `,0,1,2`. */
function isNumberedHeader([first, ...body]: readonly Row[], { margin, labelled, width }: Layout): boolean {
  if (body.length === 0) return false;
  const corner = first.cells.length === width ? first.cells[margin] : undefined;
  if (corner === undefined && first.cells.length !== width - 1) return false;
  const names = first.cells.slice(corner === undefined ? margin : margin + 1);
  const labels = columnOf(body, margin);
  if (names.length === 0) return false;

  if (corner === "" && (labelled || names.slice(0, labels.length).every((name, i) => name === labels[i]))) {
    return labelled || labels.length > 1;
  }
  const unnamed = corner === undefined || corner === "" || INDEX_NAME.test(corner);
  if (!unnamed || !isCounting(names)) return false;
  // Without the empty corner, "1" over two columns is more likely a short row than a header.
  if (corner === undefined && names[0] !== "0") return false;
  return labelled || (isCounting(labels) && (corner !== undefined || labels[0] === "0"));
}

/** Whether a first column of numbers holds row names, which shows in quotes or in a header that does not name it. */
function hasIndexColumn(body: readonly Row[], header: Row | undefined, margin: number): boolean {
  if (body.every((row) => row.quoted === "first")) return true;
  if (header === undefined) return false;
  const width = commonWidth(body);
  const counting = isCounting(columnOf(body, margin));
  if (header.cells.length === width - 1) {
    // A title may have that many words by chance, so a square table stays whole.
    return counting && body.length !== width - margin;
  }
  const [corner, ...names] = header.cells.slice(margin);
  return names.every((name) => name !== "") && (corner === "" || (INDEX_NAME.test(corner) && counting));
}

function isCounting(cells: readonly string[]): boolean {
  const first = cells[0] === "0" ? 0 : 1;
  return cells.every((cell, i) => cell === String(first + i));
}

function columnOf(rows: readonly Row[], col: number): string[] {
  return rows.map(({ cells }) => cells[col] ?? "");
}

function mostAreNamed(rows: readonly Row[], col: number): boolean {
  return 2 * columnOf(rows, col).filter(isName).length > rows.length;
}

function marginOf(rows: readonly Row[]): number {
  return Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== "")));
}

/** The most frequent number of cells; the largest if they tie. */
function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}
