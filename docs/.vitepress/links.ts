// Pages and READMEs link to files of the repository, so that they also read well there. This fits them to the site.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { MarkdownRenderer } from "vitepress";

const docs = fileURLToPath(new URL("..", import.meta.url));

/** The link as the site needs it, or null for a file that the site does not hold. */
function onSite(href: string, page: string): string | null {
  const [path, anchor] = href.split("#");
  // docs/NAME.md includes packages/NAME/README.md, whose links start from there.
  const folders = [dirname(page), join(docs, "../packages", basename(page, ".md"))];
  const target = path && folders.map((folder) => resolve(folder, path)).find(existsSync);
  // VitePress reports a link that leads nowhere.
  if (!target) return href;

  const file = basename(target) === "README.md" ? join(docs, `${basename(dirname(target))}.md`) : target;
  if (!file.startsWith(docs) || !existsSync(file)) return null;
  return relative(dirname(page), file).replaceAll(sep, "/") + (anchor ? `#${anchor}` : "");
}

export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-links", ({ tokens, env }) => {
    if (!env.path) return;
    let isLink = true;
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "link_open") {
        const href = onSite(token.attrGet("href") ?? "", env.path);
        isLink = href !== null;
        if (href !== null) token.attrSet("href", href);
      }
      if (!isLink && token.type.startsWith("link_")) Object.assign(token, { type: "text", content: "" });
    }
  });
}
