/** Text that no line is broken in, unless it is too long for one. */
interface Word {
  text: string;
  /** The space or line end before it; nothing after a punctuation mark. */
  gap: string;
  /** The character after the punctuation mark that it ends with. */
  afterMark: string;
}

const UP_TO_MARK = /^[^ \n,./\\:-]*([,./\\:-])?/;

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (let gap = "", glued = 0; ;) {
    const [run, mark] = UP_TO_MARK.exec(text.slice(glued))!;
    const next = text.charAt(glued + run.length);
    words.push({ text: text.slice(0, glued) + run, gap, afterMark: mark ? next : "" });
    if (!next) return words;
    gap = next === " " || next === "\n" ? next : "";
    text = text.slice(glued + run.length + gap.length);
    glued = gap ? 0 : 1;
  }
}

/**
 * Breaks at spaces and after punctuation. As on Espruino, room for a space is always asked for, and
 * the character after a mark counts with the word before it, or not at all.
 */
export function wrapText(text: string, room: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  const space = widthOf(" ");
  let [line, used] = ["", 0];
  wordsOf(text).forEach(({ text: word, gap, afterMark }, n) => {
    const width = widthOf(n > 0 && !gap ? word.slice(1) : word);
    if (gap !== "\n" && used + space + width <= room) {
      const spaced = gap !== "" && used > 0;
      line += spaced ? gap + word : word;
      used += width + (spaced ? space : widthOf(afterMark));
      return;
    }
    if (line || gap === "\n") lines.push(line);
    for ([line, used] = [word, width]; used > room;) {
      let count = 1;
      while (count < line.length && widthOf(line.slice(0, count + 1)) < room) count++;
      lines.push(line.slice(0, count));
      used -= widthOf(line.slice(0, count));
      line = line.slice(count);
    }
  });
  return line ? [...lines, line] : lines;
}
