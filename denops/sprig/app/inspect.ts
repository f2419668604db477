/** The lines of `:Sprig inspect` and `:Sprig config`. */

import { nodesAt, select } from "../completion/select.ts";
import { Trace } from "../completion/trace.ts";
import type { Config } from "../config/section.ts";
import { isUserFunction } from "../config/user_code.ts";
import type { Place } from "../engine/place.ts";

function stringify(value: unknown, indent?: number): string {
  const replacer = (_: string, member: unknown) =>
    isUserFunction(member) ? "<function>" : member instanceof RegExp ? member.source : member;
  return JSON.stringify(value, replacer, indent);
}

export async function inspect(place: Place): Promise<string[]> {
  const { tree, document, host } = place;
  const { path, written, captures } = select(place);
  const lines: string[] = [];
  if (tree) {
    const { repaired: view, offset, language, region } = tree;
    const within = document === host ? "" : `, embedded in ${host.options.filetype}`;
    lines.push(
      `Language: ${language.name}${within}`,
      `Region: ${region}`,
      "Nodes, innermost first:",
    );
    for (const node of nodesAt(view, offset)) {
      const start = place.toHostPosition(view.range(node).start);
      const names = Object.keys(captures).filter((name) => captures[name].id === node.id);
      const tags = names.map((name) => ` @${name}`).join("");
      lines.push(`  ${node.type}${tags}, from ${start.line + 1}:${start.character + 1}`);
    }
  } else lines.push(`Language: no grammar for the filetype "${host.options.filetype}"`);
  lines.push(`Rule: ${path}`, `Pipeline: ${stringify(written)}`);
  const { describeActions } = await import("../actions/inspect.ts");
  return [...lines, ...await describeActions(place), ...Trace.of(host).describe()];
}

export function describeConfig({ rules: _, ...options }: Config): string[] {
  const builtIn = { default: "defaults.code", comment: "defaults.text", string: "defaults.text" };
  const completion = { default: builtIn, ...options.completion as object };
  return stringify({ ...options, completion }, 2).split("\n");
}
