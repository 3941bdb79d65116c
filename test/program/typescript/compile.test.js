import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { command } from "../../support/command.js";
import { folderWith, readProjectFile, ROOT } from "../../support/files.js";
import { LiveInterpreter } from "../../support/live-interpreter.js";
import { describe } from "../../support/suite.js";
import { modulesIn, upload, written } from "../../support/uploads.js";

const appIn = (files) => join(folderWith(files), Object.keys(files)[0]);

const DISPLAY_APP = {
  "app.ts": `import { ST7066U } from "espruino-lcd";
    import * as characters from "espruino-lcd/ST7066U";
    import type { Options } from "espruino-lcd/ST7066U";
    import "espruino-lcd/modules";
    import label, { count, bump, type Count } from "./util.js";
    const options: Options = { cols: 16, rows: 2 };
    I2C1.setup({ scl: D1, sda: D2 });
    bump();
    const lcd = ST7066U.connectI2C(I2C1, options);
    lcd.show([label(count as Count), typeof characters.connect]);`,
  "modules/util.ts": `export type Count = number;
    export let count: Count = 0;
    export function bump(by = 2): void { count += by; }
    export default (n: Count): string => \`count \${n}\`;`,
};

const COUNTER = "export let count = 0;\nexport function bump() { count++; }";

/** Each is the second line of an app. The manual quotes the words of the first group. */
const UNSUPPORTED = {
  "function* f() {}": "Espruino has no generators",
  "async function f() { for await (const a of []); }": "Espruino has no for await",
  "await 1;": "Espruino has no await outside a function",
  "a: for (;;) break a;": "Espruino has no labels",
  "switch (1) { default: case 1: }": "Espruino needs default to come last",
  "class A { #x = 1; }": "Espruino has no #names",
  "class A { accessor x = 1; }": "Espruino has no accessor fields",
  "class A { @bound f() {} }": "Espruino has no decorators",
  "class A extends Array {}": "Espruino has no subclasses of Array",
  "class B extends A { get x() { return super.x; } }": "Espruino has no super for getters",
  "function f() { return () => arguments; }": "Espruino has no arguments in an arrow function",
  "print({ get café() { return 1; } });": "a getter or setter whose name needs quotes",
  "new A(...b);": "Espruino has no spreading after new",
  "{ using a = open(); }": "Espruino has no using",
  'import("a");': "Espruino has no import()",
  "print(import.meta);": "Espruino has no import.meta",
  "print(1n);": "Espruino has no BigInt",
  "with (a) b;": "Espruino has no statement with",
  "print(/a/u);": "a pattern's flag other than g, i and m",
  'require("./lib/old");': "require does not find ./lib/old",
};
const MISTAKES = {
  "let a: = 1;": "SyntaxError: Type expected",
  "return;": "SyntaxError",
  "const a = 1; a++;": "TypeError: Cannot assign to 'a' because it is a constant",
  'import { count } from "./lib/counter"; count = 1;': "because it is an import",
  'import { cont } from "./lib/counter"; print(cont);': "counter.ts does not export cont",
  'import { a } from "./lib/old"; print(a);': "require does not find ./lib/old",
  'import "./lib/absent";': "there is no TypeScript or JavaScript file ./lib/absent",
};

describe("a TypeScript app", (test) => {
  test("is refused at its line for what a board cannot run", (start) => {
    const board = start();
    for (const [text, words] of Object.entries({ ...UNSUPPORTED, ...MISTAKES })) {
      const modules = { "lib/old.js": "exports.a = 1;", "lib/counter.ts": COUNTER };
      const file = appIn({ "app.ts": `type T = 1;\n${text}`, ...modules });
      const fits = (error) =>
        error.file === file && error.line === 2 && error.reason.includes(words);
      assert.throws(() => board.runFile(file), fits, text);
    }
    const manual = readProjectFile("docs/typescript.md");
    assert.deepEqual(
      Object.values(UNSUPPORTED).filter((words) => !manual.includes(words)),
      [],
    );
  });

  test.both("imports our modules and their types, and keeps its names global", (start) => {
    const board = start().runFile(appIn(DISPLAY_APP));
    assert.equal(board.ST7066U.text, "count 2\nfunction");
    assert.deepEqual(board.eval("[typeof lcd.print, typeof ST7066U]"), ["function", "object"]);
  });

  test.both("starts with its own onInit, and shows its names to its files", (start) => {
    const files = {
      "app.ts": 'import { show } from "./view"; const title = "T"; function onInit() { show(); }',
      "view.ts": `declare const title: string;
        function onInit() { print("private"); }
        export const show = () => print(JSON.stringify({ title }));`,
    };
    assert.deepEqual(start().runFile(appIn(files)).boot().console, ['{"title":"T"}']);
  });

  test.both("shares a joined file with the code before and after it", (start) => {
    const bumps = (path) => `import { bump, count } from "${path}"; bump(); print(count);`;
    for (const path of ["./counter", "./lib/counter"]) {
      const folder = folderWith({
        "setup.ts": bumps(path),
        "app.ts": bumps(path),
        [`${path}.ts`]: COUNTER,
      });
      const board = start().runFile(join(folder, "setup.ts")).runFile(join(folder, "app.ts"));
      assert.deepEqual(board.console, ["1", "2"]);
      if (path === "./counter") assert.equal(board.eval('require("counter").count'), 2);
    }
  });

  test("takes a stand-in for a file that it imports", (start) => {
    const files = {
      "app.ts": 'import { count } from "./counter"; print(count);',
      "counter.ts": COUNTER,
    };
    const given = start("", { modules: { counter: "exports.count = 7;" } });
    assert.deepEqual(given.runFile(appIn(files)).console, ["7"]);
    const cached = start('Modules.addCached("counter", "exports.count = 8;");');
    assert.deepEqual(cached.runFile(appIn(files)).console, ["8"]);
  });

  test("leaves out a file that goes into Storage, and overwrites none that it has joined", async () => {
    const app = appIn(DISPLAY_APP);
    assert.deepEqual(modulesIn((await written(app, { store: ["util"] })).text), ["lcd", "ST7066U"]);
    const file = appIn({
      "app.ts": 'import { bump } from "./counter"; bump();',
      "counter.ts": COUNTER,
    });
    assert.match(
      (await written(file, { store: ["counter"] })).text,
      /write\("counter"[^]*require\("counter"\)/,
    );
    await assert.rejects(
      written(file, { output: join(file, "../counter.ts") }),
      /this is an input file/,
    );
  });

  test("is refused where a file would go to the board twice", async () => {
    const uses = 'import { bump } from "./lib/counter"; bump();';
    const files = {
      "app.ts": `${uses} require("other");`,
      "other.ts": uses,
      "lib/counter.ts": COUNTER,
    };
    await assert.rejects(written(files), /counter\.ts: both .*app\.ts and .*other\.ts import this/);
  });

  test("is trimmed through every kind of import", async (start) => {
    const connects = {
      'import { connectI2C } from "ST7066U";': "connectI2C",
      'import driver from "ST7066U";': "driver.connectI2C",
      'import * as driver from "espruino-lcd/ST7066U";': "driver.connectI2C",
      'import { ST7066U as driver } from "espruino-lcd";': "driver.connectI2C",
      'import driver = require("espruino-lcd/ST7066U");': "driver.connectI2C",
      'import { connectI2C } from "./drivers";': "connectI2C",
    };
    const driverIn = ({ text }) => /^Modules\.addCached\("ST7066U".*/m.exec(text)[0];
    const plain = await written(
      { "app.js": 'require("ST7066U").connectI2C(I2C1).print("x");' },
      { trim: true },
    );
    for (const [line, connect] of Object.entries(connects)) {
      const files = {
        "app.ts": 'import { lcd } from "./lib/display"; lcd.print("x");',
        "lib/display.ts": `${line} I2C1.setup({}); export const lcd = ${connect}(I2C1);`,
        "lib/drivers.ts": 'export { connectI2C } from "ST7066U";',
      };
      const sent = await written(files, { trim: true });
      assert.equal(driverIn(sent), driverIn(plain), line);
      assert.equal(start(sent.text).ST7066U.text.trim(), "x");
    }
  });

  test("names its own line in a note of trimming", async () => {
    const files = {
      "app.ts": 'import "./lib/a";',
      "lib/a.ts": 'type T = 1;\n\nprint(require("ST7066U"));',
    };
    assert.match((await written(files, { trim: true })).notes[0], /passed on \(.*a\.ts:3\)/);
  });
});

describe("the line of an error in TypeScript", (test) => {
  const TYPES = "interface A {\n  a: 1;\n}\n";
  const FAULTS = {
    "after types": "const { a }: A = { a: 1 };\nmistake(a as number); // here",
    "in a long call": "const none: any = null;\nprint(\n  1,\n  none.x, // here\n  3,\n);",
    "in a hoisted function": "f();\nfunction f(n = 1) {\n  mistake(n); // here\n}",
    "in a method":
      "class B {\n  f() {\n    mistake(); // here\n  }\n}\nclass C extends B {}\nnew C().f();",
    "in a loop's closure":
      "for (const n of [1])\n  setTimeout(() => {\n    mistake(n); // here\n  }, 1);",
    "after an await": "async function f() {\n  await 1;\n  mistake(); // here\n}\nf();",
    "in a helper": "const none: any = undefined;\nprint([0, ...none]); // here",
    "of one's own class":
      'class Oops extends Error {}\nclass Worse extends Oops {}\nthrow new Worse("x"); // here',
    "in a driver":
      'import { connectI2C } from "ST7066U";\nI2C1.setup({});\nconnectI2C(I2C1).setCursor(0, 9); // here',
  };
  const lineOf = (text) => text.split("\n").findIndex((line) => line.endsWith("// here")) + 1;

  for (const [where, fault] of Object.entries(FAULTS))
    test.both(`is right ${where}`, (start) => {
      const text = TYPES + fault;
      const folder = folderWith({
        "app.ts": 'print(0);\nimport "./lib/part";',
        "lib/part.ts": text,
      });
      const run = () => start().runFile(join(folder, "app.ts")).advance(5);
      assert.throws(run, { file: join(folder, "lib/part.ts"), line: lineOf(text) });
    });

  test.both("is right in a module that JavaScript requires", (start) => {
    const text = `${TYPES}export function f() {\n  mistake(); // here\n}`;
    const folder = folderWith({ "app.js": 'require("part").f();', "part.ts": text });
    const run = () => start().runFile(join(folder, "app.js"));
    assert.throws(run, { file: join(folder, "part.ts"), line: lineOf(text) });
  });

  test.real("is right after an upload", async () => {
    const files = {
      "app.ts": 'print(0);\nimport "./lib/part";',
      "lib/part.ts": TYPES + FAULTS["in a method"],
    };
    await new LiveInterpreter().onPort((port) =>
      assert.rejects(upload(files, "--port", port), { stderr: /lib.part\.ts:6: .*ReferenceError/ }),
    );
  });

  test("is right in a stack that the app prints", async () => {
    const folder = folderWith({
      "app.ts": `${TYPES}function f() {\n  print(Error().stack);\n}\nf();`,
    });
    assert.match((await command(folder, "run", "app.ts")).stdout, /app\.ts:5\b[^]*app\.ts:7\b/);
  });
});

describe("the compiler", (test) => {
  test.needs("SLOW_TESTS")(
    "is started for TypeScript alone, outside the app's time, and lets the process end",
    () => {
      const folder = folderWith({
        "plain.js": 'require("ST7066U");',
        "mixed.js": 'print(require("counter").count);',
        "counter.ts": COUNTER,
        "check.mjs": `import { createRequire } from "node:module";
        import { Board } from ${JSON.stringify(new URL("dist/host/sim.js", `file://${ROOT}`))};
        let threads = 0;
        process.on("worker", () => threads++);
        for (const app of ["plain.js", "mixed.js"]) {
          const { console: lines } = new Board({ timeout: 400 }).runFile(app);
          await new Promise(setImmediate);
          const loaded = Object.keys(createRequire(import.meta.url).cache);
          console.log(threads, loaded.some((path) => /typescript|rollup/.test(path)), ...lines);
        }`,
      });
      const { stdout, stderr } = spawnSync(process.execPath, ["check.mjs"], {
        cwd: folder,
        encoding: "utf8",
      });
      assert.equal(stdout + stderr, "0 false\n1 false 0\n");
    },
  );
});
