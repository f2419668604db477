import assert from "node:assert/strict";
import { showInstalls } from "../../denops/sprig/hosts/lsp/progress.ts";
import { scratch } from "../support/scratch.ts";
import { storeWith } from "./support.ts";

Deno.test("an LSP client is shown a download once, and nothing where there is none", async () => {
  using work = scratch();
  const { store } = storeWith({ install_dir: work.path });
  const sent = [];
  const connection = {
    sendRequest: (method) => Promise.resolve(sent.push(method)),
    sendNotification: (_, { value }) => sent.push(`${value.kind} ${value.message ?? ""}`),
  };
  const open = (name) => Promise.all([store.read(name), showInstalls(connection, store)]);
  await open("c");
  assert.deepEqual(sent, []);
  await Promise.all([open("lua"), open("lua")]);
  assert.match(
    sent.join("\n"),
    /^window\/workDoneProgress\/create\nbegin lua: downloading \S+\n(report .*, \d+% of .*\n)+end $/,
  );
});
