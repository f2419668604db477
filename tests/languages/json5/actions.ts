import { casesOf } from "../../actions/support.ts";

casesOf("toggle_boolean").toggles("json5", "{ a: ‸true }", "{ a: false }");
