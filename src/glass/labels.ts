/** What a heading such as `COM1`, `S0`, `12` or `10 - COM1` says. */
export interface Label {
  com?: number;
  seg?: number;
  /** A number that names no line of the chip: a pin's, unless the heading above it says SEG. */
  number?: number;
}

const LONGEST_LABEL = 40;
const COM = /(?<![a-z])(?:lcd[ _]?)?(?:com|common|bp|backplane)[\s_.#-]*(\d+)/;
const SEG = /(?<![a-z])(?:lcd[ _]?)?(?:seg|segment|sg|s|fp)[\s_.#-]*(\d+)/;
const NUMBER = /^[\s([:/=,–—-]*(?:pin[\s_.#-]*|no\.? ?|#)?(\d+)(?:[.,]0+)?[\s)\]:/=,–—-]*$/;

export function readLabel(text: string): Label | undefined {
  if (text.length > LONGEST_LABEL || /^-\d/.test(text)) return undefined;
  const plain = text.normalize("NFKC").toLowerCase();
  const com = COM.exec(plain);
  const line = com ?? SEG.exec(plain);
  const rest = line ? plain.replace(line[0], " ") : plain;
  const number = NUMBER.exec(rest);
  if (!number && !(line && /^[\s()]*$/.test(rest))) return undefined;
  return {
    ...(line && { [com ? "com" : "seg"]: Number(line[1]) }),
    ...(number && { number: Number(number[1]) }),
  };
}

/** Empty, dashes, `NC` or `N/A`. */
export function isUnused(text: string): boolean {
  return /^(?:[-–—−－]*|n[./]?c\.?|n ?\/ ?a|n\.a\.)$/i.test(text);
}
