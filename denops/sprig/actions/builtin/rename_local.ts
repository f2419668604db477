/** Makes every reference to a local variable a tab stop, so that typing once renames them all. */

import type { Binding } from "../../analysis/scopes/bindings.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { merged, type Rewrite } from "../../rewrite/rewrite.ts";
import type { NodeAction } from "../types.ts";
import { namesInUse, replacedBy, withNamesTaken } from "../variables/naming.ts";
import { type Reach, variableAt } from "../variables/reach.ts";

const KINDS = ["variable", "parameter", "constant", "function"];

export const renameLocal: NodeAction = {
  name: "rename_local",
  title: "Rename variable",
  match: ["@name", "@block"],
  on: ["word"],
  reads: "tokens",
  needsTyping: true,
  async propose(site) {
    const variable = await variableAt(site);
    if (!variable) return undefined;
    const { reach, reference, binding } = variable;
    const { name, kind, references, scope, definition } = binding;
    if (!KINDS.includes(kind)) refuse(`\`${name}\` is no variable`);
    const isFree =
      references.every((each) =>
        each.longhand || !each.shorthand || each.shorthand === "keyword"
      ) &&
      hasNoKeywordCaller(reach, binding);
    const changes = references.map((each): Rewrite => {
      const { shorthand, longhand = shorthand && !isFree ? "" : "$name" } = each;
      if (!longhand) {
        refuse(
          shorthand === "keyword"
            ? `a caller may pass \`${name}\` as a keyword`
            : `\`${name}\` is also the name of something else`,
        );
      }
      const written = reach.view.slice(each);
      const [head, tail] = longhand.split("$name").map((part) =>
        part.replace("$key", () => written)
      );
      const sigil = written.startsWith(reach.rules.sigil) ? reach.rules.sigil : "";
      const [start, end] = [head.length + sigil.length, head.length + written.length];
      const own = each === reference;
      const stops = [{ index: 1, start, end, ...own && { primary: true as const } }];
      return {
        ...replacedBy(reach, each),
        text: head + written + tail,
        stops,
        ...own && { cursor: end },
      };
    });
    const taken = namesInUse(reach, scope, definition.startIndex).filter((each) => each !== name);
    return {
      ...withNamesTaken(reach, merged(reach.view, changes), taken),
      title: `Rename \`${name}\``,
    };
  },
};

/** Whether only this file can call the parameter's function, and nothing in it names the parameter. */
function hasNoKeywordCaller(
  { view, roles, place }: Reach,
  { name, kind, definition }: Binding,
): boolean {
  if (kind !== "parameter") return false;
  const [owner, outer] = nodesAround(view, definition).filter((each) =>
    roles.is(each, "function", "lambda")
  );
  const own = owner && roles.part(owner, "name");
  const head = own ? view.slice({ startIndex: owner.startIndex, endIndex: own.endIndex }) : "";
  if (!outer && !/\bprivate\b|\s_(?!_\w+__$)\w+$/.test(head)) return false;
  const word = name.replace(/^\W/, "");
  const keyword = new RegExp(`(?:^|[(,])\\s*${word}\\s*(?:=(?!=)|:)|["':]${word}\\b`);
  const { line } = view.position(definition.startIndex);
  return !place.document.lines.some((text, at) => at !== line && keyword.test(text));
}
