import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { command } from "../support/command.js";
import { CLI, folderWith, readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

const CONNECT =
  'var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });\n';
const COUNTER = `${CONNECT}var n = 0; setInterval(function () { lcd.show(++n + "°C"); }, 100); console.log("ready");`;

function assertFails({ status, stderr }, message) {
  assert.equal(status, 1);
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^\s+at /m);
}

describe("espruino-lcd run", (test) => {
  test.both("draws the displays in use as plain text, after the given time", async (_, engine) => {
    const { status, stdout } = await command(
      folderWith({ "app.js": COUNTER }),
      "run",
      "app.js",
      "--time",
      "550ms",
      "--engine",
      engine,
    );
    assert.equal(status, 0);
    assert.equal(
      stdout,
      "ready\nST7066U\n┌────────────────┐\n│5°C             │\n│                │\n└────────────────┘\n",
    );
  });

  test("writes JSON, a trace and a PNG", async () => {
    const folder = folderWith({ "app.js": COUNTER });
    const report = JSON.parse(
      (await command(folder, "run", "app.js", "--json", "--png", "out.png")).stdout,
    );
    assert.deepEqual(
      [report.console, report.violations, report.displays[2].lines[0].trim()],
      [["ready"], [], "10°C"],
    );
    assert.ok(PNG.sync.read(readFileSync(`${folder}/out.png`)).width > 500);
    assert.match(
      (await command(folder, "run", "app.js", "--trace")).stdout,
      /^\d+\.\d+ ms {2}ST7066U: 01 clear display$/m,
    );
  });

  test("says what it assumed, and warns with the line, also in JSON", async () => {
    const folder = folderWith({
      "app.js": '\nrequire("ST7066U").connectI2C(I2C1, 0x3f, { cols: 20, rows: 4 });',
      "wiring.json": '{ "displays": [{ "controller": "ST7066U", "address": 63 }] }',
    });
    const { status, stdout, stderr } = await command(folder, "run", "app.js", "--json");
    const message = "I2C1 was used before setup({scl, sda}); a board would send nothing";
    assert.deepEqual(
      [status, JSON.parse(stdout).warnings],
      [0, [{ message, file: "app.js", line: 2 }]],
    );
    assert.deepEqual(stderr.split("\n"), [
      `espruino-lcd: app.js:2: warning: ${message}`,
      "espruino-lcd: assumed ST7066U (20x4, ROM 0B, at 0x3F on I2C1); only a wiring file can show a mismatch",
      "",
    ]);
    assert.doesNotMatch(
      (await command(folder, "run", "app.js", "-w", "wiring.json")).stderr,
      /assumed/,
    );
  });

  test("starts an app that waits for a power-up, and any app with --boot", async () => {
    const folder = folderWith({
      "waits.js": `function onInit() { ${CONNECT} lcd.print("booted"); }`,
      "listens.js": `${CONNECT} E.on("init", function () { lcd.print("booted"); });`,
      "runs.js": `${CONNECT} lcd.print("up"); function onInit() { lcd.print("booted"); }`,
    });
    const waits = await command(folder, "run", "waits.js");
    const listens = await command(folder, "run", "listens.js");
    const runs = await command(folder, "run", "runs.js");
    const forced = await command(folder, "run", "runs.js", "--boot");
    assert.deepEqual(
      [waits, listens, runs, forced].map(({ stdout }) => stdout.includes("booted")),
      [true, true, false, true],
    );
    assert.match(waits.stderr, /started as a power-up would/);
    assert.match(runs.stderr, /--boot runs it/);
  });

  test("runs a set-up first, and presses buttons at their times", async () => {
    const folder = folderWith({
      "setup.js": "function say(e) { print(e.pin + '', e.state, Math.round(1000 * e.time)); }",
      "app.js": `pinMode(D2, "input_pullup");
        [BTN, D2].forEach(function (pin) { setWatch(say, pin, { repeat: true, edge: "both" }); });`,
    });
    const presses = ["D2@3s", "BTN@2s", "BTN@2040ms"].flatMap((press) => ["--press", press]);
    const { stdout } = await command(
      folder,
      "run",
      "app.js",
      "--setup",
      "setup.js",
      "--json",
      ...presses,
    );
    assert.deepEqual(
      JSON.parse(stdout).console.map((line) => line.replaceAll('"', "")),
      [
        "BTN1 true 2000",
        "BTN1 false 2020",
        "BTN1 true 2040",
        "BTN1 false 2140",
        "D2 false 3000",
        "D2 true 3100",
      ],
    );
    assertFails(await command(folder, "run", "app.js", "--press", "KNOB@1s"), /KNOB is not a pin/);
    assertFails(
      await command(folder, "run", "app.js", "-t", "1s", ...presses),
      /after the end of --time/,
    );
  });

  test("holds a button for as long as asked, and runs on after its release", async () => {
    const folder = folderWith({
      "app.js": `setWatch(function (e) { print(e.state, Math.round(1000 * e.time)); }, BTN,
        { repeat: true, edge: "both" });`,
    });
    const pressing = (...presses) =>
      command(folder, "run", "app.js", "--json", ...presses.flatMap((each) => ["--press", each]));
    const { stdout } = await pressing("BTN@2s+1.5s", "BTN@3.5s+20ms");
    assert.deepEqual(JSON.parse(stdout).console, [
      "true 2000",
      "false 3500",
      "true 3500",
      "false 3520",
    ]);
    assertFails(await pressing("BTN@2s+1.5s", "BTN@3s"), /at 3 s comes while the one at 2 s/);
    assertFails(await pressing("BTN@2s+0s"), /longer than 0 s/);
    assertFails(await pressing("BTN@2s+long"), /Give a length of time/);
  });

  test("refuses a picture's path before the run, and keeps all that it read", async () => {
    const files = {
      "app.js": 'print("ran"); require("util"); function never() { require("later"); }',
      "later.js": "exports.c = 1;",
      "util.js": "exports.a = 1;",
      "setup.js": "var b;",
      "wiring.json": '{ "displays": [{ "controller": "AiP16C22", "glass": "glass.csv" }] }',
      "glass.csv": "SEG,COM0,COM1,COM2,COM3\n0,1a,1b,1c,1d\n1,1e,1f,1g,1dp\n",
    };
    const folder = folderWith(files);
    symlinkSync("app.js", `${folder}/link.png`);
    const inputs = ["app.js", "--setup", "setup.js", "--wiring", "wiring.json"];
    const refusals = {
      "absent/a.png": /no such file/,
      ".": /directory/,
      "util.js": /input file/,
      "later.js": /input file/,
      "setup.js": /input file/,
      "wiring.json": /input file/,
      "glass.csv": /input file/,
      "link.png": /input file/,
    };
    for (const [png, message] of Object.entries(refusals)) {
      const result = await command(folder, "run", ...inputs, "--png", png);
      assertFails(result, message);
      assert.equal(result.stdout, "");
    }
    for (const [name, text] of Object.entries(files))
      assert.equal(readFileSync(`${folder}/${name}`, "utf8"), text);
  });

  test.both(
    "runs on trimmed modules, and says when a set-up needs more of them",
    async (_, engine) => {
      const folder = folderWith({
        "app.js": `I2C1.setup({}); ${CONNECT.replace('("ST7066U")', '("lcd").ST7066U')} lcd.print("5°C");`,
        "setup.js": "setTimeout(function () { lcd.home(); lcd.print(7);\nlcd.on(); }, 5);",
      });
      const flags = ["--trim", "--keep", "home", "--setup", "setup.js", "--engine", engine];
      const result = await command(folder, "run", "app.js", ...flags);
      assert.match(result.stdout, /│7°C +│/);
      assert.equal(result.status, 0);
      assert.match(result.stderr, /setup\.js needs more of ST7066U .* --keep/);
    },
  );

  test("with --trim, keeps a set-up's driver, and reports a syntax error as usual", async () => {
    const folder = folderWith({
      "app.js": 'require("lcd").ST7066U;',
      "setup.js": 'require("lcd").ST7548.connect(I2C1);',
      "uses-broken.js": 'function never() { require("broken"); }',
      "broken.js": "\nvar a = );",
    });
    const run = (...args) => command(folder, "run", "--trim", ...args);
    assert.equal((await run("app.js", "--setup", "setup.js")).status, 0);
    const { error } = JSON.parse((await run("uses-broken.js", "--json")).stdout);
    assert.match(`${error.file}:${error.line} ${error.message}`, /broken\.js:2 SyntaxError/);
    assertFails(await run("uses-broken.js", "--png", "broken.js"), /is an input file/);
  });

  test("lets no control character out", async () => {
    const text = "\x9b2J\x1b[H\x7f\u202e";
    const folder = folderWith({ "app.js": `print("${text}"); throw Error("${text}");` });
    const plain = await command(folder, "run", "app.js");
    const json = await command(folder, "run", "app.js", "--json");
    const flag = await command(folder, "run", "app.js", "--time", text);
    for (const { stdout, stderr } of [plain, json, flag])
      assert.match(stdout + stderr, /^[\n -~]+2J[\n -~]+$/);
    assert.deepEqual(JSON.parse(json.stdout).console, [text]);
  });

  test("has help and a version", async () => {
    assert.match((await command(".", "run", "--help")).stdout, /--wiring[^]*--watch/);
    for (const args of [["--version"], ["run", "--version"]])
      assert.equal(
        (await command(".", ...args)).stdout.trim(),
        JSON.parse(readProjectFile("package.json")).version,
      );
  });

  test.both("reports an error with its file and line", async (_, engine) => {
    const folder = folderWith({ "app.js": `${CONNECT}\nlcd.setCursor(16, 0);` });
    assertFails(
      await command(folder, "run", "app.js", "--engine", engine),
      /app\.js:3: Error: ST7066U: x must be/,
    );
  });

  test.both("says what to do where the simulator lacks what the app needs", async (_, engine) => {
    const hints = {
      'require("DS18B20");': /not found.*\n.*no module is fetched.*--modules/,
      'require("probe").connect();': /probe\.js:1: .*\n.*--setup can stand in for a sensor/,
      "I2C1.setup({}); I2C1.writeTo(0x76, 1);": /--setup can stand in for a sensor/,
      "Pixl.menu();": /has no Pixl; --setup/,
      "absent();": /^.*absent.*\n$/,
    };
    const probe = 'exports.connect = function () { throw Error("No probe found"); };';
    for (const [app, hint] of Object.entries(hints)) {
      const folder = folderWith({ "app.js": app, "probe.js": probe });
      assertFails(await command(folder, "run", "app.js", "--engine", engine), hint);
    }
  });

  test("reports a violation with its time and the limit", async () => {
    const folder = folderWith({
      "app.js": 'I2C1.setup({ bitrate: 1e6 }); require("ST7548").connect(I2C1);',
    });
    assertFails(
      await command(folder, "run", "app.js"),
      /violation at 0\.0090 ms {2}ST7548: a clock of 1000 kHz; the limit is 400 kHz/,
    );
  });

  test("stops an app that never returns", async () => {
    const folder = folderWith({ "app.js": "setTimeout(function () { for (;;); }, 5);" });
    assertFails(
      await command(folder, "run", "app.js", "--timeout", "200ms"),
      /app\.js:1: the app ran for 0\.2 s without returning/,
    );
  });

  test("names what is wrong with its input, and overwrites none of it", async () => {
    const clash = { displays: [{ controller: "AiP16C22" }, { controller: "ST7548", address: 63 }] };
    const folder = folderWith({
      "app.js": COUNTER,
      "clash.json": JSON.stringify(clash),
      "bad.json": "{ displays",
    });
    assertFails(
      await command(folder, "run", "app.js", "--wiring", "clash.json"),
      /clash\.json: .* both at address 0x3F/,
    );
    assertFails(
      await command(folder, "run", "app.js", "--wiring", "bad.json"),
      /bad\.json:1: not JSON/,
    );
    assertFails(await command(folder, "run", "absent.js"), /absent\.js: no such file/);
    assertFails(await command(folder, "run", "app.js", "--time", "soon"), /such as 500ms/);
    assertFails(await command(folder, "run", "app.js", "--png", "./app.js"), /is an input file/);
    assert.equal(readFileSync(`${folder}/app.js`, "utf8"), COUNTER);
  });

  test("redraws while it watches, outlives a mistake, and notices a new module", async () => {
    const cwd = folderWith({ "app.js": COUNTER });
    const child = spawn(process.execPath, [CLI, "run", "app.js", "--watch"], { cwd });
    const chunks = on(child.stdout.setEncoding("utf8"), "data", {
      signal: AbortSignal.timeout(30_000),
    });
    const until = async (pattern) => {
      for (let seen = ""; !pattern.test(seen);) seen += (await chunks.next()).value[0];
    };
    try {
      await until(/│3°C/);
      writeFileSync(`${cwd}/app.js`, "\nmistake();");
      await until(/app\.js:2: ReferenceError/);
      writeFileSync(`${cwd}/app.js`, `${CONNECT} lcd.print("again");`);
      await until(/│again/);
      writeFileSync(`${cwd}/app.js`, `${CONNECT} lcd.print(require("later"));`);
      await until(/later not found/);
      writeFileSync(`${cwd}/later.js`, 'module.exports = "at last";');
      await until(/│at last/);
    } finally {
      await chunks.return();
      child.kill();
    }
    assert.deepEqual(await once(child, "exit"), [0, null]);
  });
});
