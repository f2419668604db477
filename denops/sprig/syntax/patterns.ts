/** The two pattern dialects of Neovim's queries, as JavaScript regular expressions. */

const literal = (char: string) => /[\\^$.*+?()[\]{}|/]/.test(char) ? `\\${char}` : char;
const member = (char: string) => /[\\^[\]()/{}|-]/.test(char) ? `\\${char}` : char;
const set = (members: string, negated: boolean) => `[${negated ? "^" : ""}${members}]`;

const LUA_CLASSES: Record<string, string> = {
  a: "A-Za-z",
  c: "\\x00-\\x1f\\x7f",
  d: "0-9",
  g: "!-~",
  l: "a-z",
  p: "!-\\/:-@\\[-`\\{-~",
  s: "\\t-\\r ",
  u: "A-Z",
  w: "A-Za-z0-9",
  x: "0-9A-Fa-f",
  z: "\\x00",
};

/** `%b` is written out to this depth, since regular expressions cannot count. */
const BALANCE_DEPTH = 8;

/** Throws an error that says what is wrong with a malformed pattern. */
export function luaPattern(pattern: string): RegExp {
  const chars = [...pattern];
  let at = 0;
  const malformed = (why: string) => new Error(`malformed Lua pattern "${pattern}": ${why}`);
  const next = (lack: string) => {
    if (at >= chars.length) throw malformed(lack);
    return chars[at++];
  };
  const escaped = (char: string, plain: (char: string) => string) => {
    const members = /[a-z]/i.test(char) && LUA_CLASSES[char.toLowerCase()];
    return members ? set(members, char !== char.toLowerCase()) : plain(char);
  };
  const bracket = () => {
    const negated = chars[at] === "^" && ++at > 0;
    const parts: string[] = [];
    const single = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`;
    do {
      const char = next("missing ]");
      if (char === "%") parts.push(escaped(next("missing ]"), single));
      else if (chars[at] === "-" && chars[at + 1] !== undefined && chars[at + 1] !== "]") {
        const last = chars[(at += 2) - 1];
        const ascending = char.codePointAt(0)! <= last.codePointAt(0)!;
        parts.push(ascending ? `${single(char)}-${single(last)}` : "[]");
      } else parts.push(single(char));
    } while (chars[at] !== "]");
    at++;
    return set(parts.join(""), negated);
  };

  let source = chars[0] === "^" ? chars[at++] : "";
  while (at < chars.length) {
    const char = chars[at++];
    if (char === "(" || char === ")" || char === "$" && at === chars.length) {
      source += char;
    } else if (char === "%" && chars[at] === "b") {
      at++;
      const [open, close] = [next("%b needs two characters"), next("%b needs two characters")];
      const other = set(member(open) + member(close), true);
      let nest = `${literal(open)}${other}*${literal(close)}`;
      for (let depth = 1; depth < BALANCE_DEPTH && open !== close; depth++) {
        nest = `${literal(open)}(?:${other}|${nest})*${literal(close)}`;
      }
      source += nest;
    } else if (char === "%" && chars[at] === "f") {
      if (chars[(at += 2) - 1] !== "[") throw malformed("%f needs a [set]");
      const frontier = bracket();
      // Lua sees a NUL beyond either end of the text.
      source += new RegExp(frontier, "v").test("\0")
        ? `(?<!^|${frontier})(?=${frontier}|$)`
        : `(?<!${frontier})(?=${frontier})`;
    } else if (char === "%" && /^[1-9]$/.test(chars[at] ?? "")) {
      source += `(?:\\${chars[at++]})`;
    } else {
      if (char === "%") source += escaped(next("it ends with %"), literal);
      else source += char === "[" ? bracket() : char === "." ? "." : literal(char);
      if (/^[*+?-]$/.test(chars[at] ?? "")) source += chars[at++].replace("-", "*?");
    }
  }
  try {
    return new RegExp(source, "sv");
  } catch {
    throw malformed("its captures do not match up");
  }
}

const VIM_CLASSES: Record<string, string> = {
  a: "A-Za-z",
  h: "A-Za-z_",
  i: "\\w",
  k: "\\w",
  l: "a-z",
  o: "0-7",
  u: "A-Z",
  x: "0-9A-Fa-f",
};

const POSIX_CLASSES: Record<string, string> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  punct: LUA_CLASSES.p,
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9A-Fa-f",
};

const VIM_ATOMS: Record<string, string> = {
  "%(": "(?:",
  "<": "\\b(?=\\w)",
  ">": "\\b(?<=\\w)",
  "=": "?",
  "\\v": "",
  "\\c": "",
  "\\C": "",
  "\\zs": "",
  "\\ze": "",
};

const VIM_TOKEN =
  /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?(?:[:=!]|<[=!])|\{-?\d*,?\d*\}|%\(|\\z[se]|\\.|./gs;

/** `#match?` reads a "very magic" Vim pattern, as in Neovim. `(?:` and lookaround work too. */
export function vimPattern(pattern: string): RegExp {
  const source = pattern.replace(VIM_TOKEN, (token) => {
    if (Object.hasOwn(VIM_ATOMS, token)) return VIM_ATOMS[token];
    if (token[0] === "[") {
      return token
        .replace(/\[:(\w+):\]/g, (all, name) => POSIX_CLASSES[name] ?? all)
        .replace(/^(\[\^?)\]/, "$1\\]");
    }
    const count = /^\{(-?)(\d*)(,?)(\d*)\}$/.exec(token);
    if (count) {
      const [, lazy, least, comma, most] = count;
      return `{${least || 0}${comma || (least ? "" : ",")}${most}}${lazy && "?"}`;
    }
    const members = /^\\[a-z]$/i.test(token) && VIM_CLASSES[token[1].toLowerCase()];
    return members ? set(members, token !== token.toLowerCase()) : token;
  });
  try {
    return new RegExp(source, pattern.includes("\\c") ? "si" : "s");
  } catch {
    throw new Error(`malformed pattern "${pattern}"`);
  }
}
