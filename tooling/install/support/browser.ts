import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { requireTool } from "./tools.ts";

/** Serves `script` with these headers, opens it in Chromium, and returns what it passes to `finish`. */
export async function visit(script: string, headers: object, query: string): Promise<unknown> {
  const server = createServer((request, response) => {
    const isScript = request.url?.startsWith("/browser.js");
    response.writeHead(200, { ...headers, "Content-Type": isScript ? "text/javascript" : "text/html" });
    response.end(isScript ? script : '<script type="module" src="/browser.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const browser = await requireTool("playwright-core").chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-quic"],
  });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  return new Promise((resolve, reject) => {
    page.on("pageerror", reject);
    page
      .exposeFunction("finish", resolve)
      .then(() =>
        page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`, {
          waitUntil: "commit",
        }),
      )
      .catch(reject);
  });
}
