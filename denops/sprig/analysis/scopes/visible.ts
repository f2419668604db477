/** The definitions that are in scope at a cursor, innermost scope first and then nearest first. */

import { abortError } from "../../base/call.ts";
import type { Context } from "../../engine/source.ts";
import type { CursorTree } from "../../syntax/cursor_tree.ts";
import { Shortlist } from "../names/shortlist.ts";
import { type Block, type Definition, type Kind, rulesOf } from "./capture.ts";
import { continues } from "./indentation.ts";
import { documentLayer, type Layer, patchLayer, windowLayer } from "./layers.ts";
import { NO_MEMBERS } from "./nest.ts";
import { Outline, type Placed } from "./outline.ts";
import { hunksOf, linesOf, Survey } from "./survey.ts";
import { find, type Search } from "./table.ts";

/** A scope that is `closed` does not see these of the scopes around it. */
const LOCAL_KINDS: readonly Kind[] = ["variable", "parameter"];
/** Base classes and reopened scopes are followed to so many blocks. */
const MAX_RELATIVES = 16;

/** One layer's share of a scope. */
interface Share extends Placed {
  layer: Layer;
}

const firstLine = ({ layer, block, shift }: Share) => layer.line(block.row + shift);

/** A function that is not closed yet can lie in an ERROR, which leaves its names to the file. */
function strays(layer: Layer, line: number): Share[] {
  const { errors, file } = layer.outline;
  const row = layer.row(line);
  const error = errors.find(([first, last]) => first <= row && row < last);
  if (!error) return [];
  const definitions = file.definitions.filter((each) => row <= each.row && each.row <= error[1]);
  return [{ layer, block: { ...file, definitions }, shift: 0 }];
}

export class Surroundings {
  /** The window's comes first. */
  readonly #layers: Layer[] = [];
  readonly #offset: number;
  #isBroken = false;

  /** Reads the request's trees before it first waits, since they may not outlive the wait. */
  static async at(context: Context, tree: CursorTree, typed: string): Promise<Surroundings> {
    const surroundings = new Surroundings(context, tree);
    await surroundings.#gather(typed);
    return surroundings;
  }

  private constructor(private readonly context: Context, private readonly tree: CursorTree) {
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
    const { hoisting } = rulesOf(this.tree.language);
    const list = new Shortlist<Definition>(search.typed, search.limit);
    let [isInnermost, isDeferred, isClosed, isSkipped] = [true, false, false, false];
    for (const scope of this.#scopes()) {
      const { kind, settings } = scope.block;
      if (!isSkipped && (isInnermost || !settings.private)) {
        const isHoisted = hoisting.some((each) => each === kind);
        const isReachable = (each: Definition) =>
          wanted(each) && !(isClosed && LOCAL_KINDS.includes(each.kind));
        this.#collect(list, this.#sharesOf(scope), search, (each, share) => {
          const { visible } = each.settings;
          return isReachable(each) &&
            (isHoisted || visible === "always" || visible === "later" && isDeferred ||
              this.#isDeclared(each, share));
        });
        const relatives = this.#relativesOf(scope.block)
          .filter((share) => firstLine(share) !== firstLine(scope));
        this.#collect(list, relatives, search, (each) => {
          return wanted(each) && !LOCAL_KINDS.includes(each.kind) && each.kind !== "type_parameter";
        });
      }
      if (!isSkipped) {
        isDeferred ||= kind === "function";
        isClosed ||= Boolean(settings.closed);
        isInnermost = false;
      }
      isSkipped = Boolean(settings.apart);
    }
    return list.values;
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
    const { document, position, before } = this.context;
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
      return own.length === 0 && block.kind === "function" ? strays(layer, landmark.line) : own;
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

  #isDeclared(definition: Definition, { layer, shift }: Share): boolean {
    if (layer === this.#layers[0]) return definition.from < this.#offset;
    return layer.line(definition.fromRow + shift) < this.context.position.line;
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
