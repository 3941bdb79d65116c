import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { describe } from "../support/suite.js";
import { inBrowser } from "./support/browser.js";

const LCD = `I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });\n`;
const TABLE = "PIN,COM0,COM1,COM2,COM3\nSEG0,1A,1F,1E,1D\nSEG1,1B,1G,1C,-\n";
const DIGIT_APP = `I2C1.setup({ scl: D1, sda: D2 });
require("AiP16C22").connect(I2C1, { glass: require("my-glass") }).print(7);`;

/** All that the page stored at commit be1c281, with a sample that it had and this one lacks. */
const FIRST_FORMAT = {
  sample: "weather",
  "app:weather": DIGIT_APP,
  "table:weather": TABLE,
  "app:Empty": 'print("Ω", E.getTemperature());',
  "table:Empty": "",
  "app:A sample that is gone": 'print("still here");',
  "table:A sample that is gone": "PIN,COM0",
  temperature: "-7.5",
  board: "pico",
  keep: "scroll, blink",
};

function storeOnce(entries) {
  if (globalThis.localStorage.length > 0) return;
  for (const [key, value] of Object.entries(entries))
    globalThis.localStorage.setItem(`espruino-lcd:${key}`, value);
}

const SITE_FILES = {
  "/modules/Font.min.js": 'exports.word="Öl "+require("Dots").dots',
  "/modules/Dots.js": 'exports.dots = "...";',
};
const site = { asked: [], isDown: false };

/** The browser's requests for espruino.com end here, and a server on loopback answers them. */
async function standInForSite(page) {
  const server = createServer(({ url }, response) => {
    site.asked.push(url);
    response.writeHead(url in SITE_FILES ? 200 : 404).end(SITE_FILES[url]);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  await page.route("https://www.espruino.com/**", async (route) => {
    if (site.isDown) return route.abort();
    const { pathname } = new URL(route.request().url());
    const response = await fetch(`http://127.0.0.1:${server.address().port}${pathname}`);
    const headers = { "Access-Control-Allow-Origin": "*" };
    await route.fulfill({ status: response.status, headers, body: await response.text() });
  });
}

async function saved(play) {
  const [download] = await Promise.all([play.page.waitForEvent("download"), play.press("#save")]);
  return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
}

const tabs = async (play) => (await play.texts("#tabs [role=tab]")).map((text) => text.trim());

describe("the playground's files", (test) => {
  inBrowser(
    test,
    "open whole as the released page stored them",
    async (play) => {
      const { page } = play;
      await play.shows("digits: 7");
      assert.deepEqual(await saved(play), ["app.js", DIGIT_APP]);
      await play.press("#glass-tab");
      assert.deepEqual(await saved(play), ["glass.csv", TABLE]);
      await play.choose("Empty");
      await play.sees(".remark.print", "Ω -7.5");
      await play.choose("A sample that is gone");
      await play.sees(".remark.print", "still here");
      await play.sees("#glass-editor", "PIN,COM0");
      const settings = ["#upload-board", "#upload-keep"].map((field) => page.inputValue(field));
      assert.deepEqual(await Promise.all(settings), [FIRST_FORMAT.board, FIRST_FORMAT.keep]);
      const stored = await page.evaluate("({ ...localStorage })");
      for (const [key, value] of Object.entries(FIRST_FORMAT))
        if (key !== "sample") assert.equal(stored[`espruino-lcd:${key}`], value, key);
    },
    { own: { before: (page) => page.addInitScript(storeOnce, FIRST_FORMAT) } },
  );

  inBrowser(test, "are opened as an app of its own, its modules and its set-up", async (play) => {
    const { page } = play;
    await play.write('print("not lost");');
    await play.pickFiles({
      "label.js": Buffer.from(
        'exports.of = function (n) {\nreturn n.toFixed(1) + "°C"; };',
        "latin1",
      ),
      "setup.js": 'Modules.addCached("Probe", "exports.read = function () { return 18.5; }");',
      "tank.js": Buffer.from(
        `\ufeff${LCD}lcd.show(require("./label.js").of(require("Probe").read()));`,
        "utf16le",
      ).swap16(),
      "tank.ts": "let level: number;",
    });
    await play.shows("18.5°C");
    await play.sees("#notice", /tank.ts was not opened.*For TypeScript.*use the command/);
    await page.reload();
    await play.shows("18.5°C");
    assert.equal(await page.inputValue("#samples"), "tank.js");
    assert.deepEqual(await tabs(play), ["app.js", "label.js", "setup.js", "Glass", "Web IDE"]);

    await play.enter('require("./label.js").of()');
    await play.button("label.js line 2").click();
    assert.deepEqual(await play.marked("error"), ['return n.toFixed(1) + "°C"; };']);
    assert.equal((await saved(play))[0], "label.js");
    await play.choose("first-display (edited)");
    await play.sees(".remark.print", "not lost");
    assert.deepEqual(await tabs(play), ["app.js", "Glass", "Web IDE"]);
  });

  inBrowser(test, "are added, named and removed", async (play) => {
    const { page } = play;
    await play.choose("Empty");
    await play.write('print(require("words").greeting("you"));');
    await play.press("#new-module");
    for (const [name, objection] of [
      ["app", "Another tab is called app.js"],
      ["lib/words", "A name may have"],
      ["words.ts", "use the command"],
    ]) {
      await play.enter(name, "[aria-label='File name']");
      await play.sees("#notice", objection);
    }
    await play.enter("words", "[aria-label='File name']");
    await play.sees(".remark.print", "Hello, you");

    page.once("dialog", (dialog) => dialog.dismiss());
    await play.button("Remove").click();
    assert.ok((await tabs(play)).includes("words.js"));
    page.once("dialog", (dialog) => dialog.accept());
    await play.button("Remove").click();
    await play.sees(".remark.error", "line 1 This page has no module words.");
    await play.pickFiles({ "words (1).js": "exports.greeting = String;" }, () =>
      play.button("Add as a file…").click(),
    );
    await play.sees(".remark.print", /^you$/);
  });

  inBrowser(test, "are told to be TypeScript only where they are", async (play) => {
    await play.run("print(1);\nlet count: number = 0;");
    await play.sees(".remark.error", /line 2 SyntaxError.*looks like TypeScript.*espruino-lcd run/);
    await play.run("let count: = 0;");
    await play.sees(".remark.error", /line 1 SyntaxError: Unexpected token$/);
  });

  inBrowser(
    test,
    "come from espruino.com when the user asks, and only then",
    async (play) => {
      const fetchModule = async (name) => {
        await play.sees(".remark.error", `This page has no module ${name}.`);
        await play.button("Fetch from espruino.com").click();
      };
      await play.run('require("Fnot");');
      await play.sees(".offer", "Fetch");
      assert.deepEqual(site.asked, []);
      await fetchModule("Fnot");
      await play.sees(".offer", "espruino.com has no Fnot.");

      await play.run(`${LCD}lcd.show(require("Font").word);`);
      site.isDown = true;
      await fetchModule("Font");
      await play.sees(".offer", "could not be reached. Try again, or save Font.js yourself");
      site.isDown = false;
      for (const name of ["Font", "Dots"]) await fetchModule(name);
      await play.shows("Öl ...");
      assert.deepEqual((await tabs(play)).slice(1, 3), ["Font.min.js", "Dots.js"]);
    },
    { own: { before: standInForSite, allows: /www\.espruino\.com\/modules\/|Failed to load/ } },
  );
});
