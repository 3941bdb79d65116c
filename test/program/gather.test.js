import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { command } from "../support/command.js";
import { folderWith, readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";
import { written } from "../support/uploads.js";

const { gatherProgram } = await importSource("program/gather");

/** As the page does it, with no files and no compiler. */
function gather(files, options) {
  const find = (name) => {
    const file = `${name}.js`;
    if (file in files) return { name, file, text: files[file], ours: false };
    if (name === "ST7066U")
      return { name, file, text: readProjectFile(`dist/${name}.min.js`), ours: true };
  };
  const [[file, text]] = Object.entries(files);
  return gatherProgram({ file, text }, { find, ...options });
}

const UNPARSABLE = {
  "var [a] = [1];": /destructuring/,
  "function f(a = 1) {}": /a default value/,
  "print(global?.a);": /the operator \?\./,
  "async function f() {}": /async and await/,
  "var m = { A: Object }; class B extends m.A {}": /extends with more than a plain name/,
  "class A { static {} }": /a static block/,
  "print(/a/s);": /a pattern's flag/,
  "var menu = { Öl: 1 };": /letters beyond ASCII/,
  "var größe = 1;": /letters beyond ASCII/,
  "print(global.größe);": /letters beyond ASCII/,
  'print({ get "a b"() {} });': /whose name needs quotes/,
  "var of = 1;": /a variable named of/,
  "out: for (;;) break out;": /no labels/,
  "switch (2) { default: break; case 1: }": /default to come last/,
};

/** Each leaves a function in `f`, which a board and Node do not agree on. */
const LATE_CLOSURES = [
  "for (let n = 0; n < 2; n++) f = f || (() => n);",
  "for (const n of [0, 1]) { f = f || function () { return n; }; }",
  "for (const n in [0, 1]) [1].forEach(() => (f = f || (() => +n)));",
];
const SOUND_CLOSURES = [
  "for (let n = 0; n < 2; n++) { const own = n; f = f || (() => own); }",
  "for (const n of [0, 1]) f = f || ((n) => () => n)(n);",
  "for (const n of [0, 1]) [1].forEach(() => { const m = n; f = f || (() => m); });",
  "for (const n of [0, 1]) f = f || (() => ({ n: 0 }).n);",
];

describe("JavaScript on its way to a board", (test) => {
  test("is refused with its line where Espruino cannot parse it, in a module too", async () => {
    for (const [code, reason] of Object.entries(UNPARSABLE)) {
      await assert.rejects(gather({ "app.js": `\n${code}` }), { file: "app.js", line: 2, reason });
      await assert.rejects(gather({ "app.js": 'require("a");', "a.js": code }), {
        file: "a.js",
        line: 1,
        reason,
      });
    }
  });

  test.real("is refused for nothing that the interpreter takes", (start) => {
    for (const code of Object.keys(UNPARSABLE))
      assert.throws(() => start(code), { name: "AppError" }, code);
  });

  test("is refused by run as by upload, though a set-up is not", async () => {
    const folder = folderWith({ "bad.js": "\nvar { a } = { a: 1 };", "good.js": "print(a);" });
    for (const args of [["run"], ["upload", "-o", "out.js"]]) {
      const { status, stderr } = await command(folder, ...args, "bad.js");
      assert.match(stderr, /bad\.js:2: the app uses destructuring, which Espruino lacks/);
      assert.equal(status, 1);
    }
    assert.equal((await command(folder, "run", "good.js", "--setup", "bad.js")).status, 0);
  });

  test("gets a warning for a function that outlives its turn of a loop", async (start) => {
    for (const code of LATE_CLOSURES) {
      const { warnings } = await gather({ "app.js": `var f;\n${code}` });
      assert.deepEqual(
        warnings.map(({ line }) => line),
        [2],
        code,
      );
      assert.match(warnings[0].message, /sees the last value of the loop's n/);
      assert.deepEqual(start(`var f;\n${code}`).warnings, warnings);
    }
    for (const code of SOUND_CLOSURES)
      assert.deepEqual((await gather({ "app.js": code })).warnings, [], code);
    const { notes } = await written({ "app.js": `var f;\n${LATE_CLOSURES[0]}` });
    assert.match(notes[0], /app\.js:2: warning: on a board this function sees/);
  });

  test.real("gets that warning just where the interpreter differs", (start) => {
    const first = (code) => start(`var f; ${code}`).eval("f()");
    for (const code of LATE_CLOSURES) assert.notEqual(first(code), 0, code);
    for (const code of SOUND_CLOSURES) assert.equal(first(code), 0, code);
  });

  test.both(
    "keeps the semicolon of a last return when minified, and is told of one that it lacks",
    async (start) => {
      const app = (end) => ({ "app.js": `function f(a) { print(a); if (a) return${end} }\nf(1);` });
      assert.deepEqual(start((await gather(app(";"), { minifyApp: true })).app.text).console, [
        "1",
      ]);
      assert.match((await gather(app(""))).warnings[0].message, /ends in return with no semicolon/);
    },
  );

  test("is told of plain JavaScript that a board misreads", async () => {
    const told = async (code) =>
      (await gather({ "app.js": `var i = 4, o = {};\n${code}` })).warnings.map(
        ({ line, message }) => `${line}: ${message}`,
      );
    assert.match(`${await told("print(i++ / 2);")}`, /^2: .* write \(i\+\+\) in brackets$/);
    assert.match(`${await told("class A { static get n() {} }")}`, /^2: .* runs only once/);
    assert.match(`${await told("(o.f)();")}`, /^2: .* called without its object/);
    assert.deepEqual(await told("(i++) / 2; i++ // next\n;(o).f(); (o || i).f(); (0, o.f)();"), []);
  });

  test("has all its missing modules named, and those whose names are computed", async () => {
    const files = {
      "app.js": 'require("a"); require("Storage"); require("b");\nrequire(c);',
      "a.js": 'require("d");',
    };
    await assert.rejects(gather(files), { names: ["b", "d"], message: /^Modules b, d not found/ });
    const { missing, warnings } = await gather(files, { allowMissing: true });
    assert.deepEqual([missing, warnings.map(({ line }) => line)], [["b", "d"], [2]]);
  });

  test("runs with modules that require in a circle, and is told that it cannot be sent", async () => {
    const folder = folderWith({
      "app.js": 'require("a");',
      "a.js": 'require("b");',
      "b.js": 'require("a");',
    });
    assert.match(
      (await command(folder, "run", "app.js")).stderr,
      /upload will refuse .* in a circle: a, b/,
    );
  });

  test("is all that goes there without a compiler", () =>
    assert.rejects(gather({ "app.ts": "let a: number;" }), {
      file: "app.ts",
      reason: /this is TypeScript/,
    }));

  test("is trimmed with its set-up, and told where that adds to the upload", async () => {
    const files = { "app.js": 'var lcd = require("ST7066U").connectI2C(I2C1); lcd.print("a");' };
    const withSetup = (text) => gather(files, { trim: true, setup: { file: "setup.js", text } });
    const alone = await gather(files, { trim: true });
    const idle = await withSetup("var sensor = { read: function () { return 1; } };");
    assert.deepEqual([idle.trimmed, idle.notes], [alone.trimmed, []]);
    const busy = await withSetup("setTimeout(function () { lcd.createChar(0, [1]); }, 5);");
    assert.deepEqual(
      [alone, busy].map(({ trimmed }) => /createChar/.test(trimmed.get("ST7066U"))),
      [false, true],
    );
    assert.match(busy.notes.join(), /^setup\.js needs more of ST7066U than the app does.*--keep$/);
  });

  test("keeps an option that only its set-up gives", async () => {
    const folder = folderWith({
      "app.js":
        'I2C1.setup({}); var lcd = require("AiP16C22").connect(I2C1, { glass: require("my-glass") }); lcd.print(1);',
      "setup.js": "setTimeout(function () { lcd.print(5, { zeros: true }); }, 5);",
      "glass.csv":
        "SEG,COM0,COM1,COM2,COM3\n0,1a,1b,1c,1d\n1,1e,1f,1g,\n2,2a,2b,2c,2d\n3,2e,2f,2g,\n",
    });
    assert.equal((await command(folder, "glass", "glass.csv", "-o", "my-glass.js")).status, 0);
    const run = (...flags) =>
      command(folder, "run", "app.js", "--setup", "setup.js", "--json", ...flags);
    const { stdout } = await run("--trim");
    assert.match(stdout, /"05"/);
    assert.deepEqual(JSON.parse(stdout).displays, JSON.parse((await run()).stdout).displays);
  });
});
