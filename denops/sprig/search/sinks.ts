/** Where the result of a search goes. Whoever runs the search does the sending. */

import type { Workspace } from "../engine/workspace.ts";
import { actionNamed } from "./by_action.ts";
import { type Form, FORMS } from "./format.ts";
import { type Found, isFound, kindOf, leavesOf, type Value } from "./found.ts";
import { parseTemplate, type Template } from "./template.ts";
import { type Literal, lookUp, SearchError, type Signature, type Spot, type Term } from "./term.ts";

type Target =
  | { name: "print"; form: Form }
  | { name: "yank"; register: string; form: Form }
  | { name: "highlight"; group: string }
  | { name: "quickfix" }
  | { name: "replace" | "rewrite"; template: Template }
  | { name: "action"; action: string };

export type Sink = Target & { at?: Spot };

interface Word extends Signature {
  make(literals: Literal[], captures: readonly string[], workspace: Workspace): Target;
}

function checked(literal: Literal | undefined, pattern: RegExp, wanted: string): string {
  if (!literal || pattern.test(literal.value)) return literal?.value ?? "";
  throw new SearchError(`expected ${wanted}`, literal.at);
}

function formOf(literal?: Literal): Form {
  const form = checked(literal, new RegExp(`^(${FORMS.join("|")})$`), FORMS.join(" or "));
  return (form || "display") as Form;
}

export const SINKS: Readonly<Record<string, Word>> = {
  print: {
    takes: "literals",
    least: 0,
    example: "print(dump)",
    make: ([form]) => ({ name: "print", form: formOf(form) }),
  },
  yank: {
    takes: "literals",
    least: 0,
    most: 2,
    example: "yank(a, dump)",
    make(literals) {
      const onlyForm = literals.length === 1 && literals[0].value.length > 1;
      const [name, form] = onlyForm ? [undefined, literals[0]] : literals;
      // Not "=", whose content Vim evaluates.
      const register = checked(name, /^[A-Za-z0-9"+*]$/, "a register: a letter, a digit, + or *");
      return { name: "yank", register, form: formOf(form) };
    },
  },
  highlight: {
    takes: "literals",
    least: 0,
    example: "highlight(Todo)",
    make: ([group]) => ({
      name: "highlight",
      group: checked(group, /^[\w.@-]{1,200}$/, "a highlight group's name") || "SprigQuery",
    }),
  },
  quickfix: { make: () => ({ name: "quickfix" }) },
  replace: {
    takes: "literals",
    example: 'replace("log(@match)")',
    make: ([text], captures) => ({ name: "replace", template: parseTemplate(text, captures) }),
  },
  rewrite: {
    takes: "literals",
    example: 'rewrite("@x * 2")',
    make: ([text], captures) => ({ name: "rewrite", template: parseTemplate(text, captures) }),
  },
  action: {
    takes: "literals",
    example: "action(split)",
    make: ([name], _, workspace) => ({ name: "action", action: actionNamed(name, workspace) }),
  },
};

export function compileSink(term: Term, captures: readonly string[], workspace: Workspace): Sink {
  return { ...lookUp(SINKS, term, "sink").make(term.literals, captures, workspace), at: term.at };
}

/** The nodes in `value`, for a sink that takes nothing else. */
export function nodesFor({ name, at }: Sink, value: Value): Found[] {
  const leaves = [...new Set(leavesOf(value))];
  const stray = leaves.find((leaf) => !isFound(leaf));
  if (stray === undefined) return leaves as Found[];
  throw new SearchError(`${name} takes nodes, but got ${kindOf(stray)}`, at);
}
