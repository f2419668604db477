/** Real code in three sizes. Each holds the smaller ones, so that all are typed into at the same lines. */

import { join } from "node:path";
import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { walk } from "../../scripts/shell.ts";
import { corpus, corpusPackage } from "../corpus.ts";

const SIZES = [1000, 10_000, 100_000] as const;
export const LANGUAGES = ["c", "python", "typescript"] as const;
type Size = typeof SIZES[number];
export type Language = typeof LANGUAGES[number];

/** A statement on one line of its own, with a call in it. */
export interface Site {
  /** From 1. */
  line: number;
  indent: string;
  statement: string;
  /** The first name in it. */
  name: string;
  /** The column of the call's opening bracket, from 1. */
  bracket: number;
}

export interface Sample {
  language: Language;
  size: Size;
  file: string;
  lines: string[];
  sites: Site[];
}

interface Origin {
  extension: string;
  paths(): Promise<string[]>;
  /** The smallest sample starts at the first line that matches. */
  anchor: RegExp;
  /** A line before which the text can be cut with no new error, if a blank one precedes it. */
  boundary: RegExp;
}

const ORIGINS: Record<Language, Origin> = {
  c: {
    extension: "c",
    paths: async () => (await corpus("c")).filter((path) => path.endsWith("/sqlite3.c")),
    anchor: /^static int balance_quick\(/,
    boundary: /^\/\*$/,
  },
  python: {
    extension: "py",
    paths: async () =>
      [...walk(join(await corpusPackage("ansible-core"), "usr/lib"))]
        .filter(({ path, isFile }) => isFile && path.endsWith(".py")).map(({ path }) => path)
        .sort(),
    anchor: /^class Connection\(ConnectionBase\):$/,
    boundary: /^(def|class) /,
  },
  typescript: {
    extension: "ts",
    paths: async () => (await corpus("typescript")).filter((path) => path.includes("/effect@")),
    anchor: /^export class FiberImpl\b/,
    boundary: /^\/\*\*/,
  },
};

/** One where a name in small letters is typed, which some symbol starts with. */
export const symbolSite = ({ sites }: Sample): Site =>
  sites.find(({ name }) => /^[a-z]/.test(name))!;

/** Each has the same `count` sites. */
export async function samples(language: Language, count: number): Promise<Sample[]> {
  const { extension, paths, anchor, boundary } = ORIGINS[language];
  const all = (await paths()).flatMap((path) => Deno.readTextFileSync(path).split(/\r?\n/));
  const cut = (row: number, step = -1) => {
    while (all[row - 1] !== undefined && !(boundary.test(all[row]) && all[row - 1] === "")) {
      row += step;
    }
    return row;
  };
  const found = all.findIndex((line) => anchor.test(line));
  if (found < 0) throw new Error(`The ${language} corpus has no line that matches ${anchor}.`);
  const core = cut(found);
  const sites = await sitesIn(language, all.slice(core, cut(core + SIZES[0], 1)), count);
  return SIZES.map((size) => {
    const centred = core - (size - SIZES[0]) / 2;
    const start = cut(Math.max(0, Math.min(centred, all.length - 1 - size)));
    return {
      language,
      size,
      file: `${language}${size}.${extension}`,
      lines: all.slice(start, cut(start + size, 1)),
      sites: sites.map((site) => ({ ...site, line: site.line + core - start })),
    };
  });
}

async function sitesIn(filetype: string, lines: string[], count: number): Promise<Site[]> {
  const document = new Document(lines, { filetype });
  const syntax = (await createWorkspace().syntaxOf(document))!;
  const sites = await Scope.run(async (scope) =>
    (await syntax.whole(scope)).root.descendantsOfType("expression_statement").flatMap((node) => {
      const { row } = node!.startPosition;
      const list = node!.descendantsOfType(["argument_list", "arguments"])[0];
      const [, indent, statement, name] = /^(\s+)(([A-Za-z]\w{2,}).*)$/.exec(lines[row]) ?? [];
      return list?.namedChildCount && statement === node!.text
        ? [{ line: row + 1, indent, statement, name, bracket: list.startPosition.column + 1 }]
        : [];
    })
  );
  document.close();
  const step = Math.max(1, sites.length / count);
  return Array.from(sites.slice(0, count), (_, at) => sites[Math.floor(at * step)]);
}
