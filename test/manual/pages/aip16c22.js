export const samples = {
  "0,T1a,T1f,T1e,T1d": { saveAs: "glass.csv" },
  "glass glass.csv -o my-glass.js": { prints: /^Field T: -88\.8/ },
  "lcd.print(-4.25": { shows: { AiP16C22: "T=-4.3 bat1 bat2 bat3 celsius" } },
  HELLO: { after: 1700, shows: { AiP16C22: "T=HEL" } },
  ".print(-12.5)": { shows: { AiP16C22: "count=-12.5" } },
};
