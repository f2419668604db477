/** Runs a search for the editor, and gives what autoload/sprig/query/sinks.vim takes. */

import { isAbort } from "../../base/call.ts";
import { messageOf } from "../../base/report.ts";
import { bufferInputs, tickOf } from "../../search/buffers.ts";
import { byteRange, editorData } from "../../search/data.ts";
import { firstLine, formatted } from "../../search/format.ts";
import { byInput, type Found, originOf, type Search, type Value } from "../../search/found.ts";
import { planOf } from "../../search/plan.ts";
import { rewrite, rewrites } from "../../search/replace.ts";
import { run } from "../../search/run.ts";
import { nodesFor, type Sink } from "../../search/sinks.ts";
import type { Invocation } from "../invocation.ts";
import { toWireEdit } from "../wire.ts";

/** More notes than this would fill the screen. */
const MAX_NOTES = 5;

/** With `params.show`, a result that no sink takes is printed. */
export async function answer({ workspace, call, params }: Invocation): Promise<unknown> {
  const notes: string[] = [];
  const search: Search = { workspace, call, note: (text) => notes.push(text) };
  try {
    const plan = planOf(params.spec, workspace);
    const value = await run(plan, await bufferInputs(search, plan, params.current), search);
    const isTaken = !params.show || plan.endsInFunction && value === undefined;
    const sink = plan.sink ?? (isTaken ? undefined : { name: "print", form: "display" });
    const result = sink
      ? await forSink(sink, value, search)
      : { sink: "value", value: editorData(value) };
    if (notes.length > MAX_NOTES + 1) {
      notes.splice(MAX_NOTES, Infinity, `… and ${notes.length - MAX_NOTES} more`);
    }
    return { ...result, notes };
  } catch (error) {
    if (isAbort(error)) throw error;
    return { error: messageOf(error) };
  }
}

async function forSink(sink: Sink, value: Value, search: Search): Promise<object> {
  if (rewrites(sink)) {
    const buffers = (await rewrite(sink, value, search)).map((each) => {
      const { input: { buffer, path }, document, replacements: [first, ...also], count } = each;
      const tick = tickOf(document);
      return { buffer, path, tick, count, edit: toWireEdit(document, tick, { ...first, also }) };
    });
    return { sink: "replace", buffers };
  }
  const parts = () => byInput(nodesFor(sink, value));
  switch (sink.name) {
    case "print":
      return { sink: "print", lines: formatted(value, sink.form) };
    case "yank":
      return { sink: "yank", register: sink.register, lines: formatted(value, sink.form) };
    case "highlight":
      return { sink: "highlight", group: sink.group, buffers: parts().map(located) };
    case "quickfix":
      return { sink: "quickfix", buffers: runsOf(nodesFor(sink, value)).map(listed) };
  }
}

function located(nodes: Found[]) {
  const { input: { buffer, path }, document } = originOf(nodes[0]);
  return { buffer, path, tick: tickOf(document), ranges: nodes.map(byteRange) };
}

function listed(nodes: Found[]) {
  return { ...located(nodes), texts: nodes.map(({ text }) => firstLine(text)) };
}

/** Neighbours from one buffer, so that the order which the steps made is kept. */
function runsOf(nodes: readonly Found[]): Found[][] {
  const runs: Found[][] = [];
  for (const node of nodes) {
    const last = runs.at(-1);
    if (last && last[0].buffer === node.buffer) last.push(node);
    else runs.push([node]);
  }
  return runs;
}
