/** Requests to npm registries, with the settings of the user's `.npmrc` and environment. */

import { Buffer } from "node:buffer";
import npmConf from "@pnpm/npm-conf";
import { stop } from "./run.ts";

export interface Archive {
  response: Response;
  /** Its checksum at the registry, as `<algorithm>-<base64>`. */
  integrity?: string;
}

// Of the spellings that npm takes, Deno takes only this one, so it comes first.
const named = Deno.env.get("NPM_CONFIG_REGISTRY");
// With `global`, no project's `.npmrc` is read.
const { config } = npmConf({ global: true, ...named ? { registry: named } : {} });
const setting = (key: string): string | undefined => config.get(key) || undefined;
const withSlash = (url: string): string => url.replace(/\/?$/, "/");

/** Starts the download of a package's `.tgz`. */
export async function requestArchive(name: string, version: string): Promise<Archive> {
  const scoped = name.startsWith("@") ? setting(`${name.split("/")[0]}:registry`) : undefined;
  const registry = withSlash(scoped ?? setting("registry")!);
  const index = await request(registry + name.replace("/", "%2f"), registry, {
    accept: "application/vnd.npm.install-v1+json, application/json;q=0.8",
  });
  const dist = (await index.json()).versions?.[version]?.dist;
  if (!dist) throw new Error("the registry has no such version");
  // A mirror may give the archive's address at the public registry.
  const url = dist.tarball.replace(withSlash(npmConf.defaults.registry), () => registry);
  const sha1 = dist.shasum && `sha1-${Buffer.from(dist.shasum, "hex").toString("base64")}`;
  return {
    response: await request(url, registry, { "accept-encoding": "identity" }),
    integrity: dist.integrity?.split(" ")[0] ?? sha1,
  };
}

async function request(
  url: string,
  registry: string,
  headers: Record<string, string>,
): Promise<Response> {
  // Credentials go to the host that they are for, and to no other that it may name.
  const isOwn = new URL(url).origin === new URL(registry).origin;
  const find = (key: string) => settingFor(url, key) ?? (isOwn ? settingFor(registry, key) : "");
  const [token, user, password] = ["_authToken", "username", "_password"].map(find);
  const basic = user && password ? btoa(`${user}:${atob(password)}`) : find("_auth");
  if (token || basic) headers.authorization = token ? `Bearer ${token}` : `Basic ${basic}`;
  const [cert, key] = ["certfile", "keyfile"].map(find).map((path) =>
    path && Deno.readTextFileSync(path)
  );
  const client = cert && key ? Deno.createHttpClient({ cert, key }) : undefined;
  const response = await fetch(url, { headers, client, signal: stop.signal });
  if (response.ok) return response;
  const hint = [401, 403].includes(response.status) ? "; check the credentials in .npmrc" : "";
  throw new Error(`${new URL(url).host} answered with status ${response.status}${hint}`);
}

/** A setting such as `//host/path/:_authToken`, with the longest path that `url` starts with. */
function settingFor(url: string, key: string): string | undefined {
  const { host, pathname } = new URL(url);
  for (let path = pathname;; path = path.replace(/[^/]+$|\/$/, "")) {
    const value = setting(`//${host}${path}:${key}`);
    if (value || !path) return value;
  }
}
