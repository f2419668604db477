/** The forms in which a result is written out. */

import { plain } from "./data.ts";
import { isFound, originOf, type Value } from "./found.ts";

export const FORMS = ["display", "dump"] as const;
export type Form = typeof FORMS[number];

export function firstLine(text: string): string {
  const end = text.indexOf("\n");
  return end < 0 ? text : text.slice(0, end);
}

export function formatted(value: Value, form: Form): string[] {
  if (form === "display") return display(value);
  const members = Array.isArray(value) ? value : value === undefined ? [] : [value];
  return members.flatMap((each) =>
    JSON.stringify(plain(each, (node) => node), null, 2).split("\n")
  );
}

function display(value: Value): string[] {
  if (isFound(value)) {
    const { path, range, text } = value;
    return [`${path}:${range.start.line + 1}:${originOf(value).columns[0] + 1}:${firstLine(text)}`];
  }
  if (Array.isArray(value)) {
    return value.flatMap((member, index) =>
      index > 0 && Array.isArray(member) ? ["", ...display(member)] : display(member)
    );
  }
  if (value instanceof Map) {
    return [...value].flatMap(([key, member]) => {
      const [head, lines] = [`${firstLine(key)}:`, display(member)];
      if (typeof member !== "object" && lines.length === 1) return `${head} ${lines[0]}`;
      return [head, ...lines.map((line) => `  ${line}`)];
    });
  }
  return value === undefined ? [] : String(value).split("\n");
}

/** One line for each member of a list, and for each group. */
export function jsonLines(value: Value): string[] {
  const data = (each: Value) =>
    plain(each, ({ path, capture, type, text, range }) => ({ path, capture, type, text, range }));
  const members = value instanceof Map
    ? [...value].map(([key, each]) => ({ key, value: data(each) }))
    : (Array.isArray(value) ? value : value === undefined ? [] : [value]).map(data);
  return members.map((member) => JSON.stringify(member));
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
