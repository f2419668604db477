import { types } from "../../support/analysis.ts";

types("lua", 'local a, b = 1, "x"\nf(«b»)', "string string");
types("lua", 'local a = 1\nif x then a = "s" end\nf(«a»)', "- -");
