/** Rows of dots from the top; in each row the leftmost dot is the highest bit. */
export type Glyph = number[];

/** Each new board reads the fonts, and there a global such as `parseInt` is slow to reach. */
function bitsOf(dots: string): number {
  let bits = 0;
  for (let at = 0; at < dots.length; at++) bits = 2 * bits + (dots[at] === "#" ? 1 : 0);
  return bits;
}

/** Reads strips of art. The first line of a strip names the glyphs that stand below it. */
export function readSheet(sheet: string): Map<string, Glyph> {
  const glyphs = new Map<string, Glyph>();
  for (const strip of sheet.trim().split("\n\n")) {
    const [names, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
    names.forEach((name, column) =>
      glyphs.set(
        name,
        rows.map((row) => bitsOf(row[column])),
      ),
    );
  }
  return glyphs;
}
