/** The command line: `deno task -q sprig <command>`. Each command loads only what it needs. */

import { denoProblem } from "./base/deno_version.ts";

const USAGE = `Usage: sprig <command> [options]

Commands:
  lsp      serve the Language Server Protocol on standard input and output
  query    find the matches of a tree-sitter query in files and folders
  install  install grammars
  update   bring installed grammars to their pinned versions

Each of the last three takes --help.`;

const [command, ...args] = Deno.args;
const wantsHelp = (word?: string) => word === "--help" || word === "-h" || word === "help";

if (denoProblem()) {
  console.error(`sprig: ${denoProblem()}.`);
  Deno.exit(2);
} else if (wantsHelp(command) || command === "lsp" && wantsHelp(args[0])) {
  console.log(USAGE);
} else if (command === "lsp") {
  void (await import("./hosts/stdio.ts")).serveStdio();
} else if (command === "query") {
  Deno.exit(await (await import("./app/query_command.ts")).query(args));
} else if (command === "install" || command === "update") {
  Deno.exit(await (await import("./app/install_command.ts"))[command](args));
} else {
  console.error(command ? `sprig: there is no command "${command}".\n\n${USAGE}` : USAGE);
  Deno.exit(2);
}
