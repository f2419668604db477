import { runCallback } from "../../actions/effects.ts";
import { knownNames, listOffers, type Offer, plan } from "../../actions/offers.ts";
import { preview } from "../../actions/preview.ts";
import { trimmedSelection } from "../../actions/selection.ts";
import { list, string } from "../../base/schema.ts";
import type { Place } from "../../engine/place.ts";
import type { Range } from "../../text/position.ts";
import type { Invocation, Methods } from "../invocation.ts";
import { toPosition } from "../wire.ts";

function toWire(invocation: Invocation, { action, title, place, outcome }: Offer) {
  const edit = place.toHost(outcome.edit)!;
  return {
    name: action.name,
    title,
    preview: preview(place.host, edit),
    edit: invocation.wireEdit(edit),
    effects: outcome.effects ?? {},
  };
}

/** Works at the start of `params.selection`, which is two points, or else at the cursor. */
function atSelection<T>(invocation: Invocation, work: (place: Place, selection?: Range) => T) {
  const { params, workspace, call, buffer: { document } } = invocation;
  const [start, end] = [params.selection ?? []].flat().map((each) => toPosition(document, each));
  const selection = end && trimmedSelection(document, { start, end });
  return selection
    ? workspace.at(document, selection.start, call, (place) => work(place, selection))
    : invocation.atCursor(work);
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
    return await atSelection(invocation, async (place, selection) => {
      const { offers, all, message = "" } = await plan(place, { ...request, selection });
      return { offers: offers.map((offer) => toWire(invocation, offer)), all, message };
    }) ?? { offers: [], all: false, message: workspace.refusal(buffer.document) ?? "" };
  },

  /** All that are on offer at `cursor`. */
  async actions(invocation) {
    return await atSelection(
      invocation,
      async (place, selection) =>
        (await listOffers(place, { selection })).map((offer) => toWire(invocation, offer)),
    ) ?? [];
  },

  action_names: ({ workspace, buffer }) =>
    knownNames({ config: workspace.configOf(buffer.document) }),

  action_callback: ({ params }) => runCallback(params.id),
};
