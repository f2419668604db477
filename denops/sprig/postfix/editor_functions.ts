/**
 * Matchers and bodies in Lua or Vim script. They get nodes as data, and all the matchers of a list
 * cost one question to the editor, as do all its bodies: see autoload/sprig/ask/calls.vim.
 */

import { bounded } from "../base/call.ts";
import { type EditorFunction, isEditorFunction, isTable } from "../base/schema.ts";
import { MAX_WAIT_MS } from "../config/user_code.ts";
import { type NodeData, nodeData } from "../engine/node_data.ts";
import type { Context } from "../engine/source.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Variant } from "./catalog.ts";
import { type Answers, candidatesFor, type Fit, type Role } from "./match.ts";
import type { Reading } from "./reading.ts";

/** How many levels of children a node has. A context can be the whole file, so it gets fewer. */
const DEPTH: Record<Role, number> = { receiver: 3, context: 1 };

type Outcome = { value?: unknown; error?: string };

async function callAll(context: Context, calls: { id: number; args: unknown[] }[]) {
  if (calls.length === 0) return [];
  const answer = context.call.ask<Outcome[]>("calls", calls);
  // The first list of a long file is made without the editor.
  return await bounded(answer, context.signal, MAX_WAIT_MS).catch((error): Outcome[] => {
    context.signal.throwIfAborted();
    return calls.map(() => error.name === "AbortError" ? {} : { error: error.message });
  });
}

/** Vim script's functions return 0 for nothing. */
function valueOf({ value, error }: Outcome): unknown {
  if (error) throw new Error(error);
  return value === 0 || value === false || value === null ? undefined : value;
}

const keyOf = ({ type, range }: Pick<NodeData, "type" | "range">) => `${type} ${range}`;

/** The node below `node`, whose data is `data`, that a function has returned as `wanted`. */
function nodeOf(wanted: NodeData, node: Node, data: NodeData): Node | undefined {
  if (keyOf(wanted) === keyOf(data)) return node;
  return data.children?.values().map((child, at) => nodeOf(wanted, node.child(at)!, child))
    .find(Boolean);
}

/** Asks the matchers of `variants` about every node that they could be tried on. */
export async function askMatchers(
  context: Context,
  variants: readonly { variant: Variant; reading: Reading }[],
): Promise<Answers> {
  const questions = variants.flatMap(({ variant, reading }) =>
    (["receiver", "context"] as const).flatMap((role) => {
      const matcher = variant[role];
      return !isEditorFunction(matcher) ? [] : candidatesFor(role, reading).map((node) => {
        const data = nodeData(context, reading.view, node, DEPTH[role]);
        return { id: matcher.$function, node, data };
      });
    })
  );
  const outcomes = await callAll(context, questions.map(({ id, data }) => ({ id, args: [data] })));
  return ({ $function }) => (node) => {
    const at = questions.findIndex((each) => each.id === $function && each.node.id === node.id);
    const value = valueOf(outcomes[at]);
    if (!isTable(value)) return value !== undefined;
    return Object.fromEntries(
      Object.entries(value).map(([name, given]) => {
        const found = isTable(given) && nodeOf(given as never, node, questions[at].data);
        if (!found) throw new Error(`its capture "${name}" is none of the nodes that it was given`);
        return [name, found];
      }),
    );
  };
}

/** Puts in the place of each editor's body a function that gives what that one has returned. */
export async function askBodies(context: Context, all: readonly Fit[]): Promise<void> {
  const asking = all.filter(({ variant }) => isEditorFunction(variant.body));
  const outcomes = await callAll(
    context,
    asking.map(({ variant, captures, reading: { view } }) => {
      const data = Object.entries(captures).map(([name, node]) => {
        return [name, nodeData(context, view, node, DEPTH[name === "context" ? name : "receiver"])];
      });
      return { id: (variant.body as EditorFunction).$function, args: [Object.fromEntries(data)] };
    }),
  );
  for (const [at, fit] of asking.entries()) {
    fit.variant = { ...fit.variant, body: () => valueOf(outcomes[at]) as string | undefined };
  }
}
