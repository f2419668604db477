import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("haskell", "x = ‸[1, 2]", "x = [ 1\n    , 2\n    ]");
toggle.toggles("haskell", "‸x = (a, b)", "x = ( a\n    , b\n    )");
toggle.toggles("haskell", "x = R ‸{ a = 1, b = 2 }", "x = R { a = 1\n      , b = 2\n      }");
toggle.toggles(
  "haskell",
  "data R = R ‸{ a :: Int, b :: Int }",
  "data R = R { a :: Int\n           , b :: Int\n           }",
);
toggle.toggles("haskell", "module A ‸(a, b) where", "module A ( a\n         , b\n         ) where");
toggle.toggles("haskell", "import A ‸(b, c)", "import A ( b\n         , c\n         )");
toggle.toggles(
  "haskell",
  "f = do\n  let a = ‸[1, 2]\n      b = 3\n  c",
  "f = do\n  let a = [ 1\n          , 2\n          ]\n      b = 3\n  c",
);
toggle.refused("haskell", "‸f = do\n  a\n  b", "the code would be read differently");
toggle.gives("haskell", "x = ‸[\n  1,\n  2\n  ]", "x = [1, 2]");
toggle.toggles("haskell", "x = ‸[a]", "x = [ a\n    ]");
toggle.toggles(
  "haskell",
  "f x = case x of\n  ‸(a, b) -> c",
  "f x = case x of\n  ( a\n    , b\n    ) -> c",
);
toggle.toggles("haskell", "x =\n  ‸[1, 2]", "x =\n  [ 1\n  , 2\n  ]");

// Chains, which the grammar reads without precedence
toggle.toggles("haskell", "x = a > 1 ‸&& b < 2 && c", "x = a > 1\n      && b < 2\n      && c");
toggle.toggles("haskell", "y = f ‸. g $ h a", "y = f . g\n      $ h a");
toggle.toggles(
  "haskell",
  "f = do\n  let a = b ‸&& c\n      d = 1\n  e",
  "f = do\n  let a = b\n            && c\n      d = 1\n  e",
);
toggle.refused("haskell", "f = a ‸$ do b\n           c", "the code would be read differently");
toggle.absent("haskell", "y = a ‸-1");
toggle.toggles("haskell", "f :: A ‸-> (B -> C) -> D", "f :: A\n  -> (B -> C)\n  -> D");
toggle.toggles("haskell", "data C = A ‸| B Int", "data C = A\n  | B Int");
toggle.toggles("haskell", "z = if a ‸then b else c", "z = if a\n      then b\n      else c");
toggle.toggles(
  "haskell",
  "ys = ‸[x | x <- xs, p x]",
  "ys = [ x\n     | x <- xs\n     , p x\n     ]",
);
