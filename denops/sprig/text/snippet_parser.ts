/** LSP snippet syntax. As in VS Code, whatever is not well formed is literal text. */

import { parseTransform, type Transform } from "./snippet_transform.ts";

/** A tab stop, whose name is a number, or a variable. */
export interface Field {
  name: string | number;
  /** The placeholder, or the default. */
  parts?: Part[];
  choices?: string[];
  transform?: Transform;
}

export type Part = string | Field;

/** Deeper fields are literal text, so that no body can overflow the stack. */
const MAX_NESTING = 32;

const HEAD = /\$(\{?)(\d+|[A-Za-z_]\w*)/y;
const CHOICES = /\|((?:\\[^]|[^\\|])*)\|\}/y;

/** `text`, so that a snippet gives exactly it. */
export function escapeSnippet(text: string): string {
  return text.replace(/[$\\}]/g, "\\$&");
}

export function parseSnippet(source: string): Part[] {
  const body = source.replace(/\r\n?/g, "\n");
  const open: { field: Field; head: string; outer: Part[] }[] = [];
  let parts: Part[] = [];
  const add = (part: Part) => {
    if (typeof part === "string" && typeof parts.at(-1) === "string") {
      parts[parts.length - 1] += part;
    } else parts.push(part);
  };

  for (let at = 0; at < body.length;) {
    const found = body[at] === "$" ? fieldAt(body, at) : undefined;
    if (found && !found.field.parts) {
      add(found.field);
      at = found.end;
    } else if (found && open.length < MAX_NESTING) {
      open.push({ field: found.field, head: body.slice(at, found.end), outer: parts });
      [parts, at] = [found.field.parts!, found.end];
    } else if (body[at] === "}" && open.length > 0) {
      const { field, outer } = open.pop()!;
      parts = outer;
      add(field);
      at++;
    } else {
      if (body[at] === "\\" && /[$\\}]/.test(body[at + 1] ?? "")) at++;
      add(body[at++]);
    }
  }
  for (const { field, head, outer } of open.reverse()) {
    parts = outer;
    [head, ...field.parts!].forEach(add);
  }
  return parts;
}

/** Every field in `parts`, outer ones first. */
export function fieldsOf(parts: readonly Part[]): Field[] {
  return parts.flatMap((part) =>
    typeof part === "string" ? [] : [part, ...fieldsOf(part.parts ?? [])]
  );
}

/** A field with `parts` is still open at `end`. */
function fieldAt(body: string, start: number): { field: Field; end: number } | undefined {
  HEAD.lastIndex = start;
  const head = HEAD.exec(body);
  if (!head) return undefined;
  const name = /^\d/.test(head[2]) ? Number(head[2]) : head[2];
  const at = HEAD.lastIndex;
  if (!head[1]) return { field: { name }, end: at };
  if (body[at] === "}") return { field: { name }, end: at + 1 };
  if (body[at] === ":") return { field: { name, parts: [] }, end: at + 1 };
  if (body[at] === "/") {
    const found = parseTransform(body, at);
    return found && { field: { name, transform: found.transform }, end: found.end };
  }
  CHOICES.lastIndex = at;
  const list = typeof name === "number" ? CHOICES.exec(body)?.[1] : undefined;
  if (!list) return undefined;
  const choices = [...(list + ",").matchAll(/((?:\\[^]|[^\\,])*),/g)]
    .map(([, choice]) => choice.replace(/\\([$\\},|])/g, "$1"));
  return { field: { name, choices }, end: CHOICES.lastIndex };
}
