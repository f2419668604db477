/** The text of `sprig query --help`. */

export const USAGE = `Usage: sprig query [OPTION...] QUERY [PATH...]

Finds the matches of a tree-sitter query in files and folders, by default the working folder.
In a folder it skips what git ignores and what has no grammar. The PATH - is standard input.

QUERY is  PATTERNS [in FILES] [| STEP]... [| SINK]

  PATTERNS  a tree-sitter query, or a bare node type. It runs on the languages that it fits
  FILES     any, path(TEXT or GLOB), filetype(NAME), extension(NAME), with and, or, not and ( )
  STEP      on a list or groups:  filter(STEP) filter_map(STEP) map(STEP) group_by(STEP)
                                  sort_by(STEP) values keys flatten first count @CAPTURE
            on a node:            text type capture path language line @CAPTURE
            tests:                eq(X) ne(X) lt(X) le(X) gt(X) ge(X) match(PATTERN) some_if(STEP)
            In an argument, steps join with |, and, or and not.
  SINK      print(display), the default, or print(dump)
            replace("TEMPLATE with @CAPTURE"), rewrite("TEMPLATE"), which also adds
            parentheses, or action(NAME). These three list their changes

Options:
  --json           print each capture as one line of JSON
  --write          save the changes of replace, rewrite or action to the files
  --language NAME  the language of standard input and of the files that are named
  --encoding NAME  that of the files which are not Unicode, if it is not Latin-1
  --config FILE    sprig's configuration, as JSON or as a TypeScript module
  -h, --help       show this text
  --               take what follows as QUERY and PATHs

Output:
  file:line:column:text  Both count from 1, and the column is in bytes of UTF-8. The text is
                         the first line of the node.
  With --json            path, capture, type, text and range. The range's start and end each have
                         a line and a character, from 0 and in UTF-16 code units, as in LSP.

Files may be UTF-8, UTF-16 or Latin-1, with any line ends. A binary or unreadable file is named on
standard error and skipped.

Examples:
  sprig query comment src
  sprig query '(call function: (identifier) @name (#eq? @name "print"))' .
  sprig query 'string in not path(tests/) | group_by(text) | filter(count | ge(2))'
  sprig query --write 'identifier | filter(eq(old)) | replace(new)' src

Exit status: 0 if something was found, 1 if nothing was, and 2 after an error, such as a mistake in
QUERY, a file that cannot be read, or a replacement that is refused. An interrupt ends --write
between two files, names those that were changed, and gives 128 plus the signal's number.`;
