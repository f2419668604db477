import { punctuation } from "../../punctuation/cases.ts";

punctuation("vue", {
  space: ["<script>\nlet a« =»‸\n</script>"],
});
