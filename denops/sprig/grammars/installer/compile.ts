/** Compiles a grammar's C source to a module that web-tree-sitter can load. */

import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { checksum } from "../records.ts";
import { complaint, run } from "./run.ts";

const STANDARD_HEADERS = ["assert", "ctype", "stdio", "stdlib", "string", "wchar", "wctype"];

/** The C files in `folder/src`, the parser first. */
function sourceFiles(folder: string): string[] {
  const has = (file: string): boolean => existsSync(join(folder, "src", file));
  if (!has("parser.c")) {
    throw new Error("there is no src/parser.c. Set `folder` to the subfolder that has it.");
  }
  if (has("scanner.cc") && !has("scanner.c")) {
    throw new Error("its scanner is C++, and only C is compiled. Use a prebuilt .wasm.");
  }
  return ["parser.c", "scanner.c"].filter(has).map((file) => join("src", file));
}

/** The checksum of `cat src/parser.c src/scanner.c`. */
export async function sourceChecksum(folder: string): Promise<string> {
  const files = sourceFiles(folder).map((file) => Deno.readFile(join(folder, file)));
  return checksum(Buffer.concat(await Promise.all(files)));
}

export async function compile(folder: string, scratch: string): Promise<Uint8Array> {
  const files = sourceFiles(folder);
  const parser = await Deno.readTextFile(join(folder, files[0]));
  const entry = parser.match(/TSLanguage\s*\*\s*(tree_sitter_\w+)\s*\(/)?.[1];
  if (!entry) throw new Error("its src/parser.c defines no tree-sitter language.");

  const include = join(scratch, "include");
  await Deno.mkdir(include);
  const libc = await Deno.readFile(new URL("libc.h", import.meta.url));
  await Deno.writeFile(join(include, "sprig_libc.h"), libc);
  for (const header of STANDARD_HEADERS) {
    await Deno.writeTextFile(join(include, `${header}.h`), '#include "sprig_libc.h"\n');
  }

  // Before LLVM 17 or so, only the Emscripten target makes position-independent code. Its driver
  // would link against a sysroot, so the bare target does the linking.
  const objects = files.map((_, index) => join(scratch, `${index}.o`));
  for (const [index, file] of files.entries()) {
    await clang(folder, [
      "--target=wasm32-unknown-emscripten",
      ...["-c", "-Os", "-w", "-std=gnu11", "-fPIC", "-fvisibility=hidden", "-DNDEBUG"],
      ...["-ffreestanding", "-nostdlibinc", "-isystem", include, "-Isrc"],
      ...[file, "-o", objects[index]],
    ]);
  }
  const output = join(scratch, "grammar.wasm");
  await clang(scratch, [
    "--target=wasm32-unknown-unknown",
    "-nostdlib",
    `-Wl,--experimental-pic,-shared,--no-entry,--allow-undefined,--strip-debug,--export=${entry}`,
    ...[...objects, "-o", output],
  ]);
  return await Deno.readFile(output);
}

async function clang(cwd: string, args: string[]): Promise<void> {
  const outcome = await run("clang", args, cwd);
  if (outcome.success) return;
  if (/Executable "wasm-ld|unable to execute command/.test(outcome.stderr)) {
    throw new Error("clang needs the linker wasm-ld. Install lld.");
  }
  if (/No available targets|unknown target triple/.test(outcome.stderr)) {
    throw new Error("this clang cannot compile to WebAssembly. Put LLVM's first on PATH.");
  }
  throw new Error(`clang could not compile it (${complaint(outcome)}).`);
}
