// What Markdown and HTML put around a name.

const ENTITIES = new Map(
  Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    nbsp: " ",
    deg: "°",
    micro: "µ",
    Omega: "Ω",
    plusmn: "±",
    minus: "−",
    ndash: "–",
    mdash: "—",
  }),
);
const LONGEST_CELL = 400;
const TAGS =
  /<(a|b|big|center|code|del|div|em|font|i|ins|kbd|mark|p|s|samp|small|span|strong|sub|sup|tt|u|var)(?:\s[^<>]*)?>(.*?)<\/\1>/gi;
const MARKDOWN = [
  /(?<![\\*])(\*{1,3})([^\s*\\](?:[^*]*[^\s*\\])?)\1(?!\*)/g,
  // Within a word, an underscore is part of the name.
  /(?<![\\\w])(_{1,3})([^\s_\\](?:.*?[^\s_\\])?)\1(?!\w)/g,
  /(`{1,2}|~~)([^`~]+)\1/g,
  /(!?)\[([^[\]]+)\]\([^()]*\)/g,
];
/** A footnote, a picture, a comment, or a tag that has lost its partner. */
const NO_TEXT =
  /\[\^\w+\]|<!--[^<>]*-->|<\/?(?:b|i|u|em|strong|code|font|span|img)(?:\s[^<>]*)?>/gi;

/** Each pattern's second group is the text within. Markup may be nested. */
function unwrapped(text: string, patterns: RegExp[]): string {
  if (text.length > LONGEST_CELL) return text;
  const inner = patterns.reduce((rest, pattern) => rest.replace(pattern, "$2"), text);
  return inner === text ? text : unwrapped(inner, patterns);
}

export function withoutEntities(text: string): string {
  return text.replace(/&(?:([a-z]+)|#(\d{1,5}|x[\da-f]{1,4}));/gi, (entity, name: string, code) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? entity),
  );
}

/** Tags in pairs are markup in any file; `<DEL>` alone may be a name. */
export const withoutTags = (text: string): string => unwrapped(text, [TAGS]);

export const withoutMarkup = (text: string): string => unwrapped(text, [TAGS, ...MARKDOWN]);

/** The text of a cell in Markdown. */
export function plainTextOf(cell: string): string {
  const text = cell.replace(/<br ?\/?>/gi, " ").trim();
  // The stars of a rule such as `*G=*g1` are no emphasis.
  const bare = text.includes("=")
    ? text.replace(/^(\*\*|`)(.+)\1$/, "$2").replace(/^[^=]+/, withoutMarkup)
    : withoutMarkup(text).replace(NO_TEXT, "") || withoutMarkup(text);
  return withoutEntities(bare).replace(/\\([|*_\\#~`<>[\].+-])/g, "$1");
}
