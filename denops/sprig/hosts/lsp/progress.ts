/** Shows an LSP client what grammar is being downloaded, and how far that has come. */

import type { MessageConnection } from "vscode-jsonrpc/node";
import { breathe } from "../../base/idle.ts";
import type { GrammarStore } from "../../grammars/store.ts";

const followed = new WeakSet<GrammarStore>();

/** Call it when a document has opened, for a client that has `window.workDoneProgress`. */
export async function showInstalls(
  connection: MessageConnection,
  store: GrammarStore,
): Promise<void> {
  // The document may not have come to its grammar yet.
  await breathe();
  if (followed.has(store)) return;
  followed.add(store);
  const token = crypto.randomUUID();
  // Nothing may be sent for a token until the client has accepted it, and it may refuse.
  let accepted: Promise<boolean> | undefined;
  const send = async (value: object): Promise<void> => {
    if (await accepted) await connection.sendNotification("$/progress", { token, value });
  };
  await store.follow((message) => {
    const head = accepted ? { kind: "report" } : { kind: "begin", title: "Installing grammars" };
    accepted ??= connection.sendRequest("window/workDoneProgress/create", { token })
      .then(() => true, () => false);
    void send({ ...head, message });
  });
  followed.delete(store);
  await send({ kind: "end" });
}
