// deno-lint-ignore no-import-prefix -- in the import map, `deno install` would ask JSR for it
import type { Entrypoint } from "jsr:@denops/std@^8";
import { serveDenops } from "./hosts/denops.ts";

export const main: Entrypoint = serveDenops;
