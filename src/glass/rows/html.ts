// A README may give its table in HTML.

const MOST_COLUMNS = 200;

function textOf(cell: string): string {
  return cell
    .replace(/<br ?\/?>|\s/gi, " ")
    .replace(/<[^<>]*>/g, "")
    .replaceAll("|", "\\|");
}

function spanOf(cell: string, axis: "row" | "col"): number {
  return Number(new RegExp(`^[^>]*${axis}span=\\W?([1-9]\\d*)`, "i").exec(cell)?.[1] ?? 1);
}

/** `freeFrom` holds, for each column, the first row that no cell above reaches into. */
function valuesOf(html: string, row: number, freeFrom: number[]): string[] {
  const values: string[] = [];
  let column = 0;
  for (const cell of html.split(/(?=<t[dh][\s>])/i).slice(1)) {
    while (freeFrom[column] > row) column++;
    values[column] = textOf(cell);
    const end = Math.max(column + 1, Math.min(column + spanOf(cell, "col"), MOST_COLUMNS));
    for (const free = row + spanOf(cell, "row"); column < end; column++)
      if (column < MOST_COLUMNS) freeFrom[column] = free;
  }
  return values;
}

/** Writes each row of an HTML table as cells between bars, on the line where the row begins. */
export function withHtmlAsBars(text: string): string {
  const [before, ...pieces] = text.split(/(?=<tr[\s>])/i);
  const freeFrom: number[] = [];
  const lines = pieces.map((piece, row) => {
    const [html, ...after] = piece.split(/<\/table>/i);
    const lineEnds = html.replace(/[^\n]/g, "") || "\n";
    return `|${valuesOf(html, row, freeFrom).join("|")}|${lineEnds}${after.join("")}`;
  });
  return (before + lines.join("")).replace(/<\/?t(?:able|head|body)\b[^<>]*>/gi, "");
}
