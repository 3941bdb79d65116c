export const samples = {
  "COM1,COM1,,,,": { saveAs: "glass.csv" },
  "lcd.print(-4.25": { shows: { AiP16C22: "T=-4.3 bat1 bat2 bat3 celsius" } },
  HELLO: { after: 1700, shows: { AiP16C22: "T=HEL" } },
  ".print(-12.5)": { shows: { AiP16C22: "count=-12.5" } },
};
