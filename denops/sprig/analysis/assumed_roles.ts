/**
 * Roles for a language that binds `toggle_ternary`, `toggle_braces` or `toggle_arrow_body` and has no
 * `sprig-roles.scm`. They are guessed from the node names that most grammars share.
 */

import { readFileSync } from "node:fs";
import { asTable } from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { type Query, QueryError } from "../syntax/query.ts";

const ACTIONS = ["toggle_ternary", "toggle_braces", "toggle_arrow_body"];

export function assumedRoles(language: Language): Query | undefined {
  return language.memo(assumedRoles, () => {
    const files = language.files("sprig-actions.json").map(({ data }) => data ?? {});
    const last = (table: string, key: string) =>
      files.map((data) => asTable(data[table])?.[key]).findLast((value) => value !== undefined);
    const marks = language.query("actions")?.captureNames ?? [];
    if (!ACTIONS.some((name) => last("bindings", name) || marks.includes(name))) return undefined;
    const patterns = readFileSync(new URL("assumed_roles.scm", import.meta.url), "utf8")
      .replaceAll("TERNARY", String(last("ternary", "node") ?? "ternary_expression"))
      .replaceAll("BLOCK", String(last("braces", "block") ?? "block"))
      .split("\n").filter((line) => line.startsWith("("));
    const lambdas = [last("bindings", "toggle_arrow_body") ?? []].flat().map(String)
      .filter((type) => !/_(declaration|statement)$/.test(type)).map((type) => `(${type}) @lambda`);
    const fitting = [...patterns, ...lambdas].filter((pattern) => fits(language, pattern));
    return language.compile(fitting.join("\n"));
  });
}

function fits(language: Language, pattern: string): boolean {
  // Compiling is slow, so the names are looked up first.
  const types = pattern.match(/(?<=\()[a-z]\w*/g) ?? [];
  if (!types.every((type) => language.hasNodeType(type))) return false;
  try {
    language.compileOnce(pattern).delete();
    return true;
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}
