/**
 * Expands every built-in template on a sample, which gives the tables of docs/postfix.md.
 * `deno run -A tests/postfix/reference.ts` writes them there.
 */

import { join } from "node:path";
import { TYPED } from "../../bench/postfix/typed.ts";
import { hasType } from "../../denops/sprig/postfix/by_type.ts";
import { buildCatalog, type Variant } from "../../denops/sprig/postfix/catalog.ts";
import { dataOf } from "../../denops/sprig/postfix/data.ts";
import { ROOT } from "../../scripts/shell.ts";
import { accepted, MARK, workspaceFor } from "../support/engine.ts";
import { SAMPLES } from "./samples.ts";
import { expanded, templates } from "./support.ts";

export const PAGE = join(ROOT, "docs", "postfix.md");
const [START, END] = ["<!-- deno-fmt-ignore-start -->", "<!-- deno-fmt-ignore-end -->"];

/** The paragraph that a template adds to a sample which has none. */
const IMPORTS = /^(?:(?:#include|import|from|use|using(?= \S+;)) .*\n)+\n/;
/** A row names no more types. */
const MAX_TYPES = 3;

export interface Example {
  name: string;
  description: string;
  /** The template for which this is only another name. */
  alias?: string;
  /** How many of its variants take a receiver of unknown type. */
  variants: number;
  /** Each as typed, as expanded, and as all of the expanded file. */
  cases: { typed: string; result?: string; file?: string }[];
  /** The results that differ for a known type, each with the types that give it. */
  byType: { types: string[]; result: string; file: string }[];
}

const typedOf = (filetype: string) => SAMPLES[filetype].typed ?? TYPED[filetype];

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
  if (filetype === "elixir") return line.replace("getRows", "get_rows");
  return filetype === "php" ? line.replace(/\b(rows|ok|a|b|x)\b/g, "$$$1") : line;
}

/** For each template's name, what it gives on `rows` as a statement, if `rows` has this type. */
async function resultsFor(filetype: string, type: string | undefined) {
  const { frame, receiver = "rows" } = typedOf(filetype);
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
  for (const type of typedOf(filetype)?.types ?? []) {
    typed.set(type, await resultsFor(filetype, type));
  }
  const untyped = typedOf(filetype) && await resultsFor(filetype, undefined);
  const found: Example[] = [];
  const catalog = Map.groupBy(buildCatalog(language, language.report), ({ name }) => name);
  for (const [name, all] of catalog) {
    const variants = all.filter(({ type }) => !type || hasType(type, undefined));
    const [{ trigger, description }] = all;
    const [{ like, ...changes }] = dataOf(language).templates[name];
    const alias = Object.values(changes).every((value) => value === undefined) ? like : undefined;
    const cases: Example["cases"] = [];
    const own = lines?.[name] ?? lines?.[alias ?? ""];
    for (const line of own ?? variants.map((each) => defaultLine(filetype, each))) {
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
    found.push({ name, description, alias, variants: variants.length, cases, byType });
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
    all[filetype].filter(({ alias }) => !alias).flatMap(({ name, description, cases, byType }) => {
      const aliases = all[filetype].filter(({ alias }) => alias === name).map((each) =>
        cell(each.name)
      );
      const about = aliases.length > 0 ? `${description}. Also ${aliases.join(", ")}` : description;
      return [
        ...cases.map((each, at) => `| ${shown(each).join(" | ")} | ${at ? "" : about} |`),
        ...byType.map(({ types, result }) =>
          `| on ${types.slice(0, MAX_TYPES).map(cell).join(", ")} | ${cell(result)} | |`
        ),
      ];
    });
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
