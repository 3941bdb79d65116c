import { checkForEspruino, minifyForEspruino, precomputeTables } from "./build/plugins.mjs";
import { compileProject, loadCompiled } from "./build/typescript.mjs";

const DEVICE_MODULES = [
  { name: "lcd", entry: "lcd.ts", budget: 92000 },
  { name: "ST7548", entry: "ST7548/index.ts", budget: 17000 },
  { name: "AiP16C22", entry: "AiP16C22/index.ts", budget: 30000 },
  { name: "ST7066U", entry: "ST7066U/index.ts", budget: 48000 },
];

const device = compileProject("src/device/tsconfig.json");
const espruinoModule = { format: "cjs", strict: false, esModule: false, generatedCode: "es5" };

export default DEVICE_MODULES.map(({ name, entry, budget }) => ({
  input: `src/device/${entry}`,
  plugins: [loadCompiled(device), precomputeTables()],
  output: [
    { ...espruinoModule, file: `dist/${name}.js`, plugins: [checkForEspruino()] },
    {
      ...espruinoModule,
      file: `dist/${name}.min.js`,
      plugins: [minifyForEspruino(), checkForEspruino(budget)],
    },
  ],
}));
