import { describeConfig, inspect } from "../../app/inspect.ts";
import { prepare } from "../../app/prepare.ts";
import { complete, type Offer } from "../../completion/complete.ts";
import { earlyOffers } from "../../completion/early.ts";
import { menuOptions } from "../../completion/options.ts";
import type { Menu } from "../../engine/source.ts";
import type { Methods } from "../invocation.ts";
import { toPosition, toWireItem } from "../wire.ts";
import { punctuationSettings } from "./punctuation.ts";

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
    const result = (offers: Offer[] = []) =>
      offers[0]?.keys === undefined
        ? {
          items: offers.filter(({ keys }) => keys === undefined)
            .map((offer) => toWireItem(document, tick, cursor, offer)),
        }
        : { items: [], keys: offers[0].keys };
    const trigger = { manual: Boolean(params.manual), menu: (params.menu ?? "builtin") as Menu };
    const emit = (offers: Offer[]) => offers.length > 0 && call.emit(result(offers));
    emit(await earlyOffers(workspace, document, cursor, trigger, call) ?? []);
    return result(await invocation.atCursor((place) => complete(place, trigger, emit)));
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
