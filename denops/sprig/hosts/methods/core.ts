import { describeConfig, inspect } from "../../app/inspect.ts";
import { prepare } from "../../app/prepare.ts";
import { list, string } from "../../base/schema.ts";
import { complete, type Offer } from "../../completion/complete.ts";
import { earlyOffers } from "../../completion/early.ts";
import { menuOptions } from "../../completion/options.ts";
import { acceptedIn } from "../../completion/ranking/accepted.ts";
import { opinionOf } from "../../completion/ranking/standing.ts";
import { isGuestIn, type Menu } from "../../engine/source.ts";
import type { Methods } from "../invocation.ts";
import { toPosition, toWireItem } from "../wire.ts";
import { punctuationSettings } from "./punctuation.ts";

const acceptedNames = list(string());

/** `CoreMethods` in the protocol describes these. The session itself has the rest. */
export const coreMethods: Methods = {
  attach({ workspace, buffer: { document } }) {
    void prepare(workspace, document);
    const enabled = workspace.isEnabled(document);
    const menu = menuOptions.of({ config: workspace.configOf(document) });
    return { enabled, menu, punctuation: punctuationSettings(workspace, document) };
  },

  close: ({ workspace, params }) => workspace.close(params.id as number),

  async complete(invocation) {
    const { workspace, params, call, buffer: { document, tick } } = invocation;
    const cursor = toPosition(document, params.cursor);
    const menu = (params.menu ?? "builtin") as Menu;
    const trigger = { manual: Boolean(params.manual), menu, hasServer: Boolean(params.server) };
    for (const name of acceptedNames.parse(params.accepted, "", () => {})) {
      acceptedIn(workspace).add(name);
    }
    const result = (offers: Offer[] = []) => {
      if (offers[0]?.keys !== undefined) return { items: [], keys: offers[0].keys };
      const items = offers.filter(({ keys }) => keys === undefined).map((offer) => {
        const item = toWireItem(document, tick, cursor, offer);
        return isGuestIn(menu) && offer.standing ? { ...item, standing: offer.standing } : item;
      });
      const opinion = isGuestIn(menu) && opinionOf(call);
      return opinion ? { items, opinion } : { items };
    };
    const emit = (offers: Offer[]) => offers.length > 0 && call.emit(result(offers));
    emit(await earlyOffers(workspace, document, cursor, trigger, call) ?? []);
    const offers = () => invocation.atCursor((place) => complete(place, trigger, emit));
    // The editor's own menu asks again once a grammar has come. Another plugin's does not, so its
    // request stays open, with the items that need no grammar for a first list.
    if (menu !== "builtin" && workspace.languages.store.isOverdue(document.options.filetype)) {
      emit(await offers() ?? []);
      await workspace.languages.forFiletype(document.options.filetype);
    }
    return result(await offers());
  },

  async inspect(invocation) {
    const { workspace, buffer } = invocation;
    return await invocation.atCursor(inspect) ?? [workspace.refusal(buffer.document)];
  },

  config({ workspace, buffers: [buffer] }) {
    return describeConfig(buffer ? workspace.configOf(buffer.document) : workspace.config);
  },

  lines: ({ buffer }) => buffer.document.lines,
};
