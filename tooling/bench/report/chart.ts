// The chart of the manual: linsys beside its peers, and beside OpenBLAS.
import { median, type Result } from "../row.ts";
import { duration, figure } from "./cells.ts";

const [WIDTH, LEFT, RIGHT, LINE] = [760, 236, 680, 22];
const [OURS, OTHERS, INK, FAINT] = ["#2f6fdb", "#a3adbb", "#1f2733", "#5d6877"];

function text(x: number, y: number, content: string, attributes = ""): string {
  const safe = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x.toFixed(1)}" y="${y + 4}" ${attributes}>${safe}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, attributes: string): string {
  return `<path d="M${x1.toFixed(1)} ${y1}L${x2.toFixed(1)} ${y2}" ${attributes}/>`;
}

function bar(y: number, label: string, end: number, colour: string): string {
  return (
    text(LEFT - 10, y, label, 'text-anchor="end"') +
    line(LEFT, y, end, y, `stroke="${colour}" stroke-width="14"`)
  );
}

function heading(y: number, title: string, remark: string): string[] {
  return [
    text(20, y, title, 'font-size="15" font-weight="600"'),
    text(20, y + 20, remark, `fill="${FAINT}"`),
  ];
}

/** Shapes, and the y at which they end. */
type Panel = [shapes: string[], bottom: number];

function peersPanel({ seconds = 0, samples, peers = {} }: Result, top: number): Panel {
  const ratios = { "OpenBLAS (native code)": 1 / median(samples), linsys: 1, ...peers };
  const entries = Object.entries(ratios).sort(([, x], [, y]) => x - y);
  const longest = Math.max(...Object.values(ratios));
  const bars = entries.flatMap(([name, ratio], i) => {
    const [y, end] = [top + 48 + i * LINE, LEFT + ((RIGHT - LEFT) * ratio) / longest];
    return [
      bar(y, name, end, name === "linsys" ? OURS : OTHERS),
      text(end + 6, y, duration(seconds * ratio)),
    ];
  });
  const title = heading(
    top,
    "Time to solve 1000 equations",
    "Dense, double precision, one thread. Only linsys checks its answer. Shorter is better.",
  );
  return [[...title, ...bars], top + 48 + entries.length * LINE];
}

function ratiosPanel(results: Result[], top: number): Panel {
  const most = Math.ceil(Math.max(...results.map(({ samples }) => median(samples))));
  const x = (ratio: number): number => LEFT + ((RIGHT - LEFT) * ratio) / most;
  const [first, last] = [top + 48, top + 48 + results.length * LINE];
  const grid = Array.from({ length: most + 1 }, (_, ratio) => [
    line(x(ratio), first - 12, x(ratio), last - 10, `stroke="${ratio === 1 ? FAINT : "#dfe3e9"}"`),
    text(x(ratio), last, ratio === 1 ? "1 = OpenBLAS" : `${ratio}`, `text-anchor="middle" fill="${FAINT}"`),
  ]);
  const bars = results.flatMap(({ row, samples }, i) => {
    const y = first + i * LINE;
    return [
      bar(y, row.name, x(median(samples)), OURS),
      text(WIDTH - 28, y, figure(median(samples)), 'text-anchor="end"'),
    ];
  });
  const remark = "One thread each. Under 1 is faster than native code.";
  return [[...heading(top, "linsys's time ÷ OpenBLAS's", remark), ...grid.flat(), ...bars], last];
}

/** An SVG of one result beside its peers, and of several beside OpenBLAS. */
export function chart(headline: Result, results: Result[]): string {
  const [peers, middle] = peersPanel(headline, 26);
  const [ratios, bottom] = ratiosPanel(results, middle + 16);
  const height = bottom + 22;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="12.5" fill="${INK}">`,
    "<title>The speed of linsys beside JavaScript solvers and OpenBLAS</title>",
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    ...peers,
    ...ratios,
    "</svg>\n",
  ].join("\n");
}
