import assert from "node:assert/strict";
import { PNG } from "pngjs";
import { findSamples } from "../../build/playground-contents.mjs";
import { toPNG } from "../../dist/host/sim.js";
import { describe } from "../support/suite.js";
import { inBrowser } from "./support/browser.js";
import { servedPage } from "./support/server.js";
import { until } from "./support/user.js";

const SETUP = "I2C1.setup({ scl: D1, sda: D2 });\n";
const LCD = `${SETUP}var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });\n`;
/** Where the glass of a lone display lies in the command's picture. */
const GLASS_CORNER = [30, 52];

/** Apps that lean on what a worker does otherwise than Node. */
const ENGINE_APP = `"use strict";
  var name = 1, location = "hall", close = 2;
  const unit = "°C Ω", Map = "#.#";
  function Set() {}
  Object.prototype.describe = function () { return Object.keys(this).join(); };
  setTimeout(function () { ${LCD}lcd.print(Map); for (var key in lcd) if (key == "describe") print(key); });
  print(name, location, close, typeof fetch, typeof postMessage, "abc".indexOf("cd"));
  setTimeout("print(unit)", 1);
  setTimeout(function () { Promise.resolve("job").then(print); }, 2);
  setTimeout(print, 2, "timer");
  Promise.all([1, new Promise(function (resolve) { setTimeout(resolve, 3, 2); })])
    .then(function (both) { throw both; })
    .catch(print)
    .then(function () { print("end"); });
  E.on("init", function () { print("init"); });
  function onInit() { print("onInit"); }`;

/** With a clock that the test can put forward. */
async function crashedBefore(page) {
  await page.clock.install();
  await page.addInitScript('localStorage["espruino-lcd:starting"] = "yes"');
}

describe("an app in the playground", (test) => {
  inBrowser(test, "can start from each sample", async (play) => {
    const titles = findSamples().flatMap(({ title, app }) => (app ? title : []));
    assert.ok(["weather", "ST7548", "AiP16C22", "ST7066U"].every((name) => titles.includes(name)));
    await play.choose("Empty");
    await play.sees("#displays", "no display yet");
    for (const title of titles) {
      // What then shows is the next sample's.
      await play.page.evaluate(
        'document.getElementById("stop").click(); displays.classList.add("stale")',
      );
      await play.choose(title);
      await play.sees("#displays:not(.stale) canvas, .remark.error");
      assert.deepEqual(await play.texts(".remark:is(.error, .warning, .violation)"), [], title);
    }
  });

  inBrowser(
    test,
    "starts as it is typed, with the pixels of the command's picture",
    async (play, start) => {
      const app = `${SETUP}require("ST7548").connect(I2C1).drawString("Hi").fillCircle(60, 30, 9)`;
      await play.choose("Empty");
      await play.write(app);
      await play.page.keyboard.type(".flip(); print(7);");
      await play.sees(".remark.print", "7");
      await play.shows("ST7548");
      const seen = PNG.sync.read(await play.pixels("#displays canvas"));
      const expected = new PNG({ width: seen.width, height: seen.height });
      const whole = PNG.sync.read(toPNG(start(`${app}.flip();`).activeDisplays));
      PNG.bitblt(whole, expected, ...GLASS_CORNER, seen.width, seen.height);
      assert.ok(seen.width > 490 && seen.data.equals(expected.data));
    },
  );

  inBrowser(test, "can use the add-ons, also in the copied text", async (play, start) => {
    await play.run(`${SETUP}var options = { cols: 16, rows: 2, rom: "A00" };
      require("ST7066U-mcp23008").connect(I2C1, options).print("Adafruit");
      var lcd = require("AiP31068").connect(I2C1, options);
      require("ST7066U-letters").use(lcd);
      lcd.print("Żółć");`);
    const expected = ["Adafruit", "Żółć"];
    for (const text of expected) await play.shows(text);
    await play.press("#copy");
    await play.sees("#upload-status", "Copied");
    const { activeDisplays } = start(await play.page.inputValue("#upload-text"));
    assert.deepEqual(activeDisplays.map(({ text }) => text.trim()).sort(), expected);
  });

  inBrowser(test, "hears the button, the slider and the prompt", async (play) => {
    const { page } = play;
    await play.choose("st7066u-button");
    await play.shows("21°C");
    await page.getByLabel("Temperature", { exact: true }).fill("-5");
    await play.button("BTN").click();
    await play.shows("23°F");
    await play.button("BTN").press("Space");
    await play.shows("-5°C");
    await play.enter("nothing()");
    await play.enter("[inFahrenheit, digitalRead(BTN)]");
    await play.sees(".remark.error", "nothing is not defined");
    await play.sees(".remark.value", "[false,0]");
    assert.equal((await play.texts(".remark.print")).length, 2);

    await play.enter('setInterval(function () { if (BTN.read()) print("polled"); }, 90)');
    await play.button("BTN").dispatchEvent("click");
    await play.sees(".remark.print", "polled");
  });

  inBrowser(test, "prints what it prints under Node, and blinks", async (play, start) => {
    await play.run(ENGINE_APP);
    await play.sees(".remark.print", "end");
    assert.deepEqual(
      await play.texts(".remark.print"),
      start(ENGINE_APP).boot().advance(500).console,
    );

    await play.run(`${SETUP}var lcd = require("AiP16C22").connect(I2C1);
      lcd.setSegment(0, 0, true); lcd.blink(2);`);
    await play.shows("blinks at 2 Hz");
    const first = await play.pixels("#displays canvas");
    await until("a blink", async () => !first.equals(await play.pixels("#displays canvas")));
  });

  inBrowser(test, "has its errors and warnings marked, and its violations shown", async (play) => {
    await play.run(`${LCD}lcd.print(“a”);\n`);
    await play.sees(".remark.error", "line 3 SyntaxError: Unexpected character '“'");
    assert.deepEqual(await play.marked("error"), ["lcd.print(“a”);"]);

    await play.run(`${LCD}require("AiP16C22").connect(I2C1, { bais: 2 });
      I2C1.writeTo(0x3f, 0xff); print("later");
      setTimeout(function () { Promise.resolve().then(function () {\nlcd.setCursor(0, 9);\n}); }, 50);`);
    await play.sees(".remark.error", "line 6");
    await play.sees(".remark.warning", 'did you mean "bias"?');
    await play.sees(".remark.violation:has(+ .print)", "undefined command FF");
    assert.deepEqual(await play.marked("error"), ["lcd.setCursor(0, 9);"]);
    assert.match(String(await play.marked("warning")), /^require.*bais.*;$/);

    await play.run(`${LCD}lcd.print("mended");`);
    await play.shows("mended");
    assert.deepEqual(await play.texts(".cm-lintRange, #console .remark"), []);
  });

  inBrowser(
    test,
    "gets a button for each watched pin, and a slider for each analog one",
    async (play) => {
      const { page } = play;
      await play.run(`pinMode(D30, "input_pullup");
      setWatch(function (e) { print("D30", e.state, analogRead(D28)); }, D30, { repeat: true });
      setWatch(function (e) { print("held", e.time - e.lastTime > 0.5); }, BTN, { edge: "falling" });
      var ticks = 0;
      setInterval(function () { if (BTN.read() && ++ticks == 7) print("still down"); }, 100);`);
      await play.sees("#inputs", "D30");
      assert.deepEqual(await play.texts("#inputs > *"), ["D30", "BTN"]);
      await play.button("D30").hover();
      await page.mouse.down();
      await play.sees(".remark.print", "D30 false 0.5");
      await page.getByLabel("D28").fill("0.25");
      await play.enter("analogRead(D28)");
      await page.mouse.up();
      await play.sees(".remark.print", "D30 true 0.25");

      await play.button("BTN").hover();
      await page.mouse.down();
      await play.sees(".remark.print", "still down");
      await page.mouse.up();
      await play.sees(".remark.print", "held true");
    },
  );

  inBrowser(
    test,
    "lacks what a board lacks, and is told what only the simulator does",
    async (play) => {
      for (const [app, expected] of [
        ["var log = [];\nfor (;;) log.push(1);", /line 2 .*a board would have run out of memory/],
        ['require("HD44780");', /no module HD44780. Write require\("ST7066U"\)/],
        ["new Set();", /line 1 .*Espruino has no Set/],
        ["outer: for (;;) break outer;", /line 1 .*Espruino has no labels/],
        [
          'require("Wifi");',
          /line 1 Wifi is a part of some boards.*setup.js can stand in for it.$/,
        ],
      ]) {
        await play.run(app);
        await play.sees(".remark.error", expected);
      }
    },
  );

  inBrowser(test, "cannot flood the page", async (play) => {
    await play.run(
      'var n = 0; function flood() { do print(++n); while (n % 1000); } print("ready");',
    );
    await play.sees(".remark.print", "ready");
    for (const last of ["1000", "2000"]) {
      await play.enter("flood()");
      await play.sees(".remark.print:nth-last-child(2)", last);
    }
    await play.sees(".remark.note", /\d+ lines are left out/);
    assert.equal((await play.texts("#console .remark")).length, 500);
    await play.press("#revert");
  });

  inBrowser(
    test,
    "is held back after a crash, and stopped in an endless loop, with its line where there is one",
    async (play) => {
      await play.sees(".remark.note", "The page was ended while this app started");
      await play.run(`setWatch(function () {
        for (var n = 0; n < 2; n++) print("before");
        while (true) {}
      }, BTN);`);
      await play.button("BTN").press("Enter");
      await play.sees(".remark.error", /^error line 3 .*look for an endless loop/);
      assert.deepEqual(await play.texts(".remark.print"), ["before", "before"]);

      await play.run('print("stuck"); /^(a+)+$/.test("a".repeat(99) + "b");');
      await play.sees(".remark.print", "stuck");
      await play.page.clock.fastForward(9000);
      await play.sees(".remark.error", /^error the app ran for 9 s/);
      await play.run(`${LCD}lcd.print("alive");`);
      await play.shows("alive");
    },
    { own: { url: servedPage, before: crashedBefore } },
  );
});
