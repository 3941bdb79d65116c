export const borrows = { "docs/aip16c22.md": ["my-glass.js"] };

export const samples = {
  "import type { Options }": {
    saveAs: "app.ts",
    shows: { AiP16C22: "T=21.4", ST7066U: "Indoors\n21" },
  },
  "run app.ts": { prints: /│Indoors/ },
  compilerOptions: { saveAs: "tsconfig.json" },
};
