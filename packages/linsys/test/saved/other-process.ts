// Restores the factorizations that come on standard input, and prints the digest of each one's answers.
import { readFileSync } from "node:fs";
import { restore } from "linsys";
import { answers, digest } from "./cases.ts";

const saved = JSON.parse(readFileSync(0, "utf8"));
console.log(
  JSON.stringify(saved.map(([n, text]) => digest(answers(restore(Buffer.from(text, "base64")), n)))),
);
