/** VS Code's snippet files and package manifests. */

import { isTable } from "../../base/schema.ts";

export interface Snippet {
  name: string;
  prefixes: string[];
  body: string;
  description?: string;
  /** The languages that it is for. With none, those of its file. */
  scope: string[];
}

const strings = (value: unknown): string[] | undefined => {
  const members = [value].flat();
  return members.every((each) => typeof each === "string") ? members : undefined;
};

/** `complain` hears of each snippet that is left out. */
export function snippetsIn(json: unknown, complain: (problem: string) => void): Snippet[] {
  if (!isTable(json)) throw new Error("it must hold a JSON object");
  return Object.entries(json).flatMap(([name, entry]) => {
    // A file may have a "$schema", and may group its snippets.
    if (!isTable(entry)) return [];
    if (!("body" in entry || "prefix" in entry)) return snippetsIn(entry, complain);
    const [prefixes, body] = [strings(entry.prefix ?? []), strings(entry.body)];
    if (!prefixes || !body) {
      const key = body ? "prefix" : "body";
      complain(`"${name}" is left out: its ${key} must be a string or a list of strings`);
      return [];
    }
    return {
      name,
      prefixes: prefixes.filter((prefix) => /^.+$/.test(prefix)),
      body: body.join("\n"),
      description: strings(entry.description)?.join("\n"),
      scope: (strings(entry.scope)?.join().match(/[^\s,]+/g) ?? [])
        // Files that came from TextMate have its scopes, such as "source.c".
        .filter((language) => !language.includes(".")),
    };
  });
}

/** The snippet files that a `package.json` names. One with no language is for all. */
export function contributions(json: unknown): { path: string; languages: string[] }[] {
  const listed = isTable(json) && isTable(json.contributes) && json.contributes.snippets;
  return (Array.isArray(listed) ? listed : []).flatMap((entry) =>
    typeof entry?.path === "string"
      ? { path: entry.path, languages: strings(entry.language) ?? ["all"] }
      : []
  );
}
