// Text that would pass for a table, though its numbers are not the entries of one matrix.

const MARKET_BANNER = /^\s*%%MatrixMarket/i;
const SCALE_FACTOR = /^\s*1\.0+e[-+]\d+\s+\*\s*$/;
const OCTAVE_TYPE = /^# type: ((?:\w+ ){0,3}(?:matrix|scalar|(?:double_)?range))\s*$/;
const NOT_LISTED_IN_FULL = /sparse|diagonal|permutation|range/;

/** Why a line shows that its file is such a text, if it does. */
export function whyNotATable(line: string, belowRows: boolean): string | undefined {
  if (MARKET_BANNER.test(line)) return "this Matrix Market banner must come first; remove the lines above it";
  if (SCALE_FACTOR.test(line)) {
    return "MATLAB shows the numbers below rounded, and divided by this factor; save them with writematrix";
  }
  const type = OCTAVE_TYPE.exec(line)?.[1];
  if (type === undefined) return undefined;
  if (NOT_LISTED_IN_FULL.test(type)) {
    return `Octave does not list every entry of a ${type}; save it with csvwrite(file, full(A))`;
  }
  return belowRows ? "a second Octave variable starts here; save each in a file of its own" : undefined;
}
