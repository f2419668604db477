import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("lua", "a = tr‸ue", "a = fa‸lse");
}

{
  const { gives, toggles } = casesOf("toggle_operator");
  toggles("lua", "x = a ‸~= b", "x = a == b");
  gives("lua", "a = b‸+-c", "a = b - -c");
}

{
  const { absent } = casesOf("toggle_int_readability");
  absent("lua", "n = ‸10000");
}

{
  const { gives, toggles } = casesOf("cycle_quotes");
  toggles("lua", `s = ‸"it's"`, raw`s = 'it\'s'`);
  gives("lua", "s = ‸[==[\na\\\n]==]", raw`s = "a\\\n"`);
}

{
  const { toggles } = casesOf("invert_if");
  toggles(
    "lua",
    "‸if a < b then\n  -- one\n  f()\nelse\n  return 1 -- two\nend",
    "if not (a < b) then\n  return 1 -- two\nelse\n  -- one\n  f()\nend",
  );
}
