import assert from "node:assert/strict";
import process from "node:process";
import { Editor, editorTest } from "../support/editor.ts";
import { awaitSuccessor, backendPid, isRunning, typeFor, withItems } from "./setup.ts";

const ITEMS = ["alpha"];

/** After a fault: the text is whole, the menu is back, and little was said. */
async function assertRecovers(editor: Editor, pid: number, text: string): Promise<void> {
  await editor.expect(text);
  await editor.eventually(() => Promise.resolve(isRunning(pid)), false);
  await awaitSuccessor(editor, pid);
  await typeFor(editor, " al", ITEMS);
  assert.deepEqual(await editor.request("lines"), `${text} al`.split("\n"));
  assert.ok((await editor.messages()).length <= 1);
}

editorTest("a backend that is killed in mid-request comes back", async (editor) => {
  await editor.open("a.txt", "top\n‸");
  const pid = await backendPid(editor);
  process.kill(pid, "SIGSTOP");
  await editor.type("ione");
  process.kill(pid, "SIGKILL");
  await editor.type(" two<CR>three");
  await assertRecovers(editor, pid, "top\none two\nthree");

  const second = await backendPid(editor);
  await editor.type("<Esc>:Sprig restart<CR>A");
  await assertRecovers(editor, second, "top\none two\nthree al");
}, withItems(ITEMS));

editorTest("a backend that dies with a reply unread is replaced like any other", async (editor) => {
  await editor.open("a.txt", "‸");
  const pid = await backendPid(editor);
  // Within one command, so that the reply and the exit are both there before either is heard of.
  await editor.command(
    "call sprig#rpc#request('ping', {}, {-> 0})",
    `call system('sleep 0.3; kill -9 ${pid}; sleep 0.3')`,
    "call sprig#rpc#call('ping', {}, 100)",
  );
  await editor.type("ione");
  await assertRecovers(editor, pid, "one");
}, withItems(ITEMS));

editorTest("a frozen backend holds nothing up, and is replaced", async (editor) => {
  await editor.open("a.txt", "‸");
  const pid = await backendPid(editor);
  process.kill(pid, "SIGSTOP");
  // More than a pipe holds.
  const filler = Array(3000).fill("x".repeat(99));
  await editor.call("append", 0, filler);
  await editor.type("Gione");
  assert.equal(await editor.call("sprig#rpc#call", "ping", {}, 20), null);
  await assertRecovers(editor, pid, `${filler.join("\n")}\none`);
}, withItems(ITEMS));

editorTest("no backend outlives the editor, even a frozen one", async (editor) => {
  await editor.open("a.txt");
  const pid = await backendPid(editor);
  await using other = await Editor.start(editor.name);
  await other.open("a.txt");
  const frozen = await backendPid(other);
  process.kill(frozen, "SIGSTOP");
  await other.process.stop();
  await editor.eventually(() => Promise.resolve(isRunning(frozen)), false);

  await using killed = await Editor.start(editor.name);
  await killed.open("a.txt");
  const orphan = await backendPid(killed);
  process.kill(killed.process.pid, "SIGKILL");
  await editor.eventually(() => Promise.resolve(isRunning(orphan)), false);
  assert.ok(isRunning(pid));
});

/** Makes `deno` a script that does `first` before it runs the real one. */
async function wrapDeno(editor: Editor, first: string): Promise<void> {
  const path = await editor.write(
    "deno.sh",
    `#!/bin/sh\n${first}\nexec '${Deno.execPath()}' "$@"\n`,
  );
  await Deno.chmod(path, 0o755);
  await editor.command(`let g:sprig.deno = '${path}'`);
}

editorTest("typing goes on while the backend is slow to start", async (editor) => {
  await wrapDeno(editor, `until [ -e '${editor.folder}/go' ]; do sleep 0.02; done`);
  await editor.open("a.txt", "", { wait: false });
  await editor.type("ione<CR>al");
  assert.equal(await editor.call("sprig#rpc#call", "ping", {}, 60_000), null);
  await editor.expect("one\nal‸");
  await editor.write("go", "");
  await editor.eventually(() => editor.menu(), ITEMS);
  assert.deepEqual(await editor.messages(), []);
}, withItems(ITEMS));

editorTest("a backend that cannot start is retried, with one message", async (editor) => {
  const starts = `${editor.folder}/starts`;
  await wrapDeno(editor, `echo >>'${starts}'; echo 'error: no luck' >&2; exit 1`);
  await editor.open("a.txt", "", { wait: false });
  await editor.type("ione");
  await editor.eventually(async () => (await editor.messages()).length, 1);
  await editor.type(" two three four");
  await editor.expect("one two three four‸");
  const messages = await editor.messages();
  assert.equal(messages.length, 1);
  assert.match(messages[0], /no luck/);
  assert.ok((await Deno.readTextFile(starts)).length <= 5);
  await editor.type("<Esc>:Sprig log<CR>");
  assert.match(await editor.text(), /no luck/);
}, withItems(ITEMS));

editorTest("a missing Deno gives one message that says how to get it", async (editor) => {
  await editor.open("a.txt", "", { wait: false });
  await editor.type("ione<Plug>(sprig-complete)<Esc>otwo");
  await editor.expect("one\ntwo‸");
  const messages = await editor.messages();
  assert.equal(messages.length, 1);
  assert.match(messages[0], /https:\/\/deno\.com/);

  await editor.type("<Esc>:unlet g:sprig.deno<CR>:Sprig restart<CR>");
  await editor.ready();
  await typeFor(editor, "oal", ITEMS);
}, withItems(ITEMS, { config: { deno: "no-such-deno" } }));

editorTest("a source that throws or never returns is left out", async (editor) => {
  const module = await editor.write(
    "sources.ts",
    "export default { completion: { text: ['combine', () => new Promise(() => {}), () => ['alpha']] } };",
  );
  await editor.command(
    "let g:sprig.completion.conf = ['combine', {-> execute('throw \"oops\"')}, g:Items]",
    `let g:sprig.module = '${module}'`,
  );
  await editor.open("a.txt");
  await editor.type("ial");
  await editor.eventually(() => editor.menu(), ITEMS);

  await editor.open("a.txt");
  await editor.command("set filetype=conf");
  await typeFor(editor, "ial", ITEMS);
  await typeFor(editor, "p", ITEMS);
  await editor.expect("alp‸");
  const messages = await editor.messages();
  assert.equal(messages.length, 1);
  assert.match(messages[0], /oops/);
}, withItems(ITEMS));
