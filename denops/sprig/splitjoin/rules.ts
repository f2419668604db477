/** A language's `sprig-splitjoin.json`, with the user's settings laid over it. */

import {
  boolean,
  list,
  object,
  oneOf,
  optional,
  type Parsed,
  regex,
  string,
} from "../base/schema.ts";
import { forLanguage, type Place } from "../engine/place.ts";
import type { Language } from "../syntax/language.ts";
import {
  nodeTable,
  type Overrides,
  presetTable,
  selectors,
  type Settings,
  settingsSchema,
  splitjoinOptions,
} from "./options.ts";
import PRESETS from "./presets.json" with { type: "json" };
import { parseSelector, type Selector, selectorSchema, selects, type Subject } from "./selector.ts";

const obstacle = { nodes: selectors, reason: string("it cannot be moved") };
const obstacles = list(object(obstacle));

const CONDITIONS =
  "if if_statement if_expression elif* elsif elseif* else_if* unless until while " +
  "while_statement while_expression while_loop do_statement guard_statement conditional_statement";

const dataSchema = object({
  presets: presetTable,
  nodes: nodeTable,
  /** What a line break becomes in a join, where no list decides. The first that fits is used. */
  joints: list(object({ after: selectors, before: selectors, text: string() })),
  /** Line breaks at which the grammar ends a node and the language does not. */
  misread_breaks: list(object({ after: selectors, before: selectors })),
  /** Nodes in which the grammar wants a terminator before the closing bracket, and the language not. */
  misread_ends: selectors,
  /** Nodes and tokens that come and go with the layout, and mean nothing of their own. */
  layout_nodes: selectors,
  /** Where a `\` goes that continues a line, if taking it out with the break leaves no blank. */
  continuation: oneOf("none", "leading", "trailing"),
  /** Whether a split list must end in a separator, whatever the settings say. */
  needs_last_separator: boolean(false),
  /** Nodes whose text stays as it is, like that of strings and comments. */
  verbatim: selectors,
  /** Nodes that need their own lines, so that nothing around them is joined. */
  no_join_across: obstacles,
  /** Nodes that tie down the rest of their line. */
  no_split_after: obstacles,
  /** Nodes in which no line can be added, `except_in` such nodes within them. */
  no_split_inside: list(object({ ...obstacle, except_in: selectors })),
  /** Lines that end at the first line break. */
  directive: optional(regex()),
  /** What counts as a line's indentation, in a language that allows only spaces there. */
  margin: optional(regex()),
  /** For lists in parentheses that the grammar cannot read, and in which line breaks mean nothing. */
  unparsed: object({
    /** The node type whose settings they have. */
    node: string(),
    comment: optional(regex()),
    /** All other text that must stay in one piece, such as a string. */
    token: optional(regex()),
  }),
  markup: object({
    whitespace: oneOf("html", "jsx", "vue", "svelte"),
    /** Nodes that are read as words. */
    text: selectors,
    /** Other children of an element that stand for text. */
    inline: selectors,
  }),
  chain: object({
    /** Nodes that have one of the `operators` as a child, and the chain so far as their first. */
    links: selectors,
    operators: selectors,
    calls: selectors,
    /** Other nodes that a chain runs through. */
    through: selectors,
    break_after_operator: boolean(false),
    /** Whether links and calls follow their receiver as its siblings, and start with the operator. */
    flat: boolean(false),
    /** Nodes that may stand around an operand and add nothing to it. */
    wrappers: selectors,
    /** If there are any: the nodes outside which a chain needs parentheses to span lines. */
    enclosures: selectors,
    /** Nodes in which it needs them again, though one of those is around them. */
    exposures: selectors,
    /** If there are any: the only parents under which it may be given them. */
    wrapped_in: selectors,
    /** Parentheses that get lines of their own when the chain in them is split. */
    parentheses: selectors,
    /** The nodes under which a chain of operators is a condition. */
    conditions: list(selectorSchema, CONDITIONS.split(" ").map(parseSelector)) as typeof selectors,
  }),
});

export type SplitJoinData = Parsed<typeof dataSchema>;

export function splitjoinData(language: Language): SplitJoinData {
  return language.data("splitjoin", dataSchema);
}

interface Entry {
  selector: Selector;
  settings?: Settings;
}

export class SplitJoinRules {
  /** By node type, the most particular first. */
  readonly #entries = new Map<string, Entry[]>();
  /** Whether any node is an element between tags. */
  readonly hasTags: boolean;

  constructor(
    readonly data: SplitJoinData,
    presets: Record<string, Overrides>,
    nodes: Record<string, Overrides>,
    complain: (key: string, problem: string) => void,
  ) {
    const presetLayers = [PRESETS as Record<string, Overrides>, data.presets];
    for (const key of new Set([...Object.keys(nodes), ...Object.keys(data.nodes)])) {
      const selector = parseSelector(key)!;
      const [type] = selector.types;
      // A particular selector starts from the settings of its node type.
      const own = merged([data.nodes[type], data.nodes[key]]);
      const user = [nodes[type], nodes[key]].filter((layer) => layer !== undefined);
      const name = String((merged([own, ...user]) || {}).preset ?? "");
      const bases = presetLayers.map((layer) =>
        Object.hasOwn(layer, name) ? layer[name] : undefined
      );
      const isUnknown = name !== "" &&
        [...bases, presets[name]].every((base) => base === undefined);
      if (isUnknown) complain(key, `there is no preset "${name}"`);
      const isOff = isUnknown || presets[name] === false || (user.at(-1) ?? own) === false;
      const written = isOff ? false : merged([...bases, presets[name], own || {}, ...user]);
      const settings = written ? settingsSchema.parse(written, key, complain) : undefined;
      const entries = this.#entries.get(type) ?? [];
      entries[key === type ? "push" : "unshift"]({ selector, settings });
      this.#entries.set(type, entries);
    }
    this.hasTags = [...this.#entries.values()].flat()
      .some(({ settings }) => settings?.brackets === "tags");
  }

  settingsOf(subject: Subject, text: string): Settings | undefined {
    return this.#entries.get(subject.type)?.find(({ selector }) => selects(selector, subject, text))
      ?.settings;
  }
}

/** Later layers override earlier ones. False if the last one that is given is false. */
function merged(layers: (Overrides | undefined)[]): Overrides {
  const given = layers.filter((layer) => layer !== undefined);
  return given.at(-1) === false ? false : Object.assign({}, ...given);
}

export function rulesFor(place: Place, language: Language): SplitJoinRules {
  const options = splitjoinOptions.of(place);
  const nodes = forLanguage(place, options.nodes) ?? nodeTable.fallback;
  const byOptions = language.memo(
    SplitJoinRules,
    () => new WeakMap<object, Map<object, SplitJoinRules>>(),
  );
  const byNodes = byOptions.get(options) ?? new Map<object, SplitJoinRules>();
  byOptions.set(options, byNodes);
  if (!byNodes.has(nodes)) {
    const complain = (key: string, problem: string) =>
      place.workspace.report("error", `splitjoin.nodes: ${key}: ${problem}`);
    for (const key of Object.keys(nodes)) {
      const [type] = parseSelector(key)!.types;
      if (!language.hasNodeType(type)) complain(key, `${language.name} has no such node type`);
    }
    byNodes.set(
      nodes,
      new SplitJoinRules(splitjoinData(language), options.presets, nodes, complain),
    );
  }
  return byNodes.get(nodes)!;
}
