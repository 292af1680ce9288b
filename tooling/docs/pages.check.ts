import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { BUILT, openSite } from "./site.ts";

const paths = readdirSync(BUILT).filter((file) => file.endsWith(".html"));

test("every table of the manual fits a laptop's page", async () => {
  const site = await openSite();
  onTestFinished(() => site.close());
  const { page } = await site.open("/", { viewport: { width: 1280, height: 800 }, javaScriptEnabled: false });
  const overflowing: string[] = [];
  for (const path of paths) {
    await page.goto(new URL(path, page.url()).href);
    const headers = await page.$$eval(".vp-doc table", (tables) =>
      tables
        .filter((table) => table.scrollWidth > table.clientWidth + 1)
        .map((table) => table.querySelector("tr")?.textContent),
    );
    overflowing.push(...headers.map((header) => `${path}: ${header}`));
  }
  expect(overflowing).toEqual([]);
});

test("one copy button holds one command", () => {
  const crowded = paths.flatMap((path) =>
    [
      ...readFileSync(`${BUILT}/${path}`, "utf8").matchAll(
        /class="language-(?:sh|bash|shell)\b.*?<code>(.*?)<\/code>/gs,
      ),
    ]
      .map(([, html]) => html.replace(/<[^>]*>/g, "").trim())
      .filter((text) => /[^\\]\n/.test(text))
      .map((text) => `${path}: ${text}`),
  );
  expect(crowded).toEqual([]);
});
