/**
 * Makes the ranking's weights.json: the weights under which the names that people wrote are the
 * likeliest among those that fit their first letters (a softmax regression, by Adam).
 */

import { join } from "node:path";
import { neighbourhoodOf } from "../../denops/sprig/analysis/names/neighbourhood.ts";
import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { FEATURES, UNKNOWN_FEATURES } from "../../denops/sprig/completion/ranking/features.ts";
import { fieldOf, type Role } from "../../denops/sprig/completion/ranking/model.ts";
import type { Context, Items } from "../../denops/sprig/engine/source.ts";
import { ROOT } from "../../scripts/shell.ts";
import { type Draw, samples, typedLine, whileTyped } from "./places.ts";

const NAMES = [...Object.keys(FEATURES), ...Object.keys(UNKNOWN_FEATURES)];
/** People type most keywords faster than they read a menu, so a keyword counts this much. */
const KEYWORD_WEIGHT = 0.2;
const [EPOCHS, BATCH, RATE, DECAY] = [30, 64, 0.03, 2e-3];

interface Example {
  /** The features of each candidate, and last of the unknown name. */
  rows: Float32Array[];
  wanted: number;
  weight: number;
}

export async function fit(languages: string[], draw: Draw): Promise<void> {
  const examples = await collect(languages, draw);
  const weights = { member: train(examples.member), name: train(examples.name) };
  const path = join(ROOT, "denops/sprig/completion/ranking/weights.json");
  await Deno.writeTextFile(path, JSON.stringify(weights, null, 2) + "\n");
  console.log(`Fitted on ${examples.member.length} members and ${examples.name.length} names.`);
}

async function collect(languages: string[], draw: Draw): Promise<Record<Role, Example[]>> {
  const examples: Record<Role, Example[]> = { member: [], name: [] };
  let wanted = { name: "", isKeyword: false };
  const record = (items: Items, context: Context) => {
    const around = neighbourhoodOf(context);
    const { role, situation, candidates } = fieldOf(context, items, around);
    const rivals = [...candidates]
      .filter(([name]) => name.startsWith(around.typed) && name !== around.typed);
    const rows = rivals.map(([, candidate]) =>
      Float32Array.from(NAMES, (name) => +(FEATURES[name]?.(candidate, situation) ?? 0))
    );
    rows.push(Float32Array.from(NAMES, (name) => +(UNKNOWN_FEATURES[name]?.(situation) ?? 0)));
    const at = rivals.findIndex(([name]) => name.replace(/^[@#]+/, "") === wanted.name);
    const weight = wanted.isKeyword ? KEYWORD_WEIGHT : 1;
    if (rivals.length > 0) {
      examples[role].push({ rows, wanted: at < 0 ? rivals.length : at, weight });
    }
    return [];
  };
  const workspace = createWorkspace((_, text) => console.error(text));
  const sources = ["combine", "symbols", "keywords", "members"];
  await workspace.configure({ completion: { default: ["pipeline", sources, "prefix", record] } });
  const trigger = { manual: false, menu: "builtin" } as const;
  for (const language of languages) {
    for await (const { document, spots } of samples(workspace, language, draw)) {
      for (const [index, spot] of spots.entries()) {
        wanted = spot;
        const line = typedLine(document, spot, index % 4 === 0 ? 2 : 1);
        await whileTyped(document, spot, line, (cursor) => {
          return workspace.at(document, cursor, detachedCall(), (at) => complete(at, trigger));
        });
      }
    }
  }
  return examples;
}

function train(examples: Example[]): Record<string, number> {
  const vector = () => new Float64Array(NAMES.length);
  const [weights, gradient, mean, spread] = [vector(), vector(), vector(), vector()];
  const steps = EPOCHS * Math.ceil(examples.length / BATCH);
  for (let step = 0, at = 0; step < steps; step++) {
    gradient.fill(0);
    // A prime stride mixes the languages, which stand one after the other.
    for (let count = 0; count < BATCH; count++) {
      addGradient(examples[at = (at + 104_729) % examples.length], weights, gradient);
    }
    for (let k = 0; k < weights.length; k++) {
      const slope = gradient[k] / BATCH + DECAY * weights[k];
      mean[k] = 0.9 * mean[k] + 0.1 * slope;
      spread[k] = 0.99 * spread[k] + 0.01 * slope * slope;
      weights[k] -= RATE * (1 - step / steps) * mean[k] / (Math.sqrt(spread[k]) + 1e-8);
    }
  }
  return Object.fromEntries(NAMES.map((name, k) => [name, Math.round(weights[k] * 100) / 100]));
}

function addGradient({ rows, wanted, weight }: Example, weights: Float64Array, into: Float64Array) {
  const odds = rows.map((row) => {
    let score = 0;
    for (let k = 0; k < row.length; k++) score += row[k] * weights[k];
    return Math.exp(score);
  });
  const total = odds.reduce((a, b) => a + b);
  rows.forEach((row, at) => {
    const error = weight * (odds[at] / total - Number(at === wanted));
    for (let k = 0; k < row.length; k++) into[k] += error * row[k];
  });
}
