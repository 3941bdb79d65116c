import assert from "node:assert/strict";
import { PNG } from "pngjs";
import { toPNG } from "../../dist/host/sim.js";
import { describe } from "../support/suite.js";
import { inBrowser } from "./browser.js";
import { servedPage } from "./server.js";

const SETUP = "I2C1.setup({ scl: D1, sda: D2 });\n";
const LCD = `${SETUP}var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });\n`;
/** Where the glass of a lone display lies in the command's picture. */
const GLASS_CORNER = [30, 52];

/** Apps that lean on what a worker does otherwise than Node. */
const ENGINE_APP = `"use strict";
  var name = 1, location = "hall", close = 2;
  const unit = "°C Ω";
  print(name, location, close, typeof fetch, typeof postMessage, "abc".indexOf("cd"));
  setTimeout("print(unit)", 1);
  setTimeout(function () { Promise.resolve("job").then(print); }, 2);
  setTimeout(print, 2, "timer");
  Promise.all([1, new Promise(function (resolve) { setTimeout(resolve, 3, 2); })])
    .then(function (both) { throw both; })
    .catch(print)
    .finally(function () { print("end"); });
  E.on("init", function () { print("init"); });
  function onInit() { print("onInit"); }`;

describe("an app in the playground", (test) => {
  inBrowser(
    test,
    "has the pixels of the command's picture",
    async (play, start) => {
      const app = `${SETUP}require("ST7548").connect(I2C1).drawString("Hi").fillCircle(60, 30, 9).flip();`;
      await play.page.selectOption("#samples", "Empty");
      await play.page.getByRole("textbox", { name: "App" }).pressSequentially(app);
      await play.shows("ST7548");
      await play.page.locator("figure").nth(1).waitFor({ state: "detached" });
      await play.click("Restart");
      await play.shows("ST7548");
      const seen = PNG.sync.read(await play.pixels("#displays canvas"));
      const expected = new PNG({ width: seen.width, height: seen.height });
      const whole = PNG.sync.read(toPNG(start(app).activeDisplays));
      PNG.bitblt(whole, expected, ...GLASS_CORNER, seen.width, seen.height);
      assert.ok(seen.width > 490 && seen.data.equals(expected.data));
    },
    { url: servedPage },
  );

  inBrowser(test, "hears the button, the slider and the prompt", async (play) => {
    const { page } = play;
    await page.selectOption("#samples", "st7066u-button");
    await play.shows("21°C");
    await page.getByLabel("Temperature", { exact: true }).fill("-5");
    await play.shows("-5°C");
    await play.click("BTN");
    await play.shows("23°F");
    await page.locator("#button").press("Space");
    await play.shows("-5°C");
    for (const line of ["nothing()", "[inFahrenheit, digitalRead(BTN)]"]) {
      await page.fill("#prompt", line);
      await page.keyboard.press("Enter");
    }
    await play.sees(".remark.error", "nothing is not defined");
    await play.sees(".remark.value", "[false,0]");
    assert.equal(await page.locator(".remark.print").count(), 2);
  });

  inBrowser(test, "prints what it prints under Node, and blinks", async (play, start) => {
    await play.write(ENGINE_APP);
    await play.sees(".remark.print", "end");
    const printed = await play.page.locator(".remark.print").allInnerTexts();
    assert.deepEqual(printed, start(ENGINE_APP).boot().advance(10).console);

    await play.write(`${SETUP}var lcd = require("AiP16C22").connect(I2C1);
      lcd.setSegment(0, 0, true); lcd.blink(2);`);
    await play.shows("blinks at 2 Hz");
    const phases = new Set();
    for (const end = Date.now() + 20_000; phases.size < 2 && Date.now() < end;)
      phases.add((await play.pixels("#displays canvas")).toString("base64"));
    assert.equal(phases.size, 2);
  });

  inBrowser(test, "has its errors and warnings marked, and its violations shown", async (play) => {
    await play.write(`${LCD}lcd.print("a";\n`);
    await play.sees(".remark.error", "line 3 SyntaxError");
    assert.deepEqual(await play.marked("error"), ['lcd.print("a";']);

    await play.write(`${LCD}require("AiP16C22").connect(I2C1, { bais: 2 });
      I2C1.writeTo(0x3f, 0xff);
      setTimeout(function () { Promise.resolve().then(function () {\nlcd.setCursor(0, 9);\n}); }, 50);`);
    await play.sees(".remark.error", "line 6");
    await play.sees(".remark.warning", 'did you mean "bias"?');
    await play.sees(".remark.violation", "undefined command FF");
    assert.deepEqual(await play.marked("error"), ["lcd.setCursor(0, 9);"]);
    assert.match(String(await play.marked("warning")), /^require.*bais.*;$/);

    await play.write(`${LCD}lcd.print("mended");`);
    await play.shows("mended");
    assert.equal(await play.page.locator(".cm-lintRange, #console .remark").count(), 0);
  });

  inBrowser(test, "is stopped in an endless loop, and cannot flood the page", async (play) => {
    await play.write('print("before"); for (;;) print("again");');
    await play.sees(".remark.error", "look for an endless loop");
    await play.sees(".remark.print", "before");

    await play.write(`var n = 0;
      var timer = setInterval(function () {
        do print(++n); while (n % 2000);
        if (n == 10000) clearInterval(timer);
      }, 50);`);
    await play.sees(".remark.print:last-child", "10000");
    await play.sees(".remark.note", /\d+ lines are left out/);
    assert.equal(await play.page.locator("#console .remark").count(), 500);
  });

  inBrowser(test, "can start from each sample", async (play) => {
    const { page } = play;
    const titles = await page.locator('optgroup:not([label="Your own"]) option').allInnerTexts();
    assert.ok(["weather", "ST7548", "AiP16C22", "ST7066U"].every((name) => titles.includes(name)));
    for (const title of titles) {
      await page.locator("#displays").evaluate(({ classList }) => classList.add("stale"));
      await page.selectOption("#samples", title);
      await page.locator("#displays:not(.stale) canvas, .remark.error").first().waitFor();
      assert.deepEqual(await page.locator(".remark.error").allInnerTexts(), [], title);
    }
  });
});
