import { isAbsolute } from "node:path";
import { buildPlayground } from "./playground.mjs";
import { checkForEspruino, emitFiles } from "./plugins.mjs";
import { compileProject, declarationsOf, loadCompiled } from "./typescript.mjs";

/** @returns {import("rollup").RollupOptions[]} */
export function hostBundles() {
  const host = compileProject("tsconfig.json", { declaration: true });
  const guest = compileProject("src/sim/guest/tsconfig.json");

  /**
   * A script that runs beside the app.
   * @param {string} name @param {string} input @param {Map<string, string>} compiled
   * @param {"cjs" | "iife"} format @returns {import("rollup").RollupOptions}
   */
  const script = (name, input, compiled, format) => ({
    input,
    plugins: [loadCompiled(compiled), compiled === guest && checkForEspruino()],
    output: { file: `dist/host/${name}.js`, format, strict: false, generatedCode: "es5" },
  });
  const interpreter = script("interpreter", "src/sim/guest/interpreter.ts", guest, "iife");

  return [
    {
      input: {
        cli: "src/cli/main.ts",
        sim: "src/node/library.ts",
        compiler: "src/node/compiler/worker.ts",
      },
      external: (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id),
      plugins: [
        loadCompiled(host),
        emitFiles({
          "package.json": '{ "type": "module" }\n',
          ...declarationsOf(host, "src/node/library", "src"),
        }),
      ],
      output: {
        dir: "dist/host",
        chunkFileNames: "shared.js",
        banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
      },
    },
    script("stand-ins", "src/sim/stand-ins/index.ts", host, "cjs"),
    script("guest", "src/sim/guest/index.ts", guest, "cjs"),
    // The page holds the drivers and the scripts above, so it is made last.
    {
      ...interpreter,
      plugins: [interpreter.plugins, { name: "playground", writeBundle: buildPlayground }],
    },
  ];
}
