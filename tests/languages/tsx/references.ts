import { references } from "../../support/analysis.ts";

references("typescriptreact", "function f(«=Row») { return <«Row» a={1}></«Row»>; }");
