/** Filters, comparators, combinators and asynchronous sources in Lua and Vim script. */

import assert from "node:assert/strict";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";
import { menuIs, source } from "./support.ts";

const PIPELINE = `{
  "default": ["pipeline", ["second", "none", ["optional", "words", "postfix"]], "prefix", ["mark", "!"], "longest"],
  "comment": ["when", "string", "none", "later"],
  "string": ["pipeline", "words", "throws", "unordered"]
}`.replaceAll("\n", "");

const SCRIPTS = {
  "a.lua": `
    vim.g.calls, vim.g.cancelled = 0, 0
    require("sprig").setup({
      sources = {
        words = function() return { "ifx", "iffy", "ify", "other" } end,
        later = function(context)
          return function(done)
            if context.keyword == "go" then
              vim.uv.new_timer():start(20, 0, function() done({ "gone" }) end)
            elseif context.keyword == "gox" then
              done(nil, "no luck")
            end
            return function() vim.g.cancelled = vim.g.cancelled + 1 end
          end
        end,
      },
      filters = {
        mark = function(items, _, mark)
          vim.g.calls = vim.g.calls + 1
          for _, item in ipairs(items) do item.label = item.label .. mark end
          return vim.tbl_filter(function(item) return item.source == "words" or item.label == "if!" end, items)
        end,
        throws = function() error("bad filter") end,
      },
      comparators = {
        longest = function(a, b) return #a.label >= #b.label end,
        unordered = function() error("bad order") end,
      },
      combinators = { second = function(_, b) return function(context) return b(context) end end },
      completion = { python = vim.json.decode('${PIPELINE}') },
    })`,
  "a.vim": `
    let [g:calls, g:cancelled] = [0, 0]
    function! Later(keyword, Done) abort
      if a:keyword ==# 'go'
        call timer_start(20, {-> a:Done(['gone'])})
      elseif a:keyword ==# 'gox'
        call a:Done([], 'no luck')
      endif
      return {-> execute('let g:cancelled += 1')}
    endfunction
    function! Mark(items, context, mark) abort
      let g:calls += 1
      call map(a:items, {_, item -> extend(item, {'label': item.label . a:mark})})
      return filter(a:items, {_, item -> item.source ==# 'words' || item.label ==# 'if!'})
    endfunction
    function! Throw(text, ...) abort
      throw a:text
    endfunction
    let g:sprig = {'completion': {'python': json_decode('${PIPELINE}')}}
    let g:sprig.sources = {'words': {_ -> ['ifx', 'iffy', 'ify', 'other']}, 'later': {c -> function('Later', [c.keyword])}}
    let g:sprig.filters = {'mark': function('Mark'), 'throws': function('Throw', ['bad filter'])}
    let g:sprig.comparators = {'longest': {a, b -> len(b.label) - len(a.label)}, 'unordered': function('Throw', ['bad order'])}
    let g:sprig.combinators = {'second': {A, B -> {context -> B(context)}}}`,
};

for (const [file, script] of Object.entries(SCRIPTS)) {
  editorTest(`every kind of function can be written in ${file.slice(2)}`, async (editor) => {
    await source(editor, file, script);
    await menuIs(editor, "rows.‸i", "af", ["iffy!", "ifx!", "ify!", "if!"]);
    assert.equal(await editor.eval("g:calls"), 1);
    await editor.accept("if!");
    await editor.expect("if rows:\n    ‸");

    await editor.open("a.py", "#‸ ");
    await editor.type("ag");
    await editor.eventually(async () => {
      const lines = await editor.request<string[]>("inspect", { cursor: [0, 0] });
      return /later .* no answer/.test(lines.join("\n"));
    }, true);
    await editor.type("o");
    await editor.eventually(() => editor.menu(), ["gone"]);
    assert.equal(await editor.eval("g:cancelled"), 1);
    await editor.type("x");
    await editor.said("The source at sources.later is left out: no luck");

    await menuIs(editor, "‸''", "ai", ["ifx", "iffy", "ify", "other"]);
    const [, filter, comparator, ...more] = await editor.messages();
    assert.match(filter, /The filter at filters.throws is left out: .*bad filter$/);
    assert.match(comparator, /The comparator at comparators.unordered is left out: .*bad order$/);
    assert.deepEqual(more, []);
  }, { editors: file === "a.lua" ? ["nvim"] : undefined });
}

editorTest("the manual's stages and asynchronous source work", async (editor) => {
  await source(editor, "a.lua", example("configuration.md", "-- Stages in Lua"));
  await menuIs(editor, "_row = row = rows = 1\n‸", "iro", ["rows", "row"]);

  const listing = example("configuration.md", "-- An asynchronous source")
    .replace(/"git", .*?" }/, '"echo", "main" }').replace("gitcommit", "python");
  await source(editor, "b.lua", listing);
  await menuIs(editor, "‸", "ima", ["main"]);
  assert.deepEqual(await editor.messages(), []);
}, { editors: ["nvim"] });

editorTest("a table that holds itself is reported, and the rest works", async (editor) => {
  await editor.command(
    "let g:sprig = {'completion': {'python': 'defaults.buffer'}}",
    "let g:sprig.menu = g:sprig",
    "let g:sprig.completion.lua = g:sprig.completion",
  );
  await menuIs(editor, "notable = 1\n‸", "inota", ["notable"]);
  await editor.said("menu: expected a table, got a table that holds itself");
  await editor.said("completion.lua: expected the name of a source, got a table that holds itself");
  if (editor.name !== "nvim") return;
  await editor.lua("local options = {} options.actions = options require('sprig').setup(options)");
  await editor.said("actions: expected a table, got a table that holds itself");
});
