import { types } from "../../support/analysis.ts";

types("ruby", "a = {}\n«a.keys»", "array Array");
types("ruby", "a = []\nx.each { a = 1 }\n«a»", "- -");
