import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.ts";

/** The fenced block of a page under docs/ that starts with `firstLine`. */
export function example(page: string, firstLine: string): string {
  const text = Deno.readTextFileSync(join(ROOT, "docs", page));
  const start = text.indexOf(`\n${firstLine}\n`);
  assert(start >= 0, `${page} has no example that starts with ${firstLine}`);
  return text.slice(start + 1, text.indexOf("\n```", start) + 1);
}
