/** How a new function takes the variables that it shares with its caller, and gives them back. */

import { freshName } from "../../analysis/scopes/fresh.ts";
import type { Type } from "../../analysis/types/type.ts";
import { hasTrait, traitsIn } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { covers } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import type { Shared } from "./flow.ts";
import { filled } from "./naming.ts";
import type { Reach } from "./reach.ts";
import { typesAt } from "./typing.ts";

/** Snippets. */
export interface Signature {
  parameters: string[];
  arguments: string[];
  /** Declarations of the variables that the body assigns before it reads them. */
  locals: string[];
  result: string;
  /** The body's last statement, if it has outputs. */
  give?: string;
  /** The statement that has `$call`. */
  receive: string;
}

interface Typed extends Shared {
  type?: Type;
  /** Its type's text, or a tab stop. */
  written: string;
}

const SCALARS = ["boolean", "number", "pointer", "channel"];

/** A type such as C's `int[3]`, which is passed as a pointer. */
const ARRAY = /.\[\w+\]$/;

const isScalar = (type?: Type) => SCALARS.includes(type?.kind ?? "") || type?.form === "character";

export async function signatureOf(reach: Reach, span: Span, shared: Shared[]): Promise<Signature> {
  const { rules } = reach;
  const variables = await typed(reach, span, shared);
  const fill = (template: string, { binding: { name }, written }: Typed) => {
    const fresh = freshName([`${name}0`], (each) => !reach.view.text.includes(each));
    return filled(template, {
      name: escapeSnippet(name),
      fresh: escapeSnippet(fresh),
      type: written,
    })
      .replace(/\* (?=\w+;?$)/, "*");
  };
  const signature = {
    parameters: [] as string[],
    arguments: [] as string[],
    locals: [] as string[],
  };
  const outputs: Typed[] = [];
  for (const variable of variables) {
    const { isInput, isLive, isWritten, isDeclared, inside } = variable;
    const way = isInput ? wayOf(reach, variable) : "value";
    const { parameter, argument, local } = rules.passing[way] ?? rules.passing.value;
    if (isInput) {
      signature.parameters.push(fill(parameter, variable));
      signature.arguments.push(fill(argument, variable));
      if (local) signature.locals.push(fill(local, variable));
    } else if (!isDeclared && rules.local && !inside.some(({ defines }) => defines)) {
      signature.locals.push(fill(rules.local, variable));
    }
    const isChanged = isWritten || way === "changed" && rules.returns_changed;
    const isOutput = isLive && isChanged && way !== "shared" && way !== "inout";
    if (isOutput) outputs.push(variable);
    if (rules.narrows) checkNarrowing(reach, span, variable);
    if (rules.must_mutate) checkMutation(reach, span, variable, isOutput || way === "addressed");
  }
  const dying = shared.find(({ isDeclared, isLive }) => isDeclared && !isLive);
  if (rules.dangling && dying && mayKeepPointer(reach, span, dying.binding.scope, outputs)) {
    refuse("a pointer may outlive a variable of the new function");
  }
  // A method may keep the address of its receiver.
  const addressed = rules.passing.addressed &&
    shared.find((each) =>
      each.isDeclared && isMutable(reach.view, each) &&
      each.inside.some(({ mayChange }) => mayChange)
    );
  if (addressed && (addressed.isLive || goesOn(reach, span, addressed.binding.scope))) {
    refuse("a pointer may outlive a variable of the new function");
  }
  if (outputs.length === 0) return { ...signature, result: rules.no_result, receive: rules.call };

  const names = outputs.map(({ binding }) => escapeSnippet(binding.name)).join(", ");
  const isDeclared = outputs[0].isDeclared;
  const forms = outputs.length > 1 ? rules.several : rules.one;
  const changesLater = outputs.some(({ binding }) =>
    binding.references.some((each) =>
      !covers(span, each) && (each.writes || rules.copies && each.mayChange)
    )
  );
  const receive = !isDeclared
    ? forms.assign
    : changesLater && forms.declare_mutable || forms.declare;
  if (!receive || outputs.some((each) => each.isDeclared !== isDeclared)) {
    refuse(
      `it would have to give back ${
        outputs.map(({ binding }) => `\`${binding.name}\``).join(" and ")
      }`,
    );
  }
  for (const { type, binding: { name } } of outputs) {
    const isBorrowed = type?.isReference || /['&]/.test(type?.text ?? "") ||
      ARRAY.test(type?.text ?? "");
    if (rules.copies && isBorrowed) refuse(`\`${name}\` cannot be returned`);
  }
  const values = { name: names, type: outputs.map(({ written }) => written).join(", ") };
  return {
    ...signature,
    result: filled(forms.result, values),
    give: filled(forms.give, values),
    receive: filled(receive, values).replace(/\* (?=\w+ =)/, "*"),
  };
}

/** A parameter has the declared type, and the caller does not see what the new function has tested. */
function checkNarrowing({ view, bindings }: Reach, span: Span, variable: Typed): void {
  const { binding, type, isLive, isInput, isDeclared } = variable;
  const matters = (each: Span) =>
    each.startIndex < span.startIndex
      ? isInput
      : covers(span, each) && (isLive || !isDeclared && isUsedLater);
  const isUsedLater = binding.references.some(({ startIndex }) => startIndex >= span.endIndex);
  const isTested = traitsIn(view, binding.scope, "narrowed")
    .some(({ node }) => matters(node) && bindings.within(node)[0]?.binding === binding);
  const isAssigned = (type?.isNullable || /^(?:Any|Object)$/.test(type?.text ?? "")) &&
    binding.references.some((each) => each.writes && !each.defines && matters(each));
  if (isTested || isAssigned) {
    refuse(`the compiler would no longer know the narrower type of \`${binding.name}\``);
  }
}

/** A mutable variable must still be changed in the function that declares it. */
function checkMutation(
  { view }: Reach,
  span: Span,
  variable: Typed,
  isChangedByCall: boolean,
): void {
  const { binding, isDeclared } = variable;
  if (!isMutable(view, variable) || isChangedByCall && !isDeclared) return;
  const isChanged = binding.references
    .some((each) =>
      covers(span, each) === isDeclared && !each.defines && (each.writes || each.mayChange)
    );
  if (!isChanged) refuse(`\`${binding.name}\` would never be changed where it is declared`);
}

/** Whether an address that is taken in `span` may still be used after it, in `scope`. */
function mayKeepPointer(reach: Reach, span: Span, scope: Span, outputs: Typed[]): boolean {
  return outputs.some(({ type }) => !["number", "boolean"].includes(type?.kind ?? "")) ||
    goesOn(reach, span, scope) && traitsIn(reach.view, span, "aliased", "kept").length > 0;
}

/** Whether `scope` has code after `span`. */
function goesOn({ view }: Reach, span: Span, scope: Span): boolean {
  return /\w/.test(view.text.slice(span.endIndex, scope.endIndex));
}

async function typed(reach: Reach, span: Span, shared: Shared[]): Promise<Typed[]> {
  const { rules, view, bindings, extent } = reach;
  const needed = shared.filter((each) => each.isInput || each.isLive || !each.isDeclared);
  if (!rules.passing.value.parameter.includes("$type")) {
    return needed.map((each) => ({ ...each, written: "" }));
  }
  const [before, after] = await Promise.all(
    [span.startIndex, span.endIndex + 1].map((offset, at) =>
      needed.some(({ isDeclared }) => isDeclared === (at === 1))
        ? typesAt(reach, offset, (types) => needed.map(({ binding }) => types.ofName(binding.name)))
        : []
    ),
  );
  const ownTypes = bindings.within(extent).filter(({ binding, defines }) =>
    defines && binding!.isLocal && /^(?:type|class|struct|enum|interface)/.test(binding!.kind) &&
    !covers(span, binding!.definition)
  ).map(({ name }) => name);
  const constants = traitsIn(view, extent, "constant")
    .flatMap(({ node }) => bindings.within(node)).filter(({ binding }) => binding?.isLocal);
  let stop = 1;
  return needed.map((each, at) => {
    const type = (each.isDeclared ? after : before)[at];
    const words: string[] = type?.text?.match(/\w+/g) ?? [];
    if (
      constants.some(({ binding, endIndex }) =>
        binding === each.binding && endIndex > span.startIndex
      )
    ) {
      refuse(`\`${each.binding.name}\` must stay a constant`);
    }
    const own = [...ownTypes, ...constants.map(({ name }) => name)].find((name) =>
      words.includes(name)
    );
    if (own || /'(?!static)\w/.test(type?.text ?? "") && rules.copies) {
      refuse(`the type of \`${each.binding.name}\` is known only in this function`);
    }
    const isSized = rules.copies && ARRAY.test(type?.text ?? "") ||
      each.inside.some((use) =>
        nodesAround(view, use).some((node) => hasTrait(view, node, "sized"))
      );
    if (isSized) refuse(`\`${each.binding.name}\` would have another type as a parameter`);
    const text = type?.text && !/\(\*|\.\.\./.test(type.text)
      ? escapeSnippet(type.text)
      : undefined;
    return {
      ...each,
      type,
      written: text ?? `\${${++stop}:${escapeSnippet(rules.parameter_type)}}`,
    };
  });
}

/** The key of `passing` for an input. */
function wayOf({ rules, view, roles }: Reach, variable: Typed): string {
  const { binding: { name }, inside, type, isWritten, isLive } = variable;
  const mayChange = rules.copies && inside.some((each) => each.mayChange);
  if (rules.passing.inout) {
    return isWritten || mayChange && isMutable(view, variable) ? "inout" : "value";
  }
  if (rules.passing.written) {
    const isAddressed = rules.passing.addressed && isMutable(view, variable) &&
      variable.binding.references.some((each) => each.mayChange);
    if (!isAddressed) return isWritten ? "written" : "value";
    // Only the owner of a field or a method reads the same through a pointer.
    const isOwner = inside.every((each) => {
      const [node, parent] = nodesAround(view, each);
      return roles.is(parent, "member") && roles.part(parent, "object")?.id === node.id;
    });
    if (isOwner && type?.form !== "pointer" && !isWritten) return "addressed";
    refuse(`a copy of \`${name}\` would be changed`);
  }
  if (rules.passing.shared) {
    return type?.isReference || isScalar(type) && !isWritten && !mayChange ? "value" : "shared";
  }
  if (rules.passing.borrowed && !isScalar(type) && !type?.isReference && isLive) {
    // Only a method's receiver or a field's owner reads the same through a reference.
    const isObject = inside.every((each) => {
      const [node, parent] = nodesAround(view, each);
      return roles.part(parent, "object")?.id === node.id &&
        (roles.is(parent.parent!, "call") || mayChange);
    });
    if (isWritten || !isObject) refuse(`\`${name}\` would move into the new function`);
    return isMutable(view, variable) && mayChange ? "borrowed_mutably" : "borrowed";
  }
  if (rules.passing.mutable) return isMutable(view, variable) ? "mutable" : "value";
  const isHandle = isScalar(type) || ["map", "string", "collection"].includes(type?.kind ?? "") ||
    type?.text?.includes("[]");
  if (!mayChange || isHandle) return "value";
  return rules.returns_changed ? "changed" : refuse(`a copy of \`${name}\` would be changed`);
}

function isMutable(view: Reach["view"], { binding }: Shared): boolean {
  return hasTrait(view, nodesAround(view, binding.definition)[0], "mutable");
}
