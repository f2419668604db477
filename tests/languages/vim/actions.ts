import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("vim", "let x = v:‸true", "let x = v:false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("vim", "let x = a ‸==# b", "let x = a !=# b");
  toggles("vim", "let x ‸+= 1", "let x -= 1");
  toggles("vim", "let x = a ‸is b", "let x = a isnot b");
}

{
  const { gives, refused } = casesOf("cycle_case");
  gives("vim", "let s:‸user_id = 1", "let s:UserId = 1");
  refused("vim", "echo v:‸count", "it is one of Vim's own variables");
}

{
  const { refused, toggles } = casesOf("cycle_quotes");
  toggles("vim", "let x = ‸'it''s'", 'let x = "it\'s"');
  toggles("vim", "let x = ‸'a\\b'", 'let x = "a\\\\b"');
  refused("vim", 'let x = ‸"\\<CR>"', "' cannot hold the escape \\<");
}
