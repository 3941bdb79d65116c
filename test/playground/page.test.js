import assert from "node:assert/strict";
import { describe } from "../support/suite.js";
import { inBrowser } from "./browser.js";

const MARKUP = "<i>x";
const TABLE = `PIN\tCOM1\tCOM2\tCOM3\tCOM4
5\t1A\t1F\t1E\t1D
6\t1B\t1G\t1C\tP1
7\t2A\t2F\t2E\t2D
8\t2B\t2G\t2C\t${MARKUP}`;
const SEGMENT_APP = `I2C1.setup({ scl: D1, sda: D2 });
require("AiP16C22").connect(I2C1, { glass: require("my-glass") }).print(4.2, { decimals: 1 });
print("${MARKUP}<img src=x>");`;

function forbidStorage() {
  Object.defineProperty(globalThis, "localStorage", {
    get() {
      throw new DOMException("denied", "SecurityError");
    },
  });
}

describe("the playground's page", (test) => {
  inBrowser(test, "reads a pasted table for the app, and keeps its text text", async (play) => {
    const { page } = play;
    await play.write(SEGMENT_APP);
    await play.click("Glass", "tab");
    await play.write(TABLE.replace("2G", "2B"), "Pin table");
    await play.sees("#glass-remarks .error", "line 5");
    assert.match(String(await play.marked("error")), /^8\t2B\t2B/);
    await play.sees("#console .error", "the Glass tab has no table that can be read");

    await play.write(TABLE, "Pin table");
    await play.sees("#glass-remarks .warning", "P1 =");
    const withoutPoint = await play.pixels("#glass-picture");
    await play.write(`P1 = 1dp\n${TABLE}`, "Pin table");
    await play.sees("#glass-summary", "Field: 8.8");
    assert.ok(!withoutPoint.equals(await play.pixels("#glass-picture")));
    await play.shows("digits: 4.2");

    await play.sees("#glass-summary", MARKUP);
    await play.sees(".remark.print", `${MARKUP}<img src=x>`);
    assert.equal(await page.locator("main i, main img[src]").count(), 0);
  });

  inBrowser(test, "keeps each sample's work through a reload and a revert", async (play) => {
    const { page } = play;
    await play.write('print("first");');
    await page.selectOption("#samples", "Empty");
    await play.write(SEGMENT_APP);
    await play.click("Glass", "tab");
    await play.write(`P1 = 1dp\n${TABLE}`, "Pin table");
    await page.reload();
    await play.shows("digits: 4.2");

    await page.selectOption("#samples", { label: "weather (edited)" });
    await play.sees(".remark.print", "first");
    await play.click("Revert");
    await play.sees("#app-editor", "A weather station");
    await page.getByRole("textbox", { name: "App" }).press("ControlOrMeta+z");
    await play.sees("#app-editor", 'print("first");');
  });

  inBrowser(
    test,
    "does not start an app that took the last page with it",
    async (play) => {
      await play.sees(".remark.note", "The page was ended while this app started");
      await play.click("Restart");
      await play.shows("Low");
    },
    { before: 'localStorage.setItem("espruino-lcd:starting", "yes")' },
  );

  inBrowser(
    test,
    "works without storage, and says so",
    async (play) => {
      await play.write('print("kept");');
      await play.sees("[role=alert]", "will not survive a reload");
      for (const title of ["Empty", "weather"]) await play.page.selectOption("#samples", title);
      await play.sees(".remark.print", "kept");
    },
    { before: forbidStorage },
  );

  inBrowser(
    test,
    "fits 360 pixels, and lets the keyboard reach everything",
    async (play) => {
      const { page } = play;
      await play.shows("Low");
      const focused = () => page.locator(":focus").evaluate(({ id, ariaLabel }) => id || ariaLabel);
      const overflow = () => page.locator("html").evaluate(({ scrollWidth }) => scrollWidth - 360);
      const tabTo = async (wanted) => {
        for (let presses = 0; presses < 4; presses++) {
          await page.keyboard.press("Tab");
          if ((await focused()) === wanted) return;
        }
        assert.fail(`Tab does not reach ${wanted}`);
      };
      const stops =
        "samples revert copy app-tab App restart stop button temperature console prompt";
      for (const stop of stops.split(" ")) await tabTo(stop);
      assert.equal(await overflow(), 0);

      for (const [tab, ...inside] of [
        ["app-tab", "Pin table", "glass-result"],
        ["glass-tab", "upload-board", "upload-keep", "upload-text"],
      ]) {
        await page.locator(`#${tab}`).press("ArrowRight");
        for (const stop of [...inside, "restart"]) await tabTo(stop);
        assert.equal(await overflow(), 0);
      }
    },
    { viewport: { width: 360, height: 740 } },
  );
});
