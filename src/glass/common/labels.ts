/** What a heading such as `COM1`, `S0`, `12` or `10 - COM1` says. */
export interface Label {
  com?: number;
  seg?: number;
  /** A number that names no line of the chip: a pin's, unless the heading above it says SEG. */
  number?: number;
}

const LONGEST_LABEL = 40;
const COM = /(?<![a-z])(?:lcd[ _]?)?(?:glass )?(?:com|common|bp|backplane)[\s_.#-]*(\d+)/;
const SEG = /(?<![a-z])(?:lcd[ _]?)?(?:glass )?(?:seg|segment|sg|s|fp)[\s_.#-]*(\d+)/;
const NUMBER = /^[\s([:/=,–—-]*(?:pin[\s_.#-]*|no\.? ?|#)?(\d+)(?:[.,]0+)?[\s)\]:/=,–—-]*$/;
/** What drivers' authors note beside a line, as in `COM3 (D3)`, `PA1/SEG0` or `0x00 (SEG0)`. */
const PORT_OR_BIT =
  /(?<=[a-z] ?\d+) ?(?:\((?:d|bit ?|p[a-k]?|gpio)[\d.]+\)|\/(?:bit|p[a-k]|gpio)\d+)$|^(?:p[a-k]?|gpio)[\d.]+\/(?=com|seg)|^0x[\da-f]+ ?(?=\(seg)/;

export function readLabel(text: string): Label | undefined {
  if (text.length > LONGEST_LABEL || /^-\d/.test(text)) return undefined;
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^(\d) ?com$/, "com$1")
    .replace(PORT_OR_BIT, "");
  const com = COM.exec(plain);
  const line = com ?? SEG.exec(plain);
  const rest = line ? plain.replace(line[0], " ") : plain;
  const number = NUMBER.exec(rest);
  if (!number && !(line && /^[\s():]*$/.test(rest))) return undefined;
  return {
    ...(line && { [com ? "com" : "seg"]: Number(line[1]) }),
    ...(number && { number: Number(number[1]) }),
  };
}

export const isCom = (value?: { label?: Label }): boolean => value?.label?.com !== undefined;

export const isComLabel = (text = ""): boolean => readLabel(text)?.com !== undefined;

/** `1A`, `T1A` or `A1`. The names have the last word on that. */
export const looksLikeStroke = (text: string): boolean =>
  /^(?:[a-z]?\d+[a-g]|[a-g]\d+)$/i.test(text);

/** Empty, dashes, a slash, `NC` or `N/A`. */
export function isUnused(text: string): boolean {
  return /^(?:[-–—−－/]*|n[./]?c\.?|n ?\/ ?a|n\.a\.)$/i.test(text);
}

/** What only a printed table takes for unused, since a stored one may have such marks. */
export const isSpare = (text: string): boolean =>
  isUnused(text) ||
  /^(?:_+|\(n\.?c\.?\)|unused|not? (?:used?|connect(?:ed|ion)?)|空脚)$/i.test(text);

const saysCom = (text: string): boolean => isComLabel(text) || /^(com|common|bp)$/i.test(text);

/** `C1` is a COM pin only where every COM has such a pin, since it may be a stroke or a mark. */
export const isShortComPin = (texts: string[], com: number): boolean =>
  texts.length === 1 && texts[0].toUpperCase() === `C${com}`;

/** What makers put in the other cells of a COM pin. Elsewhere it may be a mark. */
export const isFiller = (text: string): boolean =>
  /^(?:[_*.\\×~·x／＼空无]+|null|none|nil|na)$/i.test(text);

/** Which of a pin's cells says that it is a COM pin, or -1. The others may only fill the space. */
export function findComCell(texts: string[]): number {
  return texts.every((text) => saysCom(text) || isFiller(text)) ? texts.findIndex(saysCom) : -1;
}
