// Writes a glass as a maker might print it, for the reader to read back.

const widthsOf = (rows) =>
  rows[0].map((_, n) => Math.max(...rows.map((row) => row[n]?.length ?? 0)));
const turned = (rows) => rows[0].map((_, n) => rows.map((row) => row[n]));
const delimited = (sign) => (rows) =>
  rows.map((row) => row.map((cell) => (cell.includes(sign) ? `"${cell}"` : cell)).join(sign));

function padded(rows, pad, gap) {
  const widths = widthsOf(rows);
  return rows.map((row) => row.map((cell, n) => pad(cell, widths[n])).join(gap));
}

const left = (cell, width) => cell.padEnd(width);

/** As many tabs as reach the next column, and none after a row's last cell. */
const tabbed = (tabWidth) => (rows) =>
  padded(
    rows,
    (cell, width) =>
      cell + "\t".repeat(Math.floor(width / tabWidth) - Math.floor(cell.length / tabWidth) + 1),
    "",
  ).map((line) => line.trimEnd());

const COMMENTS = [" // left digit with 1A on top", "  # see note 2", "   /* x = unused */"];
const commented = (format) => (rows) =>
  format(rows).map((line, n) => (n % 2 && !line.endsWith('"') ? line + COMMENTS[n % 3] : line));

const MARKUP = ["<b>$&</b>", "*$&*", "**`$&`**", '<font color="red">$&</font>', "[$&](#note)"];

/** From rows of cells to lines of text. */
export const FORMATS = {
  commas: delimited(","),
  semicolons: delimited(";"),
  tabs: delimited("\t"),
  Markdown: (rows) =>
    padded([rows[0], rows[0].map(() => "---"), ...rows.slice(1)], left, " | ").map(
      (line) => `| ${line} |`,
    ),
  "aligned left": (rows) => padded(rows, left, "  "),
  "aligned tightly": (rows) => padded(rows, left, " "),
  "aligned right": (rows) => padded(rows, (cell, width) => cell.padStart(width), "  "),
  centred: (rows) =>
    padded(rows, (cell, width) => left(cell.padStart((width + cell.length) >> 1), width), "  "),
  "tabs of 4": tabbed(4),
  "tabs of 8": tabbed(8),
  "comments after commas": commented(delimited(",")),
  "comments after spaces": commented((rows) => padded(rows, left, "  ")),
  markup: (rows) =>
    FORMATS.Markdown(
      rows.map((row, n) => row.map((cell, at) => cell.replace(/.+/, MARKUP[(n + at) % 5]))),
    ),
  "single spaces": (rows) =>
    rows.map((row, n) =>
      row
        .map((cell, at) => cell || (n + at > 0 ? "--" : ""))
        .join(" ")
        .trim(),
    ),
};

/** How a digit's parts are named. */
export const STYLES = {
  plain: (digit, part) => `${digit}${part}`,
  capitals: (digit, part) =>
    ({ dp: `DP${digit}`, bc: `${digit}B,${digit}C` })[part] ?? `${digit}${part.toUpperCase()}`,
  signs: (digit, part) =>
    ({ dp: `${digit}.`, col: `${digit}:`, bc: `${digit}B/${digit}C` })[part] ?? `${digit}${part}`,
  "letters first": (digit, part) =>
    ({ dp: `${digit}P`, col: `${digit}COL`, bc: `B${digit}/C${digit}` })[part] ??
    `${part.toUpperCase()}${digit}`,
};

/**
 * `pins` are `{number, seg, names}` or `{number, com}`, in the order of the table.
 * `layout.labels` says which of "pin" and "seg" label a pin.
 */
export function writeTable(pins, comCount, layout) {
  const { labels, firstCom, segPrefix, corner, unused, comPins, isTurned, isReversed } = layout;
  const coms = [...Array(comCount).keys()];
  if (isReversed) coms.reverse();
  const comName = (com) => `COM${com + firstCom}`;
  const comHeading = (com) => {
    if (comPins === "only diagonal") return "";
    const { number } = pins.find((pin) => pin.com === com);
    return comPins === "header" ? `${number} - ${comName(com)}` : comName(com);
  };
  const header = [
    ...labels.map((kind) => (labels.length === 1 ? corner : { pin: "Pin", seg: "IC" }[kind])),
    ...coms.map(comHeading),
  ];
  const rows = pins
    .filter(({ names }) => names || comPins.endsWith("diagonal"))
    .map(({ number, seg, com, names }) => [
      ...labels.map((kind) =>
        kind === "pin" ? `${number}` : names ? segPrefix + seg : comName(com),
      ),
      ...coms.map((at) => (names ? names[at] : at === com && comName(com)) || unused),
    ]);
  const cut =
    layout.isSplit && comPins !== "only diagonal" && rows.length > 5
      ? rows.length >> 1
      : rows.length;
  const blocks = [rows.slice(0, cut), rows.slice(cut)]
    .filter(({ length }) => length > 0)
    .map((own) => [header, ...own]);
  return blocks
    .map((block) => FORMATS[layout.format](isTurned ? turned(block) : block).join("\n"))
    .join("\n\n");
}
