import { punctuation } from "../../punctuation/cases.ts";

punctuation("html", {
  enter: ["<style>\n  a {\n    color: red«;»‸\n  }\n</style>", "<p>a = 1‸\n</p>"],
});
