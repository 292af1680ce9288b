// VitePress fails on a link to a missing page, but not on one to a missing heading.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILT } from "./site.ts";

const pages = new Map(
  readdirSync(BUILT, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".html"))
    .map((file) => [`/${file.replaceAll("\\", "/")}`, readFileSync(`${BUILT}/${file}`, "utf8")]),
);

test("every link within the site reaches its page and its heading", () => {
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<a [^>]*href="([^":]+)"/g)].flatMap(([, href]) => {
      const { pathname, hash } = new URL(href, `file://${path}`);
      const target = pages.get(pathname.replace(/\/$/, "/index.html"));
      const arrives = target && (!hash || target.includes(` id="${decodeURIComponent(hash.slice(1))}"`));
      return arrives || path === "/404.html" ? [] : [`${path}: ${href}`];
    }),
  );
  expect([...new Set(broken)]).toEqual([]);
});

test("the pages hold the READMEs and the signatures", () => {
  expect(pages.get("/band.html")).toContain('id="giving-the-matrix"');
  expect(pages.get("/api/linsys.html")).toContain("solveWithBounds()");
});
