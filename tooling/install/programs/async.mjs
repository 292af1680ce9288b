// Uses linsys/async in any runtime, and reports what it saw. A process must then end by itself.
import { configure, factor, LinsysError, matrix, solve, sparse } from "linsys";
import { factorAsync, solveAsync } from "linsys/async";

const n = 500;
const data = new Float64Array(n * n).map((_, k) => ((k * k) % 1009) - 504 + (k % (n + 1) ? 0 : 9000));
const a = matrix(data, { rows: n, cols: n, order: "column-major" });
const b = data.slice(0, n).reverse();
const same = (x, y) => x.length === n && x.every((value, i) => value === y[i]);

async function observe() {
  configure({ threads: 2 });
  // A solve on this thread lets nothing run between its first report and its last.
  let [interleaved, blocked] = [false, undefined];
  const onProgress = () => {
    blocked = !interleaved;
    setTimeout(() => {
      interleaved = true;
    });
  };
  const scattered = sparse({ rows: n, cols: n });
  for (let i = 0; i < n; i++) for (const j of [i, (7 * i) % n]) scattered.add(i, j, i === j ? 9 : 1);
  const [x, y, f] = await Promise.all([
    solveAsync(a, b, { onProgress }),
    solveAsync(scattered, b),
    factorAsync(a),
  ]);
  const bits = [same(x, solve(a, b)), same(y, solve(scattered, b)), same(f.solve(b), factor(a).solve(b))];

  const error = await solveAsync([[0]], [1]).catch((reason) => reason);
  const controller = new AbortController();
  const aborting = { signal: controller.signal, onProgress: () => controller.abort("enough") };
  const reason = await solveAsync(a, b, aborting).catch(String);
  // Under Node 20 only the addon can fuse, so these bits show that the worker has found it.
  configure({ fused: true });
  bits.push(same(await solveAsync(a, b), solve(a, b)));
  return { blocked, bits, error: error instanceof LinsysError && [error.code, error.index], reason };
}

observe().then(globalThis.finish ?? ((seen) => console.log(JSON.stringify(seen))));
