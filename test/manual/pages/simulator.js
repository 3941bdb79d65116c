export const samples = {
  "var presses = 0": { saveAs: "app.js", shows: { ST7066U: "Up 1 s\n21°C\n\nPresses: 0" } },
  '"controller": "ST7066U"': { saveAs: "wiring.json" },
  "--wiring wiring.json": { prints: /^ST7066U\n┌─{16}┐\n│Up 1 s +│\n│21ßC +│\n└/ },
  "new Board(": { saveAs: "app.test.mjs", prints: /pass 1/ },
};
