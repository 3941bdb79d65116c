import assert from "node:assert/strict";
import { RealBoard } from "../support/boards/real-board.js";
import { StandInBoard } from "../support/boards/stand-in-board.js";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";
import { inBrowser } from "./support/browser.js";
import { PUCK_PARTS } from "./support/ide.js";
import { Socket } from "./support/socket.js";
import { until } from "./support/user.js";

const MARKUP = "<img src=x><b>bold";
/** Long enough to be broken off in the middle. */
const LONG_APP = `var text = "${"x".repeat(2500)}";\nprint("whole", text.length);`;

const socket = new Socket();

/** A visit whose clock the test can put forward. */
const withRoutes = (...names) => ({
  async before(page) {
    await page.clock.install();
    await socket.plugInto(page, ...names);
  },
});

function plugIn(board, more) {
  Object.assign(socket, { board, baud: undefined, pace: {}, openings: [], isOpen: false }, more);
  return board;
}

const said = (play, text) => play.sees("#board-console .remark", text);
const isSent = (play, how) => play.sees("#board-state", new RegExp(`^Sent ${how}`));

async function sendBy(play, way) {
  await play.press("#send");
  await play.button(`Send by ${way}`).press("Enter");
}

async function sendAgain(play) {
  await play.sees("#send-again");
  await play.press("#send-again");
}

/** Lets the page's time fly for as long as it talks to nobody. */
async function waitOutSilence(play, isOver) {
  await until("the end of a silence", async () => {
    if (socket.isOpen && !socket.link) await play.page.clock.fastForward(1000);
    return isOver();
  });
}

/** The simulator's `E` and `Graphics`, and a few pins, make a stand-in board fit for the drivers. */
const standInWithNatives = () =>
  new StandInBoard({
    files: {
      ".boot0": `(function (own) {
        (function (exports, module) {${readProjectFile("dist/host/stand-ins.js")}\n})({}, {});
        Object.assign(E, own.E);
        for (var name in own.kept) Object.defineProperty(global, name, { value: own.kept[name] });
      })({ E, kept: { process, require, Modules } });
      var D1, D2, D5, D30 = { write() {}, set() {}, reset() {} };
      function digitalWrite() {}`,
    },
  });

/** Neither kind of board has a bus, so the app starts with one that takes all. */
async function openWeather(play) {
  await play.choose("weather");
  await play.page.getByRole("textbox", { name: "App" }).press("ControlOrMeta+Home");
  await play.page.keyboard.insertText(`${PUCK_PARTS}\n`);
  await play.page.keyboard.press("ControlOrMeta+End");
  await play.page.keyboard.insertText('print("started");');
}

async function sendWeather(play, way) {
  await sendBy(play, way);
  await isSent(play, `by ${way}`);
  await said(play, /^started$/);
  await play.enter(
    "setTimeout(function () { print(history[0], count > 1); }, 1500)",
    "#board-prompt",
  );
  await said(play, /^>?210 true$/);
  assert.equal(socket.link.lost, 0);
  await play.press("#disconnect");
  await until("the link to close", () => !socket.isOpen);
}

describe("sending from the playground", (test) => {
  inBrowser(
    test,
    "goes by USB when asked, to RAM or flash, and opens the board's console",
    async (play) => {
      const board = plugIn(new StandInBoard());
      await play.pickFiles({
        "app.js": `print(require("words").first, "${MARKUP}");`,
        "words.js": 'exports.first = "Öl";',
        "setup.js": 'print("set-up");',
      });
      await play.sees("#console", "set-up");
      await play.press("#send");
      await play.sees("#send-lack", "no Web Bluetooth");
      assert.deepEqual(socket.openings, []);

      await play.press("#send-usb");
      await isSent(play, "by USB at 115200 baud");
      await said(play, /Puck.js, firmware 2v29/);
      await said(play, `Öl ${MARKUP}`);
      assert.equal(board.printed.includes("set-up"), false);
      assert.equal(await play.page.locator("#board img, #board .print b").count(), 0);
      await play.enter("6 * 7", "#board-prompt");
      await said(play, "=42");
      assert.deepEqual((await play.texts("#board-console .remark")).slice(-2), ["6 * 7", "=42"]);
      assert.doesNotMatch(String(await play.texts("#console")), /42/);

      await play.press("#interrupt");
      await until("a Ctrl-C", () => socket.link.written.endsWith("\x03"));
      const bytesBefore = socket.link.written.length;
      await play.run('print("edited");');
      await play.sees("#console", "edited");
      assert.equal(socket.link.written.length, bytesBefore);
      await play.page.getByLabel("Send to").selectOption("flash");
      await play.press("#send");
      await said(play, "The app is in the board's flash");
      board.powerUp();
      assert.deepEqual([board.printed, socket.openings], [["edited"], [115_200]]);

      await play.write('require("BME280");');
      await sendAgain(play);
      await said(play, "This page has no module BME280.Fetch from espruino.com");
      await play.write("var a = 1;\nnothing(a);");
      await play.page.getByLabel("Send to").selectOption("ram");
      await sendAgain(play);
      await said(play, /"nothing" is not defined/);
      await play.write("var log = new Uint8Array(50000);");
      await sendAgain(play);
      await said(play, /does not fit the Puck.js's memory/);
      await play.press("#disconnect");
      await until("the port to close", () => !socket.isOpen);
    },
    { own: withRoutes("serial") },
  );

  inBrowser(
    test,
    "says what went wrong, and can be tried again",
    async (play) => {
      const { page } = play;
      await play.run(LONG_APP);
      await play.sees("#console", "whole");
      await play.press("#stop");
      const fails = async (way, text) => {
        await sendBy(play, way);
        await waitOutSilence(play, () => page.locator("#board .error", { hasText: text }).count());
        await play.sees("#send-ways", way);
        await until("the port to close", () => !socket.isOpen);
      };
      plugIn(undefined, { isChosen: false });
      await fails("USB", "No port was chosen");
      await fails("Bluetooth", "No board was chosen");
      plugIn(undefined, { isChosen: true, isBusy: true });
      await fails("USB", "The port is busy");
      await fails("Bluetooth", "Puck.js eeff did not take the connection");
      plugIn(undefined, { isBusy: false });
      await fails("USB", /no Espruino console answers there.*see that the board runs Espruino/);
      assert.deepEqual(socket.openings, [115_200, 9600]);

      const board = plugIn(new StandInBoard(), { pace: { dropAt: 2000, bytesPerSecond: 20_000 } });
      await fails("USB", /connection ended.*the cable was pulled/);
      await fails("Bluetooth", /connection ended.*out of range/);

      plugIn(board);
      await sendBy(play, "Bluetooth");
      await until("progress", () => page.evaluate('document.querySelector("progress").value > 0'));
      await play.button("Cancel").press("Enter");
      await said(play, "Sending was cancelled");
      await until("the radio to let go", () => !socket.isOpen);

      plugIn(board, { baud: 9600, pace: { bytesPerSecond: 20_000 } });
      await sendBy(play, "USB");
      await waitOutSilence(play, () => socket.link && socket.isOpen);
      await isSent(play, "by USB at 9600 baud");
      await said(play, "whole 2500");
      await socket.link.close();
      await said(play, "The connection has ended: the cable was pulled");

      await sendBy(play, "Bluetooth");
      await isSent(play, "by Bluetooth");
      await said(play, "whole 2500");
      assert.deepEqual(socket.openings, [115_200, 9600, "radio"]);
    },
    { own: withRoutes("serial", "bluetooth") },
  );

  inBrowser(
    test,
    "brings the weather example to a stand-in board",
    async (play) => {
      plugIn(standInWithNatives(), { pace: { bytesPerSecond: 20_000 } });
      await openWeather(play);
      await sendWeather(play, "Bluetooth");
    },
    { own: withRoutes("bluetooth") },
  );

  inBrowser(
    test,
    "brings the weather example to a Puck.js's interpreter, by USB to RAM and by radio to flash",
    async (play) => {
      const board = plugIn(new RealBoard(process.env.ESPRUINO_PUCK), { pace: { queue: 490 } });
      try {
        await openWeather(play);
        await sendWeather(play, "USB");
        await play.page.getByLabel("Send to").selectOption("flash");
        await sendWeather(play, "Bluetooth");
        await board.powerUp();
        assert.equal(await board.eval("history[0]"), "210");
      } finally {
        await board.close();
      }
    },
    { needs: ["ESPRUINO_PUCK"], own: withRoutes("serial", "bluetooth") },
  );

  inBrowser(
    test,
    "is not offered by a browser that cannot, which still copies",
    async (play) => {
      await play.press("#send");
      await play.sees("#send-lack", /neither Web Serial nor Web Bluetooth.*Copy for the Web IDE/);
      assert.equal(await play.page.locator("#send-ways button:visible").count(), 0);
      await play.press("#copy");
      await play.sees("#upload-status", "Copied");
    },
    { own: withRoutes() },
  );
});
