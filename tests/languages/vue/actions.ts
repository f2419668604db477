import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("vue", '<template><a :b="‸true"/></template>', '<template><a :b="false"/></template>');
}

{
  const { refused } = casesOf("cycle_quotes");
  refused("vue", `<template><a :b="f(‸'c')"/></template>`, "embedded");
}
