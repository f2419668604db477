/**
 * Expands every built-in template on a sample, which gives the tables of docs/postfix.md.
 * `deno run -A tests/postfix/reference.ts` writes them there.
 */

import { join } from "node:path";
import { buildCatalog, type Variant } from "../../denops/sprig/postfix/catalog.ts";
import { ROOT } from "../../scripts/shell.ts";
import { MARK, workspaceFor } from "../support/engine.ts";
import { expanded } from "./support.ts";

export const PAGE = join(ROOT, "docs", "postfix.md");
const [START, END] = ["<!-- deno-fmt-ignore-start -->", "<!-- deno-fmt-ignore-end -->"];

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
  lines: { new: ["f(Row(1)§);", "f(Row§);"] },
};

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
    around: method,
    end: ";",
    lines: { ...script.lines, typeof: ["f(Row§);"] },
  },
  go: {
    title: "Go",
    around: ["func m() (int, error) {\n", "\n}"],
    lines: {
      iferr: ["err§", "save()§", "n, err := save()§"],
      append: ["rows§", "f(rows§)"],
      keys: ["rows§", "f(rows§)"],
      defer: ["save()§"],
      go: ["save()§"],
    },
  },
  java: { title: "Java", around: method, end: ";", lines: script.lines },
  javascript: script,
  typescript: { ...script, title: "TypeScript and TSX", parent: "javascript" },
  tsx: { ...script, parent: "typescript" },
  lua: {
    title: "Lua",
    lines: {
      not: ["f(not ok§)", "f(a == b§)", "f(ok§)"],
      var: ["function f(a) end§", "getRows()§"],
      local: ["function f(a) end§", "getRows()§"],
    },
  },
  php: { title: "PHP", around: ["<?php\n", ""], end: ";", lines: script.lines },
  python: {
    title: "Python",
    lines: { not: ["f(not ok§)", "f(a == b§)", "f(ok§)"], with: ["open(path)§"], main: ["run()§"] },
  },
  ruby: { title: "Ruby" },
  rust: {
    title: "Rust",
    around: ["fn m() {\n", "\n}"],
    end: ";",
    lines: {
      return: ["rows§", "match a { _ => rows§, }"],
      let: ["if find_row()§ {}", "get_rows()§"],
      var: ["if find_row()§ {}", "get_rows()§"],
      println: ['"{rows}"§', "rows§"],
      format: ['f("{rows}"§);', "f(rows§);"],
      unsafe: ["a + b§", "f(a + b§ * 2);"],
    },
  },
};

export interface Example {
  name: string;
  description: string;
  variants: number;
  /** Each as typed, as expanded, and as all of the expanded file. */
  cases: { typed: string; result?: string; file?: string }[];
}

function defaultLines(filetype: string, { name, receiver, body }: Variant): string[] {
  const { end = "" } = SAMPLES[filetype];
  const lines = name === "not"
    ? ["!ok", "a == b", "ok"].map((operand) => `f(${operand}§)${end}`)
    : receiver === "@expression"
    ? [`f(rows§)${end}`]
    : receiver === "@effect"
    ? ["save()§"]
    : [/\$name/.test(String(body)) ? "getRows()§" : "rows§"];
  return lines.map((line) =>
    filetype === "php" ? line.replace(/\b(rows|ok|a|b)\b/g, "$$$1") : line
  );
}

export async function examples(filetype: string): Promise<Example[]> {
  const language = (await (await workspaceFor()).languages.forFiletype(filetype))!;
  const { around: [head, tail] = ["", ""], lines } = SAMPLES[filetype];
  const found: Example[] = [];
  const catalog = Map.groupBy(buildCatalog(language, language.report), ({ name }) => name);
  for (const [name, variants] of catalog) {
    const [{ trigger, description }] = variants;
    const cases: Example["cases"] = [];
    for (const line of lines?.[name] ?? defaultLines(filetype, variants[0])) {
      const text = head + line.replace("§", trigger + name + MARK) + tail;
      const file = (await expanded(filetype, text))?.replace(MARK, "");
      const result = file?.slice(head.length, file.length - tail.length);
      cases.push({ typed: line.replace("§", trigger + name), result, file });
    }
    found.push({ name, description, variants: variants.length, cases });
  }
  return found.sort((a, b) => a.name < b.name ? -1 : 1);
}

/** Without the code around, where that is the same before and after and only makes it parse. */
function shown({ typed, result = "" }: Example["cases"][number]): string[] {
  const bare = (text: string) =>
    /^f\(.*\);?$/s.test(typed) && !/fn|append|keys|unsafe/.test(typed)
      ? text.replace(/^f\(|\);?$/g, "")
      : text.replace(/^\} | void n\(\) \{$/g, "");
  return [typed, result].map((text) =>
    "`" + bare(text).replace(/\n\s*/g, " ⏎ ").trim().replaceAll("|", "\\|") + "`"
  );
}

/** `page`, with the tables of `all` between its two marks. */
export function withTables(page: string, all: Record<string, Example[]>): string {
  const rowsOf = (filetype: string) =>
    all[filetype].flatMap(({ description, cases }) =>
      cases.map((each, at) => `| ${shown(each).join(" | ")} | ${at ? "" : description} |`)
    );
  const tables = Object.entries(SAMPLES).flatMap(([filetype, { title, parent }]) => {
    const inherited = parent ? rowsOf(parent) : [];
    const rows = rowsOf(filetype).filter((row) => !inherited.includes(row));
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
