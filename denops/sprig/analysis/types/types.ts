/** The types of expressions at a cursor, as far as the file writes them down. It checks nothing. */

import type { Place } from "../../engine/place.ts";
import type { CursorTree } from "../../syntax/cursor_tree.ts";
import type { Language } from "../../syntax/language.ts";
import type { Match } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { type Kind, rulesOf, TYPE_KINDS } from "../scopes/capture.ts";
import { type Locator, locatorAt } from "../scopes/locate.ts";
import { referenceRules } from "../scopes/uses.ts";
import { type Located, Surroundings } from "../scopes/visible.ts";
import { declaredText, isReassigned, positionInList } from "./declarations.ts";
import { fromTemplate, operate } from "./operations.ts";
import { listed, typeRules } from "./rules.ts";
import { common, ofForm, type Type } from "./type.ts";
import { type Declared, readType } from "./written.ts";

/** A pattern starts at most so far above the node whose type it gives. */
const PATTERN_DEPTH = 5;
/** One question looks at no more nodes. */
const MAX_STEPS = 80;

const CALLABLE_KINDS: readonly Kind[] = ["function", "method"];
const MEMBER_KINDS: readonly Kind[] = ["field", "method"];

/** Where a node is: in the expression that was asked about, or in a definition that it led to. */
interface Site {
  view: View;
  from?: Located;
  /** The type whose member is being read. */
  owner?: string;
  hint?: Hint;
}

/** What a language server has said of an expression in `view`. */
export interface Hint {
  view: View;
  /** The type of the variable, member or function whose name ends at `nameEnd`. */
  name?: Type;
  nameEnd?: number;
  /** The type of `operand`, as far as its members tell. */
  whole?: Type;
  operand?: Node;
}

const captured = ({ captures }: Match, wanted: string) =>
  captures.find(({ name }) => name === wanted)?.node;

export class Types {
  readonly #language: Language;
  /** The definitions being read, so that `a = a + 1` and `typedef struct a a` come to an end. */
  readonly #reading = new Set<string>();
  #steps = 0;

  /** Costs a window and an index. Nothing if the language has no data for types. */
  static async at(place: Place, known?: Surroundings): Promise<Types | undefined> {
    const { tree } = place;
    if (!tree?.language.query("types") || !tree.language.query("locals")) return undefined;
    const surroundings = known ?? await Surroundings.at(place, tree, "");
    return new Types(place, tree, surroundings, locatorAt(place, tree));
  }

  private constructor(
    private readonly place: Place,
    private readonly tree: CursorTree,
    readonly surroundings: Surroundings,
    private readonly locate: Locator,
  ) {
    this.#language = tree.language;
  }

  /** The type of an expression in any view. Its names mean what they mean at the cursor. */
  of(view: View, node: Node, hint?: Hint): Type | undefined {
    this.#steps = 0;
    return this.#expression(node, { view, hint: hint?.view === view ? hint : undefined });
  }

  ofName(name: string): Type | undefined {
    this.#steps = 0;
    return this.#variable(name, { view: this.tree.repaired });
  }

  /** The type that `text` means at the cursor, the file's aliases included. */
  read(text: string): Type | undefined {
    this.#steps = 0;
    return this.#read(text);
  }

  /** What an operation gives on `type`: "loop", "index", or a member such as ".length". */
  after(type: Type | undefined, operation: string): Type | undefined {
    this.#steps = 0;
    return operation.startsWith(".")
      ? this.#member(type, operation.slice(1))
      : this.#operate(type, operation);
  }

  /** The written result of the function around the cursor. */
  result(): Type | undefined {
    this.#steps = 0;
    const { repaired: view, offset } = this.tree;
    for (const node of view.path(Math.max(0, offset - 1), offset)) {
      const match = this.#language.query("types")!.matches(node, { depth: 0 })
        .filter((each) => captured(each, "function")?.id === node.id)
        .sort((a, b) => a.pattern - b.pattern).at(-1);
      if (!match) continue;
      const [result, declarator] = [captured(match, "result"), captured(match, "declarator")];
      if (!result) return this.#template(match.settings.result ?? "");
      if (!declarator) return this.#read(view.slice(result));
      return this.#read(declaredText(view, result, declarator)?.text ?? "")?.result;
    }
  }

  /** The members that the file declares for a type, or for what it points to, its own first. */
  members(type: Type | undefined): { name: string; kind: Kind }[] {
    const owner = ownerOf(type);
    const members = owner ? this.surroundings.membersOf(owner) : [];
    const byName = Map.groupBy(members, ({ definition }) => definition.name.text);
    return [...byName].map(([name, [{ definition: { kind } }]]) => ({ name, kind }));
  }

  #expression(node: Node, site: Site): Type | undefined {
    const type = this.#nameOrPattern(node, site);
    const { whole, operand } = site.hint ?? {};
    const isOperand = node.startIndex === operand?.startIndex && node.endIndex === operand.endIndex;
    return whole && isOperand && !type?.form ? { ...type, ...whole } : type;
  }

  #nameOrPattern(node: Node, site: Site): Type | undefined {
    const text = site.view.slice(node);
    if (this.#isSelf(text)) return this.#self(site);
    // Go's `names` have the strings of its imports.
    const isName = rulesOf(this.#language).names.includes(node.type) && !text.startsWith('"');
    if (!isName) return this.#byPatterns(node, node, 0, site);
    return hinted(node, site) ?? this.#variable(text, site);
  }

  #isSelf(text: string): boolean {
    return typeRules(this.#language).self.includes(text);
  }

  #self({ owner, from }: Site): Type | undefined {
    const name = owner ?? (from && from.depth === undefined ? undefined : this.surroundings.owner);
    return name ? { ...this.#read(name), text: undefined, declared: name } : undefined;
  }

  /** What the last pattern that knows anything says of `node`. */
  #byPatterns(node: Node, root: Node, depth: number, site: Site): Type | undefined {
    if (++this.#steps > MAX_STEPS) return undefined;
    const matches = this.#language.query("types")!.matches(root, { within: node, depth });
    for (const match of matches.sort((a, b) => b.pattern - a.pattern)) {
      const declarator = captured(match, "declarator");
      if (declarator && !captured(match, "function")) {
        const declared = declaredText(site.view, captured(match, "type")!, declarator);
        if (declared?.name.id !== node.id) continue;
        const type = this.#read(declared.text, site);
        if (type) return type;
      } else if (match.captures.some((each) => each.name === "typed" && each.node.id === node.id)) {
        if (match.settings.unknown) return undefined;
        const type = this.#evaluate(match, node, site);
        if (type) return type;
      }
    }
  }

  #evaluate(match: Match, node: Node, site: Site): Type | undefined {
    const { view, from } = site;
    const { by, gives, nameless, reassignable } = match.settings;
    if (reassignable && from && isReassigned(this.place, this.surroundings, from)) return undefined;
    let type = this.#source(match, node, site);
    const member = captured(match, "member");
    if (member) type = hinted(member, site) ?? this.#member(type, view.slice(member));
    for (const operation of by?.split(" ") ?? []) {
      if (operation === "call") type = type?.result;
      else if (operation === "part") type = type?.parts?.[positionInList(view, node)];
      else type = this.#operate(type, operation);
    }
    if (gives !== undefined) type = this.#template(gives, type);
    if (type && nameless) type = { ...type, text: undefined };
    return captured(match, "result") ? ofForm("callable", { result: type }) : type;
  }

  /** The type that a pattern starts from, before its member and its operations. */
  #source(match: Match, node: Node, site: Site): Type | undefined {
    const { view } = site;
    // `new Map<K, V>()` writes its type in two nodes.
    const written = match.captures.filter(({ name }) => name === "type" || name === "result");
    if (written.length) {
      return this.#read(written.map(({ node }) => view.slice(node)).join(""), site);
    }
    const callee = captured(match, "callee");
    if (callee) return this.#call(callee, site);
    const values = captured(match, "values")?.namedChildren.filter((each) => !each!.isExtra);
    if (values) {
      const index = positionInList(view, node);
      if (values.length > 1) {
        return values[index] ? this.#expression(values[index], site) : undefined;
      }
      const type = this.#expression(values[0]!, site);
      return type?.parts ? type.parts[index] : index === 0 ? type : undefined;
    }
    const types = match.captures.filter(({ name }) => name === "value")
      .map((each) => this.#expression(each.node, site));
    return common(types);
  }

  #call(callee: Node, site: Site): Type | undefined {
    const { names } = rulesOf(this.#language);
    const name = site.view.slice(callee);
    const told = hinted(callee, site)?.result;
    if (told) return told;
    if (names.includes(callee.type) && !name.startsWith("$")) {
      const { separate } = referenceRules(this.#language);
      const hasOwnSpace = CALLABLE_KINDS.some((kind) => separate.includes(kind));
      const found = this.#lookup(
        name,
        site,
        (kind) => !hasOwnSpace || CALLABLE_KINDS.includes(kind),
      );
      if (!found) return this.#template(listed(typeRules(this.#language).functions, name)[0] ?? "");
      if (found.some(({ definition }) => TYPE_KINDS.includes(definition.kind))) {
        return this.#read(name);
      }
      return this.#ofDefinitions(found)?.result;
    }
    return this.#expression(callee, site)?.result;
  }

  #variable(name: string, site: Site): Type | undefined {
    const { separate } = referenceRules(this.#language);
    const found = this.#lookup(name, site, (kind) => !separate.includes(kind)) ?? [];
    // A class is not one of its instances.
    const isType = found.some(({ definition }) => TYPE_KINDS.includes(definition.kind));
    return isType ? undefined : this.#ofDefinitions(found);
  }

  /** The definitions that give `name` its type. None if that is unclear, and nothing if it has none. */
  #lookup(name: string, { from }: Site, wanted: (kind: Kind) => boolean): Located[] | undefined {
    const { starts, shadows } = referenceRules(this.#language);
    for (const scope of this.surroundings.lookup(name, from)) {
      const all = scope.filter(({ definition }) => wanted(definition.kind));
      const visible = all.filter(({ isVisible }) => isVisible);
      if (visible.length === 0 && (starts !== "scope" || all.length === 0)) continue;
      const { kind } = all[0].definition;
      const isCallable = CALLABLE_KINDS.includes(kind);
      // The scopes around a member's definition are not the cursor's, so its variables are not known.
      const isElsewhere = from && from.depth === undefined;
      if (visible.length === 0 || isElsewhere && !isCallable && !TYPE_KINDS.includes(kind)) {
        return [];
      }
      if (shadows && !isCallable) return visible.slice(-1);
      if (isCallable || typeRules(this.#language).dynamic) return all;
      // C# can declare a name twice in what is one block here, and Go's `:=` can assign.
      return starts === "scope" ? visible.slice(-1) : visible.slice(0, 1);
    }
  }

  #ofDefinitions(found: Located[]): Type | undefined {
    const types: Type[] = [];
    for (const each of found) {
      const type = this.#ofDefinition(each);
      if (!type) return undefined;
      types.push(type);
    }
    return common(types);
  }

  #ofDefinition(from: Located, owner?: string): Type | undefined {
    const { definition, line } = from;
    if (definition.kind === "import") return undefined;
    const { name: { text: name }, column } = definition;
    const text = this.place.document.line(line);
    // The index keeps a column from before the line was last moved sideways.
    const character = text.startsWith(name, column) || text.startsWith(`$${name}`, column)
      ? column
      : text.indexOf(name) === text.lastIndexOf(name)
      ? text.indexOf(name)
      : -1;
    const found = from.isInWindow
      ? { view: this.tree.repaired, offset: definition.at }
      : character >= 0 && this.locate({ line, character });
    const key = `${line} ${column}`;
    if (!found || this.#reading.has(key)) return undefined;
    const path = found.view.path(found.offset, found.offset + name.length);
    const start = path.findIndex(({ isNamed }) => isNamed);
    const root = path[Math.min(start + PATTERN_DEPTH, path.length - 1)];
    // Half-typed code can look like a declaration.
    if (path[start + 1]?.isError) return undefined;
    this.#reading.add(key);
    const type = this.#byPatterns(path[start], root, PATTERN_DEPTH, {
      view: found.view,
      from,
      owner,
    });
    this.#reading.delete(key);
    return type;
  }

  #member(type: Type | undefined, name: string): Type | undefined {
    const owner = ownerOf(type);
    const found = (owner ? this.surroundings.membersOf(owner) : [])
      .filter(({ definition }) => definition.name.text === name);
    if (found.length > 0) {
      const types = found.map((each) => this.#ofDefinition(each, owner));
      // Where types are fixed, a field's declaration counts and an assignment to it does not.
      const { dynamic } = typeRules(this.#language);
      const isField = found.every(({ definition }) => !CALLABLE_KINDS.includes(definition.kind));
      return common(isField && !dynamic ? types.filter(Boolean) : types);
    }
    const result = this.#operate(type, `.${name}()`);
    return result ? ofForm("callable", { result }) : this.#operate(type, `.${name}`);
  }

  #operate(type: Type | undefined, operation: string): Type | undefined {
    return operate(this.#language, type, operation, this.#declared());
  }

  #template(template: string, type?: Type): Type | undefined {
    return fromTemplate(this.#language, template, type, this.#declared());
  }

  #read(text: string, site?: Site): Type | undefined {
    return readType(this.#language, text, this.#declared(site));
  }

  #declared(site?: Site): Declared {
    return (name, isGeneric) => {
      if (this.#isSelf(name)) return this.#self(site ?? { view: this.tree.repaired }) ?? {};
      const [found] = this.surroundings.lookup(name).flat()
        .filter(({ definition }) => TYPE_KINDS.includes(definition.kind));
      if (!found) return undefined;
      if (found.definition.kind === "type_parameter") return {};
      const { form, ...target } = this.#ofDefinition(found) ?? {};
      const members = this.surroundings.membersOf(name);
      const declared = members.length > 0 ? name : target.declared ?? name;
      const hasMembers = target.hasMembers ||
        members.some(({ definition }) => MEMBER_KINDS.includes(definition.kind));
      // What a generic alias holds depends on its arguments.
      return { ...form && ofForm(form), ...!isGeneric && target, declared, hasMembers };
    };
  }
}

function hinted(name: Node, { hint }: Site): Type | undefined {
  return hint?.nameEnd === name.endIndex ? hint.name : undefined;
}

function ownerOf(type: Type | undefined): string | undefined {
  return type?.form === "pointer" ? type.element?.declared ?? type.declared : type?.declared;
}
