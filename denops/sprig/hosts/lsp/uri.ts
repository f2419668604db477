/** Paths from URIs. Neither function throws. */

import { Buffer } from "node:buffer";
import { fileURLToPath } from "node:url";

/** The path part of any URI. Bytes that are not UTF-8 become U+FFFD, and `%2F` stays as it is. */
export function uriPath(uri: string): string {
  return (URL.parse(uri)?.pathname ?? "").replace(
    /(?:%(?!2f|00)[\da-f]{2})+/gi,
    (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
  );
}

/** Empty for what is no file of this machine, such as `untitled:1` or `file://host/a.c`. */
export function localPath(uri: string): string {
  const url = URL.parse(uri);
  if (url?.protocol !== "file:") return "";
  if (Deno.build.os !== "windows") return url.host ? "" : uriPath(uri);
  try {
    return fileURLToPath(url);
  } catch {
    return "";
  }
}
