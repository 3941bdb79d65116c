import { checkForEspruino, emitFiles, minifyForEspruino, precomputeTables } from "./plugins.mjs";
import { compileProject, declarationsOf, loadCompiled } from "./typescript.mjs";

/**
 * Bytes of each minified module: the `goal` that we work towards, and the `limit` over which the
 * build fails. Lower a limit whenever a module shrinks.
 */
export const DEVICE_MODULES = [
  { name: "lcd", entry: "lcd", goal: 9200, limit: 14450 },
  { name: "ST7548", entry: "ST7548/index", goal: 1700, limit: 2650 },
  { name: "AiP16C22", entry: "AiP16C22/index", goal: 3000, limit: 4050 },
  { name: "ST7066U", entry: "ST7066U/index", goal: 4800, limit: 8400 },
];

/** @type {import("rollup").OutputOptions} */
const ESPRUINO_MODULE = { format: "cjs", strict: false, esModule: false, generatedCode: "es5" };

/** @returns {import("rollup").RollupOptions[]} */
export function deviceBundles() {
  const compiled = compileProject("src/device/tsconfig.json", { declaration: true });
  return DEVICE_MODULES.map(({ name, entry, limit }) => ({
    input: `src/device/${entry}.ts`,
    plugins: [loadCompiled(compiled), precomputeTables()],
    output: [
      {
        ...ESPRUINO_MODULE,
        file: `dist/${name}.js`,
        plugins: [
          checkForEspruino(),
          emitFiles({
            [`${name}.d.ts`]: `export * from "./types/${entry}.js";\n`,
            ...declarationsOf(compiled, `src/device/${entry}`, "src/device"),
          }),
        ],
      },
      {
        ...ESPRUINO_MODULE,
        file: `dist/${name}.min.js`,
        plugins: [minifyForEspruino(), checkForEspruino(limit)],
      },
    ],
  }));
}
