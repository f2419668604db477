/** Turns captured terminal screens into one animated SVG. */

export interface Frame {
  /** The rows, with the colour sequences of `tmux capture-pane -e`. */
  screen: string;
  cursor: { x: number; y: number };
  milliseconds: number;
}

interface Run {
  column: number;
  text: string;
  foreground: string;
  background: string;
}

const CELL = { width: 9, height: 20, baseline: 15 };
const MARGIN = 12;
/** Those of Neovim's default colour scheme. */
const PLAIN = { foreground: "#e0e2ea", background: "#14161b" };

/** `poster` is the frame for viewers that do not animate. */
export function animate(frames: Frame[], columns: number, poster: number, title: string): string {
  const screens = frames.map(({ screen }) => parse(screen));
  const height = screens[0].length * CELL.height + 2 * MARGIN;
  const width = columns * CELL.width + 2 * MARGIN;

  // Most rows are the same from one frame to the next, so each is drawn once.
  const rows = new Map<string, number>();
  const use = (runs: Run[], y: number) => {
    const drawing = runs.map(draw).join("");
    if (!rows.has(drawing)) rows.set(drawing, rows.size);
    return drawing && `<use href="#r${rows.get(drawing)}" y="${y * CELL.height}"/>`;
  };
  const film = frames.map(({ cursor }, i) =>
    `<g transform="translate(${MARGIN} ${i * height + MARGIN})">${screens[i].map(use).join("")}` +
    `<rect x="${cursor.x * CELL.width}" y="${cursor.y * CELL.height}" width="2" ` +
    `height="${CELL.height}"/></g>`
  );

  const total = frames.reduce((sum, frame) => sum + frame.milliseconds, 0);
  const show = (i: number) => `transform:translateY(${-i * height}px)`;
  let elapsed = 0;
  const steps = frames.map(({ milliseconds }, i) => {
    const percent = (100 * elapsed / total).toFixed(2);
    elapsed += milliseconds;
    return `${percent}%{${show(i)}}`;
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    `<title>${escape(title)}</title>`,
    "<style>text{font:15px ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace;" +
    `white-space:pre}#film{animation:play ${total}ms step-end infinite}` +
    `@media(prefers-reduced-motion){#film{animation:none}}@keyframes play{${
      steps.join("")
    }}</style>`,
    `<defs>${[...rows].map(([drawing, id]) => `<g id="r${id}">${drawing}</g>`).join("\n")}</defs>`,
    `<rect width="100%" height="100%" rx="8" fill="${PLAIN.background}"/>`,
    `<svg fill="${PLAIN.foreground}"><g id="film" transform="translate(0 ${-poster * height})">`,
    ...film,
    "</g></svg></svg>\n",
  ].join("\n");
}

/** Reads 24-bit colours, and ignores every other attribute. */
function parse(screen: string): Run[][] {
  let pen = PLAIN;
  return screen.replace(/\n$/, "").split("\n").map((row) => {
    let column = 0;
    return `m${row}`.split("\x1b[").map((piece) => {
      const end = piece.indexOf("m");
      for (const [code] of piece.slice(0, end).matchAll(/[34]8;2;\d+;\d+;\d+|\d+/g)) {
        const [kind, , ...rgb] = code.split(";").map(Number);
        const layer = kind < 40 ? "foreground" : "background";
        if (kind === 0) pen = PLAIN;
        if (kind === 39 || kind === 49) pen = { ...pen, [layer]: PLAIN[layer] };
        if (rgb.length > 0) pen = { ...pen, [layer]: hex(rgb) };
      }
      const run = { column, text: piece.slice(end + 1), ...pen };
      column += [...run.text].length;
      return run;
    });
  });
}

function draw({ column, text, foreground, background }: Run): string {
  const span = (from: number, text: string) => [from * CELL.width, [...text].length * CELL.width];
  const [left, width] = span(column, text);
  const [x, length] = span(column + text.search(/\S/), text.trim());
  const box = `<rect x="${left}" width="${width}" height="${CELL.height}" fill="${background}"/>`;
  const fill = foreground === PLAIN.foreground ? "" : ` fill="${foreground}"`;
  const letters = `<text x="${x}" y="${CELL.baseline}" textLength="${length}"${fill}>` +
    `${escape(text.trim())}</text>`;
  return (width > 0 && background !== PLAIN.background ? box : "") + (length > 0 ? letters : "");
}

function hex(rgb: number[]): string {
  return "#" + rgb.map((part) => part.toString(16).padStart(2, "0")).join("");
}

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
