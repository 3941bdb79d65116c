import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { CLI, cli, folderWith, readProjectFile } from "../support/files.js";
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
  test.both("draws the displays in use as plain text, after the given time", (_, engine) => {
    const { status, stdout } = cli(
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

  test("writes JSON, a trace and a PNG", () => {
    const folder = folderWith({ "app.js": COUNTER });
    const report = JSON.parse(cli(folder, "run", "app.js", "--json", "--png", "out.png").stdout);
    assert.deepEqual(
      [report.console, report.violations, report.displays[2].lines[0].trim()],
      [["ready"], [], "10°C"],
    );
    assert.ok(PNG.sync.read(readFileSync(`${folder}/out.png`)).width > 500);
    assert.match(
      cli(folder, "run", "app.js", "--trace").stdout,
      /^\d+\.\d+ ms {2}ST7066U: 01 clear display$/m,
    );
  });

  test("warns of a bus that was never set up", () => {
    const folder = folderWith({
      "bare.js": CONNECT,
      "ready.js": `I2C1.setup({ scl: D1, sda: D2 }); ${CONNECT}`,
    });
    assert.match(cli(folder, "run", "bare.js").stderr, /I2C1 was used before setup/);
    assert.equal(cli(folder, "run", "ready.js").stderr, "");
  });

  test("has help and a version", () => {
    assert.match(cli(".", "run", "--help").stdout, /--wiring[^]*--watch/);
    for (const args of [["--version"], ["run", "--version"]])
      assert.equal(
        cli(".", ...args).stdout.trim(),
        JSON.parse(readProjectFile("package.json")).version,
      );
  });

  test.both("reports an error with its file and line", (_, engine) => {
    const folder = folderWith({ "app.js": `${CONNECT}\nlcd.setCursor(16, 0);` });
    assertFails(
      cli(folder, "run", "app.js", "--engine", engine),
      /app\.js:3: Error: ST7066U: x must be/,
    );
  });

  test("reports a violation with its time and the limit", () => {
    const folder = folderWith({
      "app.js": 'I2C1.setup({ bitrate: 1e6 }); require("ST7548").connect(I2C1);',
    });
    assertFails(
      cli(folder, "run", "app.js"),
      /violation at 0\.0090 ms {2}ST7548: a clock of 1000 kHz; the limit is 400 kHz/,
    );
  });

  test("stops an app that never returns", () => {
    const folder = folderWith({ "app.js": "setTimeout(function () { for (;;); }, 5);" });
    assertFails(
      cli(folder, "run", "app.js", "--timeout", "200ms"),
      /app\.js: the app ran for 0\.2 s without returning/,
    );
  });

  test("names what is wrong with its input, and overwrites none of it", () => {
    const clash = { displays: [{ controller: "AiP16C22" }, { controller: "ST7548", address: 63 }] };
    const folder = folderWith({
      "app.js": COUNTER,
      "clash.json": JSON.stringify(clash),
      "bad.json": "{ displays",
    });
    assertFails(
      cli(folder, "run", "app.js", "--wiring", "clash.json"),
      /clash\.json: .* both at address 0x3F/,
    );
    assertFails(cli(folder, "run", "app.js", "--wiring", "bad.json"), /bad\.json: not JSON/);
    assertFails(cli(folder, "run", "absent.js"), /absent\.js: no such file/);
    assertFails(cli(folder, "run", "app.js", "--time", "soon"), /such as 500ms/);
    assertFails(cli(folder, "run", "app.js", "--png", "./app.js"), /is an input file/);
    assert.equal(readFileSync(`${folder}/app.js`, "utf8"), COUNTER);
  });

  test("redraws while it watches, and outlives a mistake", async () => {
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
    } finally {
      await chunks.return();
      child.kill();
    }
    assert.deepEqual(await once(child, "exit"), [0, null]);
  });
});
