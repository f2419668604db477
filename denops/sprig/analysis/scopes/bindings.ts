/** Which variable each name in a view means, and all the references to each variable. */

import type { Span } from "../../syntax/query.ts";
import type { View } from "../../syntax/view.ts";
import { type Block, type Definition, type Kind, rulesOf, TYPE_KINDS } from "./capture.ts";
import { homeOf } from "./nest.ts";
import { countWhile } from "./table.ts";
import { captureUses, referenceRules, type Region, type Use, type Uses } from "./uses.ts";
import { LOCAL_KINDS } from "./visible.ts";

export interface Reference extends Use {
  /** Nothing for a name that the view does not define. */
  binding?: Binding;
  /** Whether it is a declaration, or in Python, Ruby and PHP an assignment that could be one. */
  defines: boolean;
  /** Whether it is in a function, a lambda or a Ruby block inside the variable's scope. */
  isNested: boolean;
}

/** A variable, or anything else that has a name. */
export interface Binding {
  name: string;
  kind: Kind;
  /** The name in its first definition. */
  definition: Span;
  scope: Span & { kind: string };
  /** Whether only its own scope can refer to it, and no other file or member access. */
  isLocal: boolean;
  /** In order, its definitions among them. */
  references: Reference[];
  /** Why `references` may be wrong or incomplete. A rewrite refuses with this reason. */
  doubt?: string;
}

interface Scope {
  block: Block;
  parent?: Scope;
  names: Map<string, Entry[]>;
  links: Map<string, Use["link"]>;
}

interface Entry {
  binding: Binding;
  home: Scope;
  /** The offset from which it is visible, or -1 if it is so in all of its scope. */
  from: number;
}

const holds = (outer: Span, at: number) => outer.startIndex <= at && at < outer.endIndex;
const isFunction = ({ block }: Scope) => block.kind === "function" || "deferred" in block.settings;

const analysed = new WeakMap<View, Map<string, Bindings | undefined>>();

export class Bindings {
  /** Every name in the view, in order. */
  readonly references: Reference[] = [];
  /** In order, outer ones first. The first is the file. */
  readonly #scopes: Scope[] = [];
  readonly #entries = new Map<Binding, Entry>();
  /** Stretches that are evaluated outside the scope that they stand in, as a default value is. */
  readonly #outer = new Map<Scope, Span[]>();
  /** The offsets of functions' own names, which stand inside their nodes but are not nested. */
  readonly #functionNames = new Set<number>();

  /**
   * Costs the whole view, once, or only the function `within`, whose own variables are then all that
   * is known. Nothing if the language has no data for references.
   */
  static of(view: View, within?: Span): Bindings | undefined {
    const known = analysed.get(view) ?? analysed.set(view, new Map()).get(view)!;
    const key = `${within?.startIndex} ${within?.endIndex}`;
    if (!known.has(key)) {
      const uses = captureUses(view, within);
      known.set(key, uses && new Bindings(view, uses));
    }
    return known.get(key);
  }

  private constructor(private readonly view: View, { blocks, definitions, uses, regions }: Uses) {
    this.#nest(blocks, regions);
    for (const { name, link, startIndex } of uses.values()) {
      if (link) this.#scopeAt(startIndex).links.set(name, link);
    }
    const defined = this.#defineAll(definitions, uses);
    for (const use of [...uses.values()].sort((a, b) => a.startIndex - b.startIndex)) {
      const own = defined.get(use.startIndex);
      const entry = own ?? this.#resolve(use.name, use.startIndex, use.isType) ??
        this.#undeclared(use);
      const reference = {
        ...use,
        ...own && !use.writes && { reads: false, writes: true },
        binding: entry?.binding,
        defines: Boolean(own),
        isNested: Boolean(entry) && this.#crossesFunction(use.startIndex, entry!.home),
      };
      this.references.push(reference);
      entry?.binding.references.push(reference);
    }
    for (const region of regions) this.#doubtIn(region);
    for (const entry of this.#entries.values()) entry.binding.doubt ??= this.#doubtOf(entry);
  }

  /** The name that has or touches `offset`. */
  at(offset: number): Reference | undefined {
    return this.references.findLast((each) => each.startIndex <= offset && offset <= each.endIndex);
  }

  within(span: Span): Reference[] {
    const [first, end] = [span.startIndex, span.endIndex].map((offset) =>
      countWhile(this.references, ({ startIndex }) => startIndex < offset)
    );
    return this.references.slice(first, end);
  }

  /** What `name` would mean if it were written at `offset`. */
  resolve(name: string, offset: number): Binding | undefined {
    return this.#resolve(name, offset)?.binding;
  }

  /** Whether calling `binding` by `name` could capture another name, or hide a local variable. */
  clashes(binding: Binding, name: string): boolean {
    return this.within(binding.scope).some((each) => each.name === name) ||
      Boolean(this.resolve(name, binding.definition.startIndex)?.isLocal);
  }

  #nest(blocks: Block[], regions: Region[]): void {
    const merged = new Set(
      regions.filter(({ role }) => role === "merged").map((each) => each.startIndex),
    );
    const { type, endPosition: { row: endRow } } = this.view.root;
    const file = { type, kind: "file", start: 0, end: Infinity, row: 0, endRow };
    const inner = blocks.filter(({ kind, start }) => kind !== "members" && !merged.has(start))
      .sort((a, b) => a.start - b.start || b.end - a.end);
    for (const block of [{ ...file, settings: {}, definitions: [] }, ...inner]) {
      let parent = this.#scopes.at(-1);
      while (parent && parent.block.end < block.end) parent = parent.parent;
      this.#scopes.push({ block, parent, names: new Map(), links: new Map() });
    }
    for (const region of regions.filter(({ role }) => role === "outer")) {
      let scope = this.#scopeAt(region.startIndex);
      while (scope.parent && scope.block.start >= region.startIndex) scope = scope.parent;
      this.#outer.set(scope, [...this.#outer.get(scope) ?? [], region]);
    }
  }

  #scopeAt(offset: number): Scope {
    let scope = this.#scopes[countWhile(this.#scopes, ({ block }) => block.start <= offset) - 1];
    while (scope.block.end <= offset) scope = scope.parent!;
    return scope;
  }

  /** The scopes that code at `offset` runs in, innermost first. */
  #around(offset: number): Scope[] {
    const scopes = [];
    for (let scope: Scope | undefined = this.#scopeAt(offset); scope; scope = scope.parent) {
      if (!this.#outer.get(scope)?.some((span) => holds(span, offset))) scopes.push(scope);
    }
    return scopes;
  }

  #crossesFunction(offset: number, home: Scope): boolean {
    const around = this.#around(offset);
    return !this.#functionNames.has(offset) &&
      around.slice(0, Math.max(0, around.indexOf(home))).some(isFunction);
  }

  /** Returns what each definition defines, by its offset. */
  #defineAll(definitions: Definition[], uses: Map<number, Use>): Map<number, Entry> {
    const { assigns_outward } = referenceRules(this.view.language);
    const defined = new Map<number, Entry>();
    const mayAssign = ({ kind, settings }: Definition) =>
      Boolean(settings.implicit) || assigns_outward && kind === "variable";
    definitions.sort((a, b) => Number(mayAssign(a)) - Number(mayAssign(b)) || a.at - b.at);
    for (const definition of definitions) {
      const { at, name: { text: name }, settings, outside } = definition;
      if (settings.in === "member" || uses.get(at)?.link) continue;
      const around = this.#around(at).reverse();
      const block = homeOf(definition, around.map(({ block }) => block));
      const home = around.find((scope) => scope.block === block) ?? this.#scopes[0];
      if (outside && outside.start <= at) this.#functionNames.add(at);
      if (settings.as) {
        this.#define(definition, home).binding.doubt = "it is not declared by name";
        continue;
      }
      if (uses.get(at)?.name !== name) {
        const doubt = this.view.text.startsWith(name, at)
          ? undefined
          : "it is not declared by name";
        const span = { startIndex: at, endIndex: at + name.length };
        uses.set(at, { ...span, name, reads: false, writes: true, doubt });
      }
      const link = home.links.get(name);
      if (link === "outer" || !link && mayAssign(definition) && this.#resolve(name, at)) {
        const use = uses.get(at)!;
        if (!use.writes) Object.assign(use, { reads: false, writes: true });
      } else defined.set(at, this.#define(definition, link ? this.#scopes[0] : home));
    }
    return defined;
  }

  #define(
    { name: { text: name }, kind, at, from: end, settings }:
      & Pick<Definition, "kind" | "at" | "from" | "settings">
      & { name: { text: string } },
    home: Scope,
  ): Entry {
    const { language, text } = this.view;
    const { starts, shadows, separate, always_local } = referenceRules(language);
    const { block } = home;
    const isHoisted = starts === "scope" || settings.visible !== undefined ||
      rulesOf(language).hoisting.some((each) => each === block.kind);
    const from = isHoisted ? -1 : starts === "name" ? at : end;
    const entries = home.names.get(name) ?? home.names.set(name, []).get(name)!;
    // The alternatives of one pattern, as in `A(x) | B(x)`, bind one variable.
    const same = entries.find((each) =>
      (!shadows || each.from === from) &&
      separate.includes(each.binding.kind) === separate.includes(kind)
    );
    const binding: Binding = same?.binding ?? {
      name,
      kind,
      definition: { startIndex: at, endIndex: at + name.length },
      scope: {
        kind: block.kind,
        startIndex: block.start,
        endIndex: Math.min(block.end, text.length),
      },
      isLocal: always_local.includes(kind) && !settings.implicit ||
        block.kind !== "file" && !block.name && !settings.member &&
          (block.kind !== "class" || kind === "parameter"),
      references: [],
    };
    binding.doubt ??= settings.doubt;
    if (same) return same;
    const entry = { binding, home, from };
    entries.push(entry);
    this.#entries.set(binding, entry);
    return entry;
  }

  #undeclared({ name, startIndex: at }: Use): Entry | undefined {
    if (!referenceRules(this.view.language).undeclared) return undefined;
    const home = this.#around(at).find(({ block, links }) =>
      block.settings.closed && !links.has(name)
    );
    const definition = { name: { text: name }, kind: "variable" as const, at, from: at };
    return this.#define({ ...definition, settings: {} }, home ?? this.#scopes[0]);
  }

  #resolve(name: string, offset: number, isType = false): Entry | undefined {
    const { separate } = referenceRules(this.view.language);
    let [isInnermost, isClosed, isSkipped] = [true, false, false];
    for (const { block: { settings }, names, links } of this.#around(offset)) {
      const link = links.get(name);
      if (link === "file") return this.#scopes[0].names.get(name)?.[0];
      if (!link && !isSkipped && (isInnermost || !settings.private)) {
        const visible = (names.get(name) ?? []).filter(({ binding: { kind }, from }) =>
          from <= offset && !(isClosed && LOCAL_KINDS.includes(kind)) &&
          (isType ? TYPE_KINDS.includes(kind) || kind === "import" : !separate.includes(kind))
        );
        if (visible.length) return visible.reduce((a, b) => b.from >= a.from ? b : a);
      }
      isClosed ||= Boolean(settings.closed) && !link;
      [isInnermost, isSkipped] = [false, Boolean(settings.apart)];
    }
  }

  #doubtIn(region: Region): void {
    const { role, reason, condition, startIndex } = region;
    if (role === "outer" || role === "merged") return;
    if (condition?.is || condition?.is_not) {
      const { subject, is, is_not } = condition;
      const kind = this.resolve(this.view.slice(subject), subject.startIndex)?.kind;
      if (is && kind !== is) return;
      if (is_not && kind === is_not) return this.#forget(region);
    }
    if (role === "opaque") { for (const each of this.within(region)) each.doubt ??= reason; }
    if (role === "dynamic") {
      for (const { names, block } of this.#around(startIndex)) {
        for (const { binding } of [...names.values()].flat()) binding.doubt ??= reason;
        if (block.settings.closed) break;
      }
    }
    if (role === "mentions") {
      const words = new Set(this.view.slice(region).match(/[\p{L}\p{N}_]+/gu));
      for (const binding of this.#entries.keys()) {
        if (words.has(binding.name)) binding.doubt ??= reason;
      }
    }
  }

  /** Drops the names in `span`, which turned out to be no references. */
  #forget(span: Span): void {
    for (const reference of this.within(span)) {
      for (const list of [this.references, reference.binding?.references]) {
        list?.splice(list.indexOf(reference), 1);
      }
    }
  }

  #doubtOf({ binding: { references, scope, kind } }: Entry): string | undefined {
    const { view } = this;
    const doubt = references.find((each) => each.doubt)?.doubt;
    if (doubt) return doubt;
    if (referenceRules(view.language).separate.includes(kind)) {
      return `the uses of a ${kind.replace("_", " ")} are not followed`;
    }
    if (!view.intact(scope)) return "only a part of its scope was read";
    if (view.root.hasError && view.path(scope.startIndex, scope.endIndex)[0].hasError) {
      return "its scope has a syntax error";
    }
  }
}
