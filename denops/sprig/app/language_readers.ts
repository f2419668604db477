/** Lists the functions that read a language's JSON files, so that a check can run them all. */

import { actionData } from "../actions/data.ts";
import { factsOf } from "../analysis/facts.ts";
import { vocabularyOf } from "../analysis/names/vocabulary.ts";
import { rulesOf as localsRules } from "../analysis/scopes/capture.ts";
import { referenceRules } from "../analysis/scopes/uses.ts";
import { typeRules } from "../analysis/types/rules.ts";
import { variableRules } from "../analysis/variables.ts";
import { dataOf as postfixData } from "../postfix/data.ts";
import { rulesOf as punctuationRules } from "../punctuation/rules.ts";
import { pitfallsOf } from "../rewrite/pitfalls.ts";
import { splitjoinData } from "../splitjoin/rules.ts";
import type { Language } from "../syntax/language.ts";
import { operatorData } from "../syntax/regroup.ts";

/** Each reports what is wrong in its JSON file. */
export const READERS: ((language: Language) => unknown)[] = [
  (language) => language.facts,
  factsOf,
  pitfallsOf,
  actionData,
  localsRules,
  referenceRules,
  typeRules,
  variableRules,
  vocabularyOf,
  operatorData,
  postfixData,
  punctuationRules,
  splitjoinData,
];
