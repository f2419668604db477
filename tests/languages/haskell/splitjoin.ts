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
