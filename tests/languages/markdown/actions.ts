import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles(
    "markdown",
    "- a\n  ```python\n  a = ‸True\n  ```",
    "- a\n  ```python\n  a = False\n  ```",
  );
}
