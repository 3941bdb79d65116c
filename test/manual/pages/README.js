import { hello } from "./st7548.js";

export const borrows = { "docs/aip16c22.md": ["my-glass.js"] };

export const samples = {
  "g.drawCircle(49, 36, 20)": { ...hello, saveAs: "app.js" },
  "lcd.print(-4.25": { shows: { AiP16C22: "T=-4.3 bat1 bat2 bat3 celsius" } },
  "lcd.print(1975)": { shows: { ST7066U: "21.5°C      1975\nÖl: 80%" } },
  "run app.js --png app.png": { prints: /^ST7548\n[^]*assumed ST7548 \(98x64/ },
};
