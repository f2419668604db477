import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { codeOf, field, indentAt } from "../../syntax/nodes.ts";
import { demandMovable } from "../code.ts";
import type { NodeAction } from "../types.ts";
import { assignedIn, loneStatement, notYetVariable } from "./code.ts";

export const toggleModifier: NodeAction = {
  name: "toggle_modifier",
  title: "Toggle modifier",
  async propose(site) {
    const { view, place, node } = site;
    const [keyword, isModifier] = node.type.split("_");
    if (field(node, "alternative")) refuse("it has an else branch");
    const condition = field(node, "condition")!;
    const body = isModifier
      ? field(node, "body")!
      : loneStatement(field(node, "consequence") ?? field(node, "body"));
    demandMovable(site, node, [codeOf(condition), codeOf(body)]);
    if (body.type === "begin" && /while|until/.test(keyword)) {
      refuse("as a modifier of begin, the loop runs once before its test");
    }
    const name = await notYetVariable(site, body, assignedIn(site, condition)) ??
      await notYetVariable(site, condition, assignedIn(site, body));
    if (name) {
      refuse(`${name} is a variable only after its assignment, and the order would change`);
    }

    const indent = indentAt(view, node.startIndex);
    const inner = isModifier ? place.document.indented(indent) : indent;
    const test = { node: moved(view, codeOf(condition), indent) };
    const code = { node: moved(view, codeOf(body), inner) };
    const pieces: Piece[] = isModifier
      ? [`${keyword} `, test, `\n${inner}`, code, `\n${indent}end`]
      : [code, ` ${keyword} `, test];
    return replacing(node, pieces, isModifier ? 0 : code.node.length + 1);
  },
};
