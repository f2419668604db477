import { punctuation } from "../../punctuation/cases.ts";

punctuation("markdown", {
  enter: ["```python\nif a«:»‸\n```", "if a‸"],
  finish: [["- a\n  ```c\n  int f(‸\n  ```", "- a\n  ```c\n  int f() {\n      ‸\n  }\n  ```"]],
});
