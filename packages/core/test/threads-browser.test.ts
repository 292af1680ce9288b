import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { settings } from "@linsys/core/internal";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundle } from "./threads/bundle.ts";
import { digest } from "./threads/job.ts";

const chromium = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** What the program reports from a page that is served with these headers. */
async function visit(headers) {
  const script = bundle("browser-program.ts", { format: "esm", minify: true });
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("outcome", await json(request));
    const isScript = request.url === "/program.js";
    response.writeHead(200, { ...headers, "Content-Type": isScript ? "text/javascript" : "text/html" });
    response.end(isScript ? script : '<script type="module" src="/program.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const profile = mkdtempSync(join(tmpdir(), "linsys-chromium-"));
  const address = `http://127.0.0.1:${server.address().port}/`;
  const browser = spawn(chromium, [...FLAGS, `--user-data-dir=${profile}`, address], { stdio: "ignore" });
  const closed = once(browser, "close");
  onTestFinished(async () => {
    browser.kill();
    await closed;
    server.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  return (await once(server, "outcome"))[0];
}

describe.runIf(chromium && settings().addon === false)("startThreads in Chromium", () => {
  test.each([
    ["a cross-origin-isolated page", ISOLATED, 3],
    ["an ordinary page", {}, 1],
    ["a page that forbids blob workers", { ...ISOLATED, "Content-Security-Policy": "worker-src 'self'" }, 1],
  ])("on %s and in its worker", async (_, headers, threads) => {
    const expected = { before: 1, threads, digests: [digest()] };
    expect(await visit(headers)).toEqual({ page: expected, worker: expected });
  });
});
