export const samples = {
  "COM1,COM1,,,,": { saveAs: "glass.csv" },
  "lcd.print(-4.25": { shows: { AiP16C22: "T=-4.3 bat1 bat2 bat3 celsius" } },
  HELLO: { after: 1700, shows: { AiP16C22: "T=HEL" } },
  "2,2F,2G,2E,2COL": { saveAs: "clock.csv" },
  "glass clock.csv": { prints: /88:88/ },
  "colon = !colon": { after: 600, shows: { AiP16C22: "=0:00" } },
  ".print(-12.5)": { shows: { AiP16C22: "count=-12.5" } },
};
