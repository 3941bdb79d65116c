import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { readReference } from "../support/files.js";
import { describe } from "../support/suite.js";
import { readGlassTable } from "../glass/support.js";
import { inBrowser } from "./support/browser.js";
import { until } from "./support/user.js";

const { estimate } = await importSource("memory/estimate");

const MARKUP = "<i>x";
const TABLE = `PIN\tCOM1\tCOM2\tCOM3\tCOM4
5\t1A\t1F\t1E\t1D
6\t1B\t1G\t1C\tP1
7\t2A\t2F\t2E\t2D
8\t2B\t2G\t2C\t${MARKUP}`;
const SEGMENT_APP = `I2C1.setup({ scl: D1, sda: D2 });
require("AiP16C22").connect(I2C1, { glass: require("my-glass") }).print(4.2, { decimals: 1 });
print("${MARKUP}<img src=x>");`;

/** As on a host without HTTPS, for a user who allows no cookies. */
function forbidStorageAndClipboard() {
  delete globalThis.Navigator.prototype.clipboard;
  Object.defineProperty(globalThis, "localStorage", {
    get() {
      throw new DOMException("denied", "SecurityError");
    },
  });
}

/** Two of the makers' tables are refused until they get their rules. */
function commandSays(table) {
  try {
    const { summary, warnings } = readGlassTable(table);
    return [...warnings.map((warning) => `warning ${warning}`), summary].join("\n");
  } catch ({ message }) {
    return `error ${message}`;
  }
}

describe("the playground's page", (test) => {
  inBrowser(test, "copies one trimmed text that runs by itself", async (play, start) => {
    await play.choose("weather");
    await play.page.getByRole("button", { name: "Copy for the Web IDE" }).click();
    await play.sees("#upload-status", "Copied");
    const text = await play.page.evaluate("navigator.clipboard.readText()");
    const { peak, after } = estimate(text);
    const figures = String(await play.texts("#upload-figures")).replaceAll(",", "");
    assert.deepEqual(figures.match(/\d+/g).map(Number), [text.length, peak, 2630, after]);
    assert.ok(peak < 2630 - 400);
    const board = start(text, { temperature: () => 7.5 });
    assert.equal(board.ST7066U.text, "Low  7.5°C\nHigh 7.5°C");
    assert.equal(board.AiP16C22.text("T").trim(), "7.5");

    await play.page.selectOption("#upload-board", "Pico");
    await play.sees("#upload-room", "of the Pico's 5,100 blocks");
    await play.page.selectOption("#upload-board", "Puck.js");
  });

  inBrowser(test, "reads a pasted table for the app, and keeps its text text", async (play) => {
    await play.choose("Empty");
    await play.write(SEGMENT_APP);
    await play.write(`\n${TABLE.replace("2G", "2B")}`, "glass");
    await play.sees("#glass-remarks .error", "line 6");
    assert.match(String(await play.marked("error")), /^8\t2B\t2B/);
    await play.sees("#console .error", "the Glass tab has no table that can be read");

    await play.run(TABLE, "glass");
    await play.sees("#glass-remarks .warning", "P1 =");
    const withoutPoint = await play.pixels("#glass-picture");
    await play.run(`P1 = 1dp\n${TABLE}`, "glass");
    await play.sees("#glass-summary", "Field: 8.8");
    assert.ok(!withoutPoint.equals(await play.pixels("#glass-picture")));
    await play.shows("digits: 4.2");

    await play.sees("#glass-summary", MARKUP);
    await play.sees(".remark.print", `${MARKUP}<img src=x>`);
    assert.equal(await play.page.locator("main i, main img[src]").count(), 0);
    await play.press("#revert");
  });

  inBrowser(
    test,
    "reads the makers' tables as the command does",
    async (play) => {
      await play.choose("Empty");
      const files = readdirSync(join(process.env.LCD_REFERENCE, "glasses/makers"));
      for (const file of files.filter((name) => name.includes("."))) {
        const table = readReference(`glasses/makers/${file}`);
        const expected = commandSays(table).replace(/^(error|warning) row (\d+):/gm, "$1 line $2");
        await play.run(table, "glass");
        const shown = () => play.texts("#glass-remarks .remark, #glass-summary:visible");
        await until(file, async () => (await shown()).join("\n") === expected);
      }
      await play.press("#revert");
    },
    { needs: ["LCD_REFERENCE"] },
  );

  inBrowser(test, "keeps each sample's work through a reload and a revert", async (play) => {
    const { page } = play;
    await play.choose("ST7548");
    await play.write('print("first");');
    await play.choose("Empty");
    await play.write(SEGMENT_APP);
    await play.write(`P1 = 1dp\n${TABLE}`, "glass");
    await page.reload();
    await play.shows("digits: 4.2");
    await play.press("#revert");

    await play.choose("ST7548 (edited)");
    await play.sees("#app-editor", "first");
    await play.press("#revert");
    await play.sees("#app-editor", "drawString");
    await page.getByRole("textbox", { name: "App" }).press("ControlOrMeta+z");
    await play.sees("#app-editor", "first");

    await page.evaluate(`localStorage["espruino-lcd:app:ST7548"] = "// from another tab";
      dispatchEvent(new Event("focus"));`);
    await play.sees("#app-editor", "from another tab");
    await play.press("#revert");
  });

  inBrowser(
    test,
    "works without storage or a clipboard, and says so",
    async (play) => {
      await play.write('print("kept");');
      await play.sees("[role=alert]", "will not survive a reload");
      for (const title of ["Empty", "first-display (edited)"]) await play.choose(title);
      await play.sees(".remark.print", "kept");
      await play.press("#copy");
      await play.sees("#upload-status", "copy it from here");
      assert.equal(await play.page.evaluate("String(getSelection())"), 'print("kept");');
    },
    { own: { before: (page) => page.addInitScript(forbidStorageAndClipboard) } },
  );

  inBrowser(test, "fits 360 pixels, and lets the keyboard reach everything", async (play) => {
    const { page } = play;
    const wide = page.viewportSize();
    await page.setViewportSize({ width: 360, height: 740 });
    await play.choose("st7066u-button");
    await play.press("#app-tab");
    await play.shows("Temperature");
    const focused = () =>
      page.evaluate("document.activeElement.id || document.activeElement.ariaLabel");
    const overflow = () => page.evaluate("document.documentElement.scrollWidth - 360");
    const tabTo = async (wanted) => {
      for (let presses = 0; presses < 4; presses++) {
        await page.keyboard.press("Tab");
        if ((await focused()) === wanted) return;
      }
      assert.fail(`Tab does not reach ${wanted}`);
    };
    await page.focus("#samples");
    const stops =
      "revert copy send app-tab App new-module open restart stop BTN Temperature console prompt";
    for (const stop of stops.split(" ")) await tabTo(stop);
    assert.equal(await overflow(), 0);
    await play.enter("setTimeout(function () { nothing(); })");
    await play.sees("#state", "Failed");
    assert.equal(await page.evaluate("simulator.scrollWidth - simulator.clientWidth"), 0);

    for (const [tab, ...inside] of [
      ["app-tab", "Pin table", "glass-result", "save"],
      ["glass-tab", "upload-board", "upload-keep", "upload-text"],
    ]) {
      await page.locator(`#${tab}`).press("ArrowRight");
      for (const stop of [...inside, "restart"]) await tabTo(stop);
      assert.equal(await overflow(), 0);
    }
    await play.press("#app-tab");
    await play.press("#send");
    await page.getByText("More").click();
    assert.equal(await page.evaluate("board.scrollWidth - board.clientWidth"), 0);
    await play.press("#board-close");
    assert.equal(await focused(), "send");
    await page.setViewportSize(wide);
  });
});
