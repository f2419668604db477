import { runCallback } from "../../actions/effects.ts";
import { knownNames, listOffers, type Offer, plan } from "../../actions/offers.ts";
import { list, string } from "../../base/schema.ts";
import type { Invocation, Methods } from "../invocation.ts";

function toWire(invocation: Invocation, { action, title, place, outcome }: Offer) {
  const edit = invocation.wireEdit(place.toHost(outcome.edit)!);
  return { name: action.name, title, edit, effects: outcome.effects ?? {} };
}

export const actionMethods: Methods = {
  /** What a key or a command is to do at `cursor`: a `Plan`, for a `Request`. */
  async action(invocation) {
    const { params, workspace, buffer } = invocation;
    const request = {
      names: list(string()).parse(params.names, "names", (_, problem) => {
        throw new Error(`an action's name: ${problem}`);
      }),
      recursive: Boolean(params.recursive),
      backward: Boolean(params.backward),
      ask: params.ask === undefined || params.ask === null ? undefined : Boolean(params.ask),
      prefer: params.prefer as string | undefined,
    };
    return await invocation.atCursor(async (place) => {
      const { offers, all, message = "" } = await plan(place, request);
      return { offers: offers.map((offer) => toWire(invocation, offer)), all, message };
    }) ?? { offers: [], all: false, message: workspace.refusal(buffer.document) ?? "" };
  },

  /** All that are on offer at `cursor`. */
  async actions(invocation) {
    return await invocation.atCursor(async (place) =>
      (await listOffers(place)).map((offer) => toWire(invocation, offer))
    ) ?? [];
  },

  action_names: ({ workspace, buffer }) =>
    knownNames({ config: workspace.configOf(buffer.document) }),

  action_callback: ({ params }) => runCallback(params.id),
};
