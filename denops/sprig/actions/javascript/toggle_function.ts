/** `toggle_function`: a `function` and an arrow function. */

import { nodesAround } from "../../rewrite/ancestors.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf, covers, descendants, field, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import { demandMovable } from "../code.ts";
import { bindingsOf, contextOf, spanIn } from "../context.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { written } from "../writing.ts";

const NO_CONSTRUCTOR = "an arrow function is no constructor";

export const toggleFunction: NodeAction = {
  name: "toggle_function",
  title: "Toggle function and arrow",
  match: ["function_expression", "function_declaration", "arrow_function"],
  languages: ["javascript", "typescript", "tsx"],
  on: ["start", "=>", "name"],
  propose(site) {
    const { view, node } = site;
    const word = ownWordIn(site, node);
    if (word) refuse(`\`${view.slice(word)}\` would mean something else`);
    demandMovable(site, node, [node]);
    return node.type === "arrow_function" ? toFunction(site) : toArrow(site);
  },
};

/** The first `this` or the like that is not in a nested function with one of its own. */
function ownWordIn({ view }: Site, node: Node): Node | undefined {
  if (!/\b(?:this|super|arguments|target|eval)\b/.test(view.slice(node))) return undefined;
  const inner = descendants(
    node,
    "function_expression",
    "function_declaration",
    "method_definition",
  )
    .filter((each) => each.id !== node.id)
    .map((each) => ({
      startIndex: field(each, "parameters")!.startIndex,
      endIndex: each.endIndex,
    }));
  return descendants(
    node,
    "this",
    "super",
    "meta_property",
    "identifier",
    "shorthand_property_identifier",
  )
    .filter((each) => /^(?:this|super|arguments|eval|new\s*\.\s*target)$/.test(view.slice(each)))
    .find((each) => !inner.some((span) => covers(span, each)));
}

/** From the type parameters to the written result. */
function signatureOf(node: Node) {
  const parameters = field(node, "parameters") ?? field(node, "parameter")!;
  const { startIndex } = field(node, "type_parameters") ?? parameters;
  return { startIndex, endIndex: (field(node, "return_type") ?? parameters).endIndex };
}

const asyncOf = (node: Node) => node.firstChild!.type === "async" ? "async " : "";

async function toArrow(site: Site): Promise<Rewrite> {
  const { view, node, ancestors, habits } = site;
  const parent = ancestors.find(({ type }) => type !== "parenthesized_expression")!;
  const [name, result] = [field(node, "name"), field(node, "return_type")];
  const isDeclaration = node.type === "function_declaration";
  if (/^(?:new_expression|class_heritage)$/.test(parent.type)) refuse(NO_CONSTRUCTOR);
  if (result && /^:\s*(?:asserts|never)\b/.test(view.slice(result)) && isDeclaration) {
    refuse("only a declared function can assert");
  }
  if (isDeclaration && !/^(?:program|statement_block|export_statement)$/.test(parent.type)) {
    refuse("a constant cannot stand in its place");
  }
  if (isDeclaration && parent.children.some((each) => each!.type === "default")) {
    refuse("a default export cannot be a constant");
  }
  const holder = parent.type === "variable_declarator"
    ? field(parent, "name")
    : field(parent, "left");
  if (holder && !isDeclaration) demandOnlyCalled(site, holder);
  if (name) await demandUnneeded(site, name, isDeclaration);

  const generics = field(node, "type_parameters");
  // In TSX, `<T>` would open a tag.
  const isTag = view.language.name === "tsx" && generics && /^<\w+>$/.test(view.slice(generics));
  const signature = signatureOf(node);
  if (isTag) signature.startIndex = generics.endIndex;
  const arrow = `${asyncOf(node)}${
    isTag ? view.slice(generics).replace(">", ",>") : ""
  }$signature => $body`;
  // The grammar lets `() => {}` be called, or be an operand, and the language does not.
  const [owner] = ancestors;
  const isOperand =
    /^(?:call|member|subscript|binary|unary|as|satisfies)_expression$/.test(owner.type) ||
    field(owner, "condition")?.id === node.id;
  const value = isOperand ? `(${arrow})` : arrow;
  const body = isDeclaration ? `const $name = ${arrow}${habits.terminator}` : value;
  const variables = {
    name: name && view.slice(name),
    signature: { span: signature, anchor: node.startIndex },
    body: { span: codeOf(field(node, "body")!), anchor: node.startIndex },
  };
  const as = isDeclaration ? undefined : "operands";
  return {
    ...written(site, [{ ...codeOf(node), body: "${0}" + body, as }], variables),
    replaces: node,
    title: `Turn ${name ? quoted(site, name) : "the function"} into an arrow function`,
  };
}

/** Refuses if the file uses what `name` holds as a constructor. */
function demandOnlyCalled(site: Site, name: Node): void {
  const word = /[\w$]*$/.exec(site.view.slice(name))![0].replaceAll("$", "\\$");
  const asClass = new RegExp(
    `\\b(?:new|extends|instanceof)\\s+(?:[\\w$]+\\.)*${word}(?![\\w$])|(?<![\\w$])${word}\\.prototype\\b`,
  );
  if (word && site.place.document.lines.some((line) => asClass.test(line))) {
    refuse(NO_CONSTRUCTOR);
  }
}

/** Refuses if the function needs its own name, or needs to be hoisted. */
async function demandUnneeded(site: Site, name: Node, isDeclaration: boolean): Promise<void> {
  const view = await contextOf(site);
  const [own, bindings] = [spanIn(site, view, site.node), bindingsOf(view)];
  const at = spanIn(site, view, name).startIndex;
  const { binding } = bindings.at(at) ?? {};
  const uses = binding?.references.filter(({ startIndex }) => startIndex !== at) ?? [];
  if (!isDeclaration) {
    if (uses.some((each) => covers(own, each))) refuse("it uses its own name");
    return;
  }
  demandOnlyCalled(site, name);
  const overload = site.node.previousNamedSibling ?? site.ancestors[0].previousNamedSibling;
  const isOverloaded = overload && descendants(overload, "function_signature")
    .some((each) => site.view.slice(field(each, "name")!) === site.view.slice(name));
  if (isOverloaded || uses.some(({ writes }) => writes)) refuse("its name is defined again");
  const block = nodesAround(view, own)
    .find((each) => /^(?:program|statement_block)$/.test(each.type))!;
  const outside = bindings.references.some((each) =>
    each.name === site.view.slice(name) && !covers(block, each) &&
    (!each.binding || each.binding === binding)
  );
  // Code above it may reach it through any function that it calls, or passes on.
  const statements = parts(block);
  const functions = statements.filter(isInert);
  const running = statements
    .filter((each) => each.endIndex <= own.startIndex && !functions.includes(each));
  for (const code of running) {
    for (const { binding: used } of bindings.within(code)) {
      if (used === binding) refuse("it is used before it is declared");
      const callee = used && functions.find((each) => covers(each, used.definition));
      if (callee && !running.includes(callee)) running.push(callee);
    }
  }
  if (outside) refuse("it is used outside its block");
}

/** Whether a statement only gives a name to a function, and so runs none of it. */
function isInert(statement: Node): boolean {
  const declaration = field(statement, "declaration") ?? statement;
  if (declaration.type.endsWith("function_declaration")) return true;
  const declarators = parts(declaration);
  return declarators.length > 0 &&
    declarators.every((each) =>
      each.type === "variable_declarator" &&
      /^(?:arrow_function|function_expression)$/.test(field(each, "value")?.type ?? "")
    );
}

function toFunction(site: Site): Rewrite {
  const { view, node, ancestors: [parent, declaration, block], roles, habits } = site;
  const value = field(node, "body")!;
  const name = parent.type === "variable_declarator" ? field(parent, "name") : undefined;
  const isDeclaration = name?.type === "identifier" && !field(parent, "type") &&
    declaration.firstChild!.type === "const" && parts(declaration).length === 1 &&
    /^(?:program|statement_block|export_statement)$/.test(block.type) && view.intact(declaration);
  const target = isDeclaration ? declaration : node;
  const signature = field(node, "parameter") ? "($signature)" : "$signature";
  const head = `${asyncOf(node)}function ${isDeclaration ? escapeSnippet(view.slice(name)) : ""}`;
  const isBlock = roles.is(value, "block");
  const inner = roles.unwrapped(value);
  const body = isBlock ? "$body" : habits.applied("{\n\treturn $body;\n}");
  const variables = {
    signature: { span: signatureOf(node), anchor: node.startIndex },
    body: isBlock
      ? { span: codeOf(value), anchor: node.startIndex }
      : { span: codeOf(roles.is(inner, "table") ? inner : value) },
  };
  const as = isDeclaration ? undefined : "operands";
  const template = { ...codeOf(target), body: `\${0}${head}${signature} ${body}`, as } as const;
  if (parent.type === "expression_statement") refuse("a `function` there would be a declaration");
  return {
    ...written(site, [template], variables),
    replaces: target,
    title: `Turn ${name ? quoted(site, name) : "the arrow"} into a \`function\``,
  };
}
