/** The definitions that are in scope at a cursor, innermost scope first and then nearest first. */

import { abortError } from "../../base/call.ts";
import type { Place } from "../../engine/place.ts";
import type { CursorTree } from "../../syntax/cursor_tree.ts";
import { Shortlist } from "../names/shortlist.ts";
import { type Block, type Definition, type Kind, rulesOf } from "./capture.ts";
import { continues } from "./indentation.ts";
import { documentLayer, type Layer, patchLayer, windowLayer } from "./layers.ts";
import { NO_MEMBERS } from "./nest.ts";
import { Outline, type Placed } from "./outline.ts";
import { hunksOf, linesOf, Survey } from "./survey.ts";
import { find, named, type Search } from "./table.ts";

/** A scope that is `closed` does not see these of the scopes around it. */
export const LOCAL_KINDS: readonly Kind[] = ["variable", "parameter"];
/** Base classes and reopened scopes are followed to so many blocks. */
const MAX_RELATIVES = 16;

/** The part of a scope that one layer knows. */
interface Share extends Placed {
  layer: Layer;
}

/** A definition, and where it is in the document now. */
export interface Located {
  definition: Definition;
  line: number;
  /** Whether its offsets are those of the repaired window. */
  isInWindow: boolean;
  /** How many scopes lie between the cursor and its own. A member has none. */
  depth?: number;
}

const firstLine = ({ layer, block, shift }: Share) => layer.line(block.row + shift);

/** A function that is not closed yet can lie in an ERROR, which leaves its names to the file. */
function definitionsInError(layer: Layer, line: number): Share[] {
  const { errors, file } = layer.outline;
  const row = layer.row(line);
  const error = errors.find(([first, last]) => first <= row && row < last);
  if (!error) return [];
  const definitions = file.definitions.filter((each) => row <= each.row && each.row <= error[1]);
  return [{ layer, block: { ...file, definitions }, shift: 0 }];
}

/** A scope's definitions, and which of them the cursor sees. */
interface Reach {
  depth: number;
  shares: Share[];
  /** Whether it would be visible if it were declared early enough. */
  reaches(definition: Definition): boolean;
  accepts(definition: Definition, share: Share): boolean;
}

const isInherited = ({ kind }: Definition) =>
  !LOCAL_KINDS.includes(kind) && kind !== "type_parameter";

/** In order, and each once. Of two layers that have a definition, the earlier one stands. */
function distinct<T extends Located>(all: T[]): T[] {
  const byPlace = new Map<string, T>();
  for (const each of all.toReversed()) {
    const { name, column } = each.definition;
    byPlace.set(`${each.line} ${column} ${name.text}`, each);
  }
  return [...byPlace.values()]
    .sort((a, b) => a.line - b.line || a.definition.column - b.definition.column);
}

export class Surroundings {
  /** The window's comes first. */
  readonly #layers: Layer[] = [];
  readonly #offset: number;
  #isBroken = false;
  /** What the cursor itself sees, which every key of a name and every look-up asks again. */
  #reaches?: Reach[];
  #knownScopes?: Share[];

  /** Reads the request's trees before it first waits, since they may not outlive the wait. */
  static async at(context: Place, tree: CursorTree, typed: string): Promise<Surroundings> {
    const surroundings = new Surroundings(context, tree);
    await surroundings.#gather(typed);
    return surroundings;
  }

  private constructor(private readonly context: Place, private readonly tree: CursorTree) {
    this.#offset = tree.offset;
  }

  /** All members of the file, and before them those of the scope that `owner` names. */
  members(search: Search, wanted: (each: Definition) => boolean, owner: string): Definition[] {
    const shares = this.#layers.map((layer) => {
      const { file, members: definitions } = layer.outline;
      return { layer, block: { ...file, definitions }, shift: 0 };
    });
    const list = new Shortlist<Definition>(search.typed, search.limit);
    const isOwn = (each: Definition) => wanted(each) && !NO_MEMBERS.includes(each.kind);
    this.#collect(list, this.#relativesOf({ name: owner }), search, isOwn);
    this.#collect(list, shares, search, wanted);
    return list.values;
  }

  names(search: Search, wanted: (definition: Definition) => boolean): Definition[] {
    const list = new Shortlist<Definition>(search.typed, search.limit);
    for (const { shares, accepts } of this.#reachable()) {
      this.#collect(list, shares, search, (each, share) => wanted(each) && accepts(each, share));
    }
    return list.values;
  }

  /**
   * The definitions of `name` in each scope that has any, innermost first. `isVisible` is false
   * for one that comes too late. With `from`, it is the name as seen from that definition.
   */
  lookup(name: string, from?: Located): (Located & { isVisible: boolean })[][] {
    const found = [];
    for (const { shares, accepts, reaches, depth } of this.#reachable(from)) {
      const inScope = shares.flatMap((share) =>
        named(share.block.definitions, name)
          .filter((each) => share.layer.knows(each.row + share.shift, each) && reaches(each))
          .map((each) => ({ ...this.#locate(each, share), depth, isVisible: accepts(each, share) }))
      );
      if (inScope.length > 0) found.push(distinct(inScope));
    }
    return found;
  }

  /** The members that the file declares for the type `owner`, and then for its base classes. */
  membersOf(owner: string): Located[] {
    const bases = this.#relativesOf({ name: owner }).flatMap(({ block }) => block.uses ?? []);
    return [...new Set([owner, ...bases])].flatMap((type) =>
      distinct(
        this.#layers.flatMap((layer) =>
          layer.outline.membersOf(type).filter((each) => layer.knows(each.row, each))
            .map((each) => this.#locate(each, { layer, shift: 0 }))
        ),
      )
    );
  }

  /** The name of the type whose body the cursor is in. */
  get owner(): string | undefined {
    const [window] = this.#layers;
    return window.outline.bodiesAt(window.row(this.context.position.line))
      .findLast((block) => this.#holdsOffset(block))?.owner;
  }

  /** The scopes around the cursor, innermost first, each with its first and last line. */
  get extents(): { kind: string; first: number; last: number }[] {
    const end = this.context.document.lines.length - 1;
    return this.#scopes().map((scope) => {
      const { block: { kind, settings }, layer } = scope;
      if (kind === "file") return { kind, first: 0, last: end };
      // A window can lack the last lines of a scope that has no closing mark.
      const ends = this.#sharesOf(scope).map(({ layer, block, shift }) =>
        layer.line(block.endRow + shift)
      );
      if (settings.open) ends.push(layer.line(scope.block.endRow + scope.shift + 1) - 1);
      const last = Math.min(end, Math.max(this.context.position.line, ...ends));
      return { kind, first: firstLine(scope), last };
    });
  }

  #locate(definition: Definition, { layer, shift }: Omit<Share, "block">): Located {
    const line = layer.line(definition.row + shift);
    return { definition, line, isInWindow: layer === this.#layers[0] };
  }

  /** The scopes whose names the cursor can see, or the definition `from`, innermost first. */
  #reachable(from?: Located): Iterable<Reach> {
    return from ? this.#reachableFrom(from) : this.#reaches ??= [...this.#reachableFrom()];
  }

  *#reachableFrom(from?: Located): Generator<Reach> {
    const { hoisting } = rulesOf(this.tree.language);
    let [isInnermost, isDeferred, isClosed, isSkipped] = [true, false, false, false];
    for (const [depth, scope] of this.#scopes().entries()) {
      if (depth < (from?.depth ?? 0)) continue;
      const { kind, settings } = scope.block;
      if (!isSkipped && (isInnermost || !settings.private)) {
        const isHoisted = hoisting.some((each) => each === kind);
        const [hidesLocals, seesLater] = [isClosed, isDeferred];
        const reaches = (each: Definition) => !(hidesLocals && LOCAL_KINDS.includes(each.kind));
        const accepts = (each: Definition, share: Share) => {
          const { visible } = each.settings;
          return reaches(each) &&
            (isHoisted || visible === "always" || visible === "later" && seesLater ||
              this.#isDeclared(each, share, from));
        };
        yield { depth, shares: this.#sharesOf(scope), reaches, accepts };
        const relatives = this.#relativesOf(scope.block)
          .filter((share) => firstLine(share) !== firstLine(scope));
        yield { depth, shares: relatives, reaches: isInherited, accepts: isInherited };
      }
      if (!isSkipped) {
        isDeferred ||= kind === "function";
        isClosed ||= Boolean(settings.closed);
        isInnermost = false;
      }
      isSkipped = Boolean(settings.apart);
    }
  }

  async #gather(typed: string): Promise<void> {
    const { workspace, host, document, position } = this.context;
    const { repaired: view, syntax } = this.tree;
    const [lines, outline, offset] = [linesOf(view), Outline.of(view), this.#offset];
    const added = view.text.length - this.tree.view.text.length;
    const isTyped = ({ at, name }: Definition) => {
      if (at < offset - typed.length) return true;
      if (at <= offset) return false;
      // A repair can put in a name of its own.
      const span = { startIndex: at, endIndex: at + name.text.length };
      return added === 0 || document.slice(view.range(span)) === view.slice(span);
    };
    const isWhole = lines.at(-1) === document.lines.length - 1 &&
      view.intact({ startIndex: 0, endIndex: view.text.length }) && lines[0] === 0;
    this.#isBroken = view.root.hasError &&
      view.path(Math.max(0, offset - 1), offset).some((node) => node.isError);

    let isFresh = (_line: number) => true;
    // The declaration that an assignment refers to may be in a line that the window lacks.
    const knows = (row: number, each: Definition) =>
      isTyped(each) && (!each.settings.implicit || isFresh(lines[row]));
    this.#layers.push(windowLayer(outline, lines, knows));
    if (isWhole && !this.#isBroken) return;

    const { version } = document;
    const survey = Survey.of(workspace, syntax, host);
    const dated = await survey.recent();
    isFresh = (line) => dated.drift.older(line).hunk !== undefined;
    const whole = documentLayer(dated);
    this.#layers.push({
      ...whole,
      knows: (row, each) => whole.knows(row, each) && whole.line(row) !== position.line,
    });
    for (const { hunk, line } of hunksOf(dated.drift)) {
      const isInWindow = lines[lines.indexOf(line) + hunk.count - 1] === line + hunk.count - 1;
      if (hunk.count === 0 || lines.includes(line) && isInWindow) continue;
      if (document.version !== version) break;
      this.#layers.push(patchLayer(await survey.patch(hunk, line), line, hunk.count));
    }
    if (document.version !== version) throw abortError("The buffer has changed");
  }

  /** The scopes around the cursor, innermost first, each as the layer that found it has it. */
  #scopes(): Share[] {
    return this.#knownScopes ??= this.#findScopes();
  }

  #findScopes(): Share[] {
    const [window, whole] = this.#layers;
    const { line } = this.context.position;
    const scopes = window.outline.overlapping(0, window.row(line))
      .map((placed) => ({ ...placed, layer: window }))
      .filter((share) => this.#holdsOffset(share.block) || this.#goesOn(share));
    if (whole && this.#isBroken) {
      const known = new Set(scopes.map((share) => `${firstLine(share)} ${share.block.type}`));
      const row = whole.row(line);
      for (const placed of whole.outline.overlapping(row - 3, row)) {
        const share = { ...placed, layer: whole };
        const holds = firstLine(share) < line &&
          line < whole.line(placed.block.endRow + placed.shift);
        if (known.has(`${firstLine(share)} ${share.block.type}`)) continue;
        if (holds || this.#goesOn(share)) scopes.push(share);
      }
      scopes.sort((a, b) => firstLine(a) - firstLine(b));
    }
    return [...scopes.reverse(), { layer: window, block: window.outline.file, shift: 0 }];
  }

  #holdsOffset({ start, end }: Block): boolean {
    const offset = this.#offset;
    return start < offset &&
      (offset < end || offset === end && !/[)\]};]/.test(this.tree.view.text[offset - 1]));
  }

  /** A scope with no closing mark takes in a new line that is indented under it. */
  #goesOn({ block, shift, layer }: Share): boolean {
    if (!block.settings.open) return false;
    const { document, position } = this.context;
    const before = document.line(position.line).slice(0, position.character);
    const rows = { row: layer.line(block.row + shift), endRow: layer.line(block.endRow + shift) };
    return continues(document.lines, rows, position.line, before);
  }

  #sharesOf(scope: Share): Share[] {
    const { block } = scope;
    const landmark = { type: block.type, line: firstLine(scope) };
    return this.#layers.flatMap((layer) => {
      if (layer === scope.layer) return scope;
      if (block.kind === "file") return { layer, block: layer.outline.file, shift: 0 };
      const own = layer.blocksAt(landmark).map((placed) => ({ ...placed, layer }));
      return own.length === 0 && block.kind === "function"
        ? definitionsInError(layer, landmark.line)
        : own;
    });
  }

  /** The other blocks of the same name, and those that any of them uses. */
  #relativesOf(block: Pick<Block, "name" | "uses">): Share[] {
    const names = new Set([block.name ?? [], block.uses ?? []].flat());
    const found: Share[] = [];
    for (const name of names) {
      for (const layer of this.#layers) {
        for (const placed of layer.outline.named(name)) {
          if (found.push({ ...placed, layer }) >= MAX_RELATIVES) return found;
          for (const used of placed.block.uses ?? []) names.add(used);
        }
      }
    }
    return found;
  }

  #isDeclared(definition: Definition, { layer, shift }: Share, from?: Located): boolean {
    if (layer === this.#layers[0] && (!from || from.isInWindow)) {
      return definition.from < (from?.definition.at ?? this.#offset);
    }
    return layer.line(definition.fromRow + shift) < (from ?? this.context.position).line;
  }

  #collect(
    list: Shortlist<Definition>,
    shares: Share[],
    search: Search,
    accepts: (definition: Definition, share: Share) => boolean,
  ): void {
    if (list.isFull) return;
    const { line } = this.context.position;
    const found = shares.flatMap((share) => {
      const { layer, block, shift } = share;
      const passes = (each: Definition) =>
        layer.knows(each.row + shift, each) && accepts(each, share);
      return find(block.definitions, layer.row(line) - shift, search, passes).map((definition) => {
        const rows = layer.line(definition.row + shift) - line;
        return { definition, distance: rows > 0 ? rows + 0.5 : -rows };
      });
    });
    for (const { definition } of found.sort((a, b) => a.distance - b.distance)) {
      list.add(definition.name, definition);
    }
  }
}
