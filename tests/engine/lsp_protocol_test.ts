/** The language server against version 3.17 of the specification. */

import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { connect } from "../../denops/sprig/hosts/connection.ts";
import { serveLsp } from "../../denops/sprig/hosts/lsp/server.ts";
import { localPath } from "../../denops/sprig/hosts/lsp/uri.ts";
import { everywhere, MARK, marked } from "../support/engine.ts";
import { withEdits } from "../support/lsp.ts";
import { scratch } from "../support/scratch.ts";

const URI = "file:///app/src/a.py";

/** A server in this process that has not been initialized. */
function serve() {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const [server, connection] = [connect(up, down), connect(down, up)];
  serveLsp(server);
  for (const each of [server, connection]) each.listen();
  // deno-lint-ignore no-explicit-any
  const request = (method: string, params = {}) => connection.sendRequest<any>(method, params);
  const open = (text: string, uri = URI, languageId = "python") => {
    const textDocument = { uri, languageId, version: 1, text: text.replace(MARK, "") };
    connection.sendNotification("textDocument/didOpen", { textDocument });
    const { position } = marked("python", text);
    return { textDocument: { uri }, position, range: { start: position, end: position } };
  };
  const item = async (label: string, ...args: Parameters<typeof open>) =>
    (await request("textDocument/completion", open(...args))).items
      .find((each: { label: string }) => each.label === label);
  return { connection, request, open, item };
}

async function started(params = {}) {
  const client = serve();
  return { ...client, ...await client.request("initialize", { capabilities: {}, ...params }) };
}

const completing = (completion: unknown) => ({ capabilities: { textDocument: { completion } } });
const test = (name: string, fn: () => Promise<void>) =>
  Deno.test({ name, fn, sanitizeOps: false, sanitizeResources: false });

test("requests at the wrong time, or without their parameters, get LSP's errors", async () => {
  const { request, open } = serve();
  const early = open("a‸");
  for (const method of ["textDocument/completion", "shutdown", "unknown"]) {
    await assert.rejects(request(method, early), { code: -32002 });
  }
  await request("initialize", { capabilities: {} });
  assert.equal(await request("textDocument/completion", early), null);
  await assert.rejects(request("initialize"), { code: -32600 });
  await assert.rejects(request("unknown"), { code: -32601 });
  await assert.rejects(request("textDocument/completion"), { code: -32602 });
  assert.equal(await request("shutdown"), null);
  for (const method of ["textDocument/completion", "shutdown", "initialize", "unknown"]) {
    await assert.rejects(request(method, early), { code: -32600 });
  }
});

test("any URI names a document, and its extension the language", async () => {
  const { item } = await started();
  const paths = {
    "file:///a/caf%E9.py": "/a/caf\ufffd.py",
    "file:///a/b%2Fc%20%C3%A9.py": "/a/b%2Fc é.py",
    "file://localhost/a.py": "/a.py",
    "FILE:/a.py": "/a.py",
    "file://host/a.py": "",
    "vscode-vfs://host/a.py?ref=1#top": "",
  };
  for (const [uri, path] of Object.entries(paths)) {
    assert.equal(localPath(uri), path);
    assert.equal((await item("not", "a.no‸", uri, "unknown")).textEdit.newText, "not a", uri);
  }
});

test("formatting options decide the indentation, from then on", async () => {
  const { request, open } = await started({
    initializationOptions: { punctuation: { on_enter: true } },
  });
  const text = "if a:\n    b.if\nif c\n‸";
  for (const [tabSize, insertSpaces, indent] of [[2, true, "  "], [8, false, "\t"]]) {
    const params = { ...open(text), ch: "\n", options: { tabSize, insertSpaces } };
    const edits = await request("textDocument/onTypeFormatting", params);
    assert.equal(withEdits(text, edits), `if a:\n    b.if\nif c:\n${indent}`);
  }
  const options = { tabSize: 3, insertSpaces: true };
  const params = open("if a:\n\tb\nc.if‸");
  await request("textDocument/onTypeFormatting", { ...params, ch: ".", options });
  const { items } = await request("textDocument/completion", params);
  assert.equal(items[0].textEdit.newText, "if c:\n   ");
});

test("an item has only what the client can take", async () => {
  using work = scratch({ "sub/a": "" });
  const [block, folder] = ["def f():\n  a.if‸", `"${work.path}/su‸"`];
  const bare = await started();
  const plain = await bare.item("if", block);
  assert.match(plain.documentation, /^[^`]*if a:[^`]*$/);
  assert(!("insertTextMode" in plain));
  assert.equal(plain.textEdit.newText, "if a:\n    ");
  assert.equal((await bare.item("sub/", folder)).kind, 17);

  const full = await started(completing({
    completionItemKind: { valueSet: [15, 19] },
    completionItem: {
      snippetSupport: true,
      documentationFormat: ["markdown"],
      insertTextModeSupport: { valueSet: [1, 2] },
    },
  }));
  const rich = await full.item("if", block);
  assert.deepEqual([rich.documentation.kind, rich.insertTextMode], ["markdown", 2]);
  assert.equal((await full.item("sub/", folder)).kind, 19);

  const adjusting = await started(completing({ insertTextMode: 2 }));
  assert.equal((await adjusting.item("if", block)).textEdit.newText, "if a:\n  ");
  const exact = await started(
    completing({ insertTextMode: 1, completionItem: { snippetSupport: true } }),
  );
  assert.equal((await exact.item("if", block)).textEdit.newText, "if a:\n    $0");
});

test("a transform is passed on to the clients that can read it", async () => {
  const body = "${1:a} set${1/(.*)\\/?/${1:/capitalize}/g} $RELATIVE_FILEPATH $LINE_COMMENT";
  using work = scratch({ "all.json": JSON.stringify({ state: { prefix: "state", body } }) });
  for (
    const [name, setter] of [["Helix", "${1/(.*)\\/?/${1:/capitalize}/g}"], ["Neovim", "A"]]
  ) {
    const { item } = await started({
      ...completing({ completionItem: { snippetSupport: true } }),
      clientInfo: { name },
      rootUri: "file:///app",
      initializationOptions: everywhere(["snippets", { paths: [work.path] }]),
    });
    assert.equal(
      (await item("state", "st‸")).textEdit.newText,
      `\${1:a} set${setter} src/a.py #$0`,
    );
  }
});

test("a client without code action literals gets commands", async () => {
  const text = "x = Tr‸ue";
  const literal = await started({
    capabilities: { textDocument: { codeAction: { codeActionLiteralSupport: {} } } },
  });
  const [action] = await literal.request("textDocument/codeAction", literal.open(text));
  assert.deepEqual(Object.keys(action), ["title", "kind", "edit"]);
  assert(literal.capabilities.codeActionProvider.codeActionKinds.includes("refactor.rewrite"));

  const { capabilities, connection, request, open } = await started({
    capabilities: { workspace: { applyEdit: true } },
  });
  assert.equal(capabilities.codeActionProvider, true);
  const applied: unknown[] = [];
  connection.onRequest("workspace/applyEdit", ({ edit }: { edit: unknown }) => {
    applied.push(edit);
    return { applied: true };
  });
  const [command] = await request("textDocument/codeAction", open(text));
  assert.deepEqual(Object.keys(command), ["title", "command", "arguments"]);
  assert.deepEqual(capabilities.executeCommandProvider.commands, [command.command]);
  await request("workspace/executeCommand", command);
  connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: URI, version: 2 },
    contentChanges: [{ text: "" }],
  });
  await assert.rejects(request("workspace/executeCommand", command), { code: -32801 });
  assert.deepEqual(applied, [action.edit]);
});
