/** Digits come first, so that they win where a shape is read back. Upper h i j, lower k l m. */
// prettier-ignore
const SHAPES: [character: string, strokes: string][] = [
  [" ", ""], ["0", "a b c d e f j k"], ["1", "b c"], ["2", "a b d e g1 g2"], ["3", "a b c d g2"],
  ["4", "b c f g1 g2"], ["5", "a c d f g1 g2"], ["6", "a c d e f g1 g2"], ["7", "a b c"],
  ["8", "a b c d e f g1 g2"], ["9", "a b c d f g1 g2"],
  ["A", "a b c e f g1 g2"], ["B", "a b c d g2 i l"], ["C", "a d e f"], ["D", "a b c d i l"],
  ["E", "a d e f g1"], ["F", "a e f g1"], ["G", "a c d e f g2"], ["H", "b c e f g1 g2"],
  ["I", "a d i l"], ["J", "b c d e"], ["K", "e f g1 j m"], ["L", "d e f"], ["M", "b c e f h j"],
  ["N", "b c e f h m"], ["O", "a b c d e f"], ["P", "a b e f g1 g2"], ["Q", "a b c d e f m"],
  ["R", "a b e f g1 g2 m"], ["S", "a c d g2 h"], ["T", "a i l"], ["U", "b c d e f"],
  ["V", "e f j k"], ["W", "b c e f k m"], ["X", "h j k m"], ["Y", "h j l"], ["Z", "a d j k"],
  ["-", "g1 g2"], ["+", "g1 g2 i l"], ["*", "g1 g2 h i j k l m"], ["/", "j k"], ["\\", "h m"],
  ["_", "d"], ["=", "d g1 g2"], ["<", "j m"], [">", "h k"], ["(", "j m"], [")", "h k"],
  ["[", "a d e f"], ["]", "a b c d"], ["|", "i l"], ["'", "i"], ['"', "f i"], ["`", "h"],
  [",", "k"], ["^", "k m"], ["?", "a b g2 l"], ["%", "c f j k"], ["$", "a c d f g1 g2 i l"],
  ["#", "b c d g1 g2 i l"], ["&", "a d e g1 h j m"], ["@", "a b d e f g2 i"], ["°", "a b f g1 g2"],
];

/** Lit strokes by character. Small letters are shown as capitals. */
export const FOURTEEN_SEGMENT_SHAPES = new Map(
  SHAPES.map(([character, strokes]) => [character, strokes.split(" ").filter(Boolean)]),
);
