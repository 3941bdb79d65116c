export const samples = {
  "| 12 - COM1 |": { saveAs: "clock.md" },
  "0,T1a,T1f,T1e,T1d": { saveAs: "own.csv" },
};
