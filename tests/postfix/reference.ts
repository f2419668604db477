/**
 * Expands every built-in template on a sample, which gives the tables of docs/postfix.md.
 * `deno run -A tests/postfix/reference.ts` writes them there.
 */

import { join } from "node:path";
import { TYPED } from "../../bench/postfix/typed.ts";
import { hasType } from "../../denops/sprig/postfix/by_type.ts";
import { buildCatalog, type Variant } from "../../denops/sprig/postfix/catalog.ts";
import { ROOT } from "../../scripts/shell.ts";
import { accepted, MARK, workspaceFor } from "../support/engine.ts";
import { expanded, templates } from "./support.ts";

export const PAGE = join(ROOT, "docs", "postfix.md");
const [START, END] = ["<!-- deno-fmt-ignore-start -->", "<!-- deno-fmt-ignore-end -->"];

/** The paragraph that a template adds to a sample which has none. */
const IMPORTS = /^(?:(?:#include|import|from|use|using(?= \S+;)) .*\n)+\n/;
/** A row names no more types. */
const MAX_TYPES = 3;

interface Sample {
  title: string;
  /** The text before and after a statement. */
  around?: [string, string];
  end?: string;
  /** Its table leaves out what is the same in this one's. */
  parent?: string;
  /** A line for each variant, where `rows` will not do. `§` is the trigger and the name. */
  lines?: Record<string, string[]>;
}

const method: [string, string] = ["class A { void m() {\n", "\n} }"];
const script: Sample = {
  title: "JavaScript",
  around: ["begin();\n", ""],
  end: ";",
  lines: { new: ["f(Row(1)§);", "f(Row§);"], for: ["Object.entries(rows)§", "rows§"] },
};
const constructing = { new: script.lines!.new };

export const SAMPLES: Record<string, Sample> = {
  c: { title: "C", around: ["void m() {\n", "\n}"], end: ";" },
  cpp: {
    title: "C++",
    around: ["void m() {\n", "\n}"],
    end: ";",
    parent: "c",
    lines: {
      dt: ["using T = rows§;"],
      val: ["f(Row§);"],
      fn: ["f(§);", "struct A { § };", "} § void n() {"],
    },
  },
  c_sharp: {
    title: "C#",
    around: ["class A { async Task m() {\n", "\n} }"],
    end: ";",
    lines: { ...constructing, typeof: ["f(Row§);"] },
  },
  go: {
    title: "Go",
    around: ["func m() (int, error) {\n", "\n}"],
    lines: {
      iferr: ["err§", "save()§", "n, err := save()§"],
      append: ["rows§", "f(rows§)"],
      keys: ["rows§", "f(rows§)"],
      defer: ["save§", "save()§"],
      go: ["save§", "save()§"],
    },
  },
  java: { title: "Java", around: method, end: ";", lines: constructing },
  javascript: script,
  typescript: { ...script, title: "TypeScript and TSX", parent: "javascript" },
  tsx: { ...script, parent: "typescript" },
  lua: {
    title: "Lua",
    lines: {
      not: ["f(not ok§)", "f(a == b§)", "f(a + b§)", "f(ok§)"],
      return: ["rows§", "rows§; stop()"],
      var: ["function f(a) end§", "getRows()§"],
      local: ["function f(a) end§", "getRows()§"],
    },
  },
  php: {
    title: "PHP",
    around: ["<?php\n", ""],
    end: ";",
    lines: { ...constructing, match: ["$x = $rows§"] },
  },
  python: {
    title: "Python",
    lines: {
      not: ["f(not ok§)", "f(a == b§)", "f(a + b§)", "f(ok§)"],
      for: ["rows.items()§", "enumerate(rows)§", "rows§"],
      with: ["open(path)§"],
      main: ["run()§"],
    },
  },
  ruby: {
    title: "Ruby",
    lines: Object.fromEntries(
      "puts log pp raise throw yield".split(" ").map((name) => [name, ["rows§", "{ a: 1 }§"]]),
    ),
  },
  rust: {
    title: "Rust",
    around: ["async fn m() {\n", "\n}"],
    end: ";",
    lines: {
      return: ["rows§", "match a { _ => rows§, }"],
      if: ["let x = ok§", "ok§"],
      for: ["rows.iter().enumerate()§", "rows§"],
      let: ["if find_row()§ {}", "get_rows()§"],
      var: ["if find_row()§ {}", "get_rows()§"],
      match: ["rows§"],
      switch: ["rows§"],
      format: ['f("{a + b}"§);', "f(rows§);"],
      unsafe: ["a + b§", "f(a + b§ * 2);"],
      const: ["A + B§", "f(a + B§ * 2);"],
    },
  },
};

export interface Example {
  name: string;
  description: string;
  /** How many of its variants take a receiver of unknown type. */
  variants: number;
  /** Each as typed, as expanded, and as all of the expanded file. */
  cases: { typed: string; result?: string; file?: string }[];
  /** The results that differ for a known type, each with the types that give it. */
  byType: { types: string[]; result: string; file: string }[];
}

function defaultLine(filetype: string, { name, receiver, body }: Variant): string {
  const { end = "" } = SAMPLES[filetype];
  const inCall = (operand: string) => `f(${operand}§)${end}`;
  const line = {
    "@negation": inCall("!ok"),
    "@comparison": inCall("a == b"),
    "@arithmetic": inCall("a & b"),
    "@expression": inCall(name === "not" ? "ok" : "rows"),
    "@subexpression": `g(rows§)${end}`,
    "@last_value": "x = rows§",
    "@format": '"{a + b}"§',
    "@effect": "save()§",
  }[String(receiver)] ?? (/\$name/.test(String(body)) ? "getRows()§" : "rows§");
  return filetype === "php" ? line.replace(/\b(rows|ok|a|b|x)\b/g, "$$$1") : line;
}

/** For each template's name, what it gives on `rows` as a statement, if `rows` has this type. */
async function resultsFor(filetype: string, type: string | undefined) {
  const { frame, receiver = "rows" } = TYPED[filetype];
  const text = frame(type ?? "Unknown", `${receiver}.${MARK}${SAMPLES[filetype].end ?? ""}`, 0);
  const items = await templates(filetype, text);
  return new Map(items.map((item) => [item.label, {
    result: item.edit!.text,
    // An expression is no statement in every language.
    file: accepted(text, item).replace(MARK, "").replace(
      `  ${item.edit!.text};`,
      (statement) => `  g(${statement.slice(2, -1)});`,
    ),
  }]));
}

export async function examples(filetype: string): Promise<Example[]> {
  const language = (await (await workspaceFor()).languages.forFiletype(filetype))!;
  const { around: [head, tail] = ["", ""], lines } = SAMPLES[filetype];
  const typed = new Map<string, Awaited<ReturnType<typeof resultsFor>>>();
  for (const type of TYPED[filetype]?.types ?? []) {
    typed.set(type, await resultsFor(filetype, type));
  }
  const untyped = TYPED[filetype] && await resultsFor(filetype, undefined);
  const found: Example[] = [];
  const catalog = Map.groupBy(buildCatalog(language, language.report), ({ name }) => name);
  for (const [name, all] of catalog) {
    const variants = all.filter(({ type }) => !type || hasType(type, undefined));
    const [{ trigger, description }] = all;
    const cases: Example["cases"] = [];
    for (const line of lines?.[name] ?? variants.map((each) => defaultLine(filetype, each))) {
      const text = head + line.replace("§", trigger + name + MARK) + tail;
      const file = (await expanded(filetype, text))?.replace(MARK, "");
      const withoutImports = file?.replace(IMPORTS, "");
      const result = withoutImports?.slice(head.length, withoutImports.length - tail.length);
      cases.push({ typed: line.replace("§", trigger + name), result, file });
    }
    const differing = [...typed].flatMap(([type, results]) => {
      const own = results.get(name);
      // What only repeats the type needs no row.
      const isSame = own?.result.replace(type, "Unknown") === untyped.get(name)?.result;
      return own && !isSame && own.result !== untyped.get(name)?.result ? [{ type, ...own }] : [];
    });
    const byType = [...Map.groupBy(differing, ({ result }) => result).values()]
      .map((same) => ({ ...same[0], types: same.map(({ type }) => type) }));
    found.push({ name, description, variants: variants.length, cases, byType });
  }
  return found.sort((a, b) => a.name < b.name ? -1 : 1);
}

const cell = (code: string) =>
  "`" + code.replace(/\n\s*/g, " ⏎ ").trim().replaceAll("|", "\\|") + "`";

/** Without the code around, where that is the same before and after and only makes it parse. */
function shown({ typed, result = "" }: Example["cases"][number]): string[] {
  const bare = (text: string) =>
    /^f\(.*\);?$/s.test(typed) && !/fn|append|keys|unsafe|const/.test(typed)
      ? text.replace(/^f\(|\);?$/g, "")
      : text.replace(/^\} | void n\(\) \{$/g, "");
  return [typed, result].map((text) => cell(bare(text)));
}

/** `page`, with the tables of `all` between its two marks. */
export function withTables(page: string, all: Record<string, Example[]>): string {
  const rowsOf = (filetype: string) =>
    all[filetype].flatMap(({ description, cases, byType }) => [
      ...cases.map((each, at) => `| ${shown(each).join(" | ")} | ${at ? "" : description} |`),
      ...byType.map(({ types, result }) =>
        `| on ${types.slice(0, MAX_TYPES).map(cell).join(", ")} | ${cell(result)} | |`
      ),
    ]);
  const tables = Object.entries(SAMPLES).flatMap(([filetype, { title, parent }]) => {
    const inherited = parent ? rowsOf(parent) : [];
    // A row for a type goes with the row above it.
    const rows = rowsOf(filetype).filter((row, at, own) =>
      !inherited.includes(row) || row.startsWith("| on ") || own[at + 1]?.startsWith("| on ")
    );
    const lacking = parent &&
      all[parent].filter(({ name }) => !all[filetype].some((own) => own.name === name))
        .map(({ name }) => `\`${name}\``).join(" and ");
    const note = parent
      ? `, with those of ${SAMPLES[parent].title}${lacking ? ` except ${lacking}` : ""}`
      : "";
    return rows.length === 0 ? [] : [
      `### ${title}\n\n${all[filetype].length} templates${note}.\n\n` +
      ["| Typed | Result | Description |", "| --- | --- | --- |", ...rows].join("\n"),
    ];
  });
  const [before, after] = [page.slice(0, page.indexOf(START)), page.slice(page.indexOf(END))];
  return `${before}${START}\n\n${tables.join("\n\n")}\n\n${after}`;
}

if (import.meta.main) {
  const all: Record<string, Example[]> = {};
  for (const filetype of Object.keys(SAMPLES)) all[filetype] = await examples(filetype);
  Deno.writeTextFileSync(PAGE, withTables(Deno.readTextFileSync(PAGE), all));
}
