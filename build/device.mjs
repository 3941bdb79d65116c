import { rollup } from "rollup";
import { minify_sync } from "terser";
import { allInOne, minifyAllInOne, splitShared } from "./all-in-one.mjs";
import { importSource } from "./import-source.mjs";
import { inlineMarked } from "./inline.mjs";
import { DEVICE_MODULES } from "./modules.mjs";
import { precomputeTables } from "./plugins.mjs";
import { compileProject, declarationsOf, loadCompiled } from "./typescript.mjs";

const { answerQuestions, cut, DRIVERS, Usage } =
  /** @type {typeof import("../src/trim/for-build.js")} */ (await importSource("trim/for-build"));

/** One module as a script that still asks what the app uses. @param {string} name @param {Map<string, string>} compiled */
async function link(name, compiled) {
  const bundle = await rollup({
    input: `src/device/${name}/index.ts`,
    plugins: [loadCompiled(compiled), precomputeTables()],
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const { output } = await bundle.generate({ format: "cjs", strict: false, esModule: false });
  return output[0].code;
}

/** What trimming starts from. @param {string} code */
function toParts(code) {
  const { code: bare } = minify_sync(inlineMarked(code), { compress: false, mangle: false });
  // The compiler resets each variable of a loop that has no first value, but none is read early.
  return (bare ?? "").replace(/(\bvar \w+|,\w+)=void 0(?=[,;])/g, "$1");
}

/** @param {string} code @param {string} name */
const named = (code, name) => code.replace(/\bCHIP\b/g, JSON.stringify(name));

/** @param {string} code */
const whole = (code) => answerQuestions(code, Usage.everything());

/** @param {[name: string, code: string][]} drivers */
function collectionFiles(drivers) {
  /** @param {(code: string) => string} prepare @param {(own: string) => string} finish */
  function joined(prepare, finish) {
    const split = drivers.map(([name, code]) => ({ name, ...splitShared(prepare(code)) }));
    return allInOne(
      split.map(({ name, own }) => [name, finish(own)]),
      new Map(split.flatMap((driver) => [...driver.shared])),
    );
  }
  const readable = joined((code) => code, whole);
  // The shared functions have steps to inline too.
  const small = joined(inlineMarked, (own) => cut(toParts(own)));
  return { "lcd.js": readable, "lcd.min.js": minifyAllInOne(small) };
}

/** The types of the modules by the names that `require` takes. */
function moduleTypes() {
  const members = DEVICE_MODULES.map(({ name }) => `  "${name}": typeof import("./${name}.js");\n`);
  return `interface EspruinoModules {\n${members.join("")}}\n`;
}

/** @returns {Promise<Record<string, string>>} the text of each file of `dist` but the host's */
export async function deviceFiles() {
  const compiled = compileProject("src/device/tsconfig.json", { declaration: true });
  /** @type {Record<string, string>} */
  const files = { "modules.d.ts": moduleTypes() };
  /** @type {Record<string, string>} */
  const parts = {};
  /** @type {[name: string, code: string][]} */
  const drivers = [];
  for (const { name } of DEVICE_MODULES) {
    const entry = name === "lcd" ? name : `${name}/index`;
    files[`${name}.d.ts`] = `export * from "./types/${entry}.js";\n`;
    Object.assign(files, declarationsOf(compiled, `src/device/${entry}`, "src/device"));
    if (name === "lcd") continue;
    const code = await link(name, compiled);
    parts[name] = toParts(named(code, name));
    files[`${name}.js`] = whole(named(code, name));
    files[`${name}.min.js`] = cut(parts[name]);
    if (DRIVERS.includes(name)) drivers.push([name, code]);
  }
  files["parts.mjs"] =
    `/** @type {Record<string, string>} */\nexport default ${JSON.stringify(parts, null, 2)};\n`;
  return { ...files, ...collectionFiles(drivers) };
}
