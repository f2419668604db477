import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("html", '<a b="‸true"></a>', '<a b="false"></a>');
  toggles("html", "<script>a = ‸true</script>", "<script>a = false</script>");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("html", `<a b=‸"it's"></a>`, "<a b='it&#39;s'></a>");
}
