/** Rows of dots from the top; in each row the leftmost dot is the highest bit. */
export type Glyph = number[];

/** Reads strips of art. The first line of a strip names the glyphs that stand below it. */
export function readSheet(sheet: string): Map<string, Glyph> {
  const glyphs = new Map<string, Glyph>();
  for (const strip of sheet.trim().split("\n\n")) {
    const [names, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
    names.forEach((name, column) => {
      const dots = rows.map((row) => row[column].replaceAll(".", "0").replaceAll("#", "1"));
      glyphs.set(
        name,
        dots.map((row) => parseInt(row, 2)),
      );
    });
  }
  return glyphs;
}
