import assert from "node:assert/strict";
import { PacedLink } from "../support/boards/paced-link.js";
import { BUSY } from "../support/boards/real-board.js";
import { answers, send, standIn } from "../support/boards/sending.js";
import { describe } from "../support/suite.js";

const OLD = { ".bootcde": "var old = 1;" };
const BUFFER = (bytes) => `var buffer = new Uint8Array(${bytes});`;

/** Something on a port that is no Espruino console. */
function other(answer) {
  const board = standIn();
  board.read = (bytes) => board.onOutput(answer(bytes));
  return board;
}

describe("a board's own word", (test) => {
  test("decides whether the app fits, while the old app still runs", async () => {
    const small = standIn({ name: "ESP32", blocks: 2800, blockSize: 14, files: OLD });
    const { error, notes } = await send(small, BUFFER(50_000), { savings: { flash: "try flash" } });
    assert.equal(
      error.message,
      "this does not fit the ESP32's memory, so nothing was sent; try flash",
    );
    assert.deepEqual([notes, small.eval("old")], [["ESP32, firmware 2v29"], 1]);

    const large = standIn({ name: "NEW_BOARD", blocks: 9000 });
    const result = await send(large, BUFFER(50_000));
    assert.ifError(result.error);
    assert.match(result.notes.join("\n"), /^NEW_BOARD, firmware 2v29\n.* of the board's 8,950$/);
  });

  test("leads to a warning where the app only may fit", async () => {
    const { error, notes } = await send(standIn(), BUFFER(31_000));
    assert.deepEqual(
      [error, notes[2]],
      [undefined, "warning: this may not fit the Puck.js's memory"],
    );
  });

  test("is asked again after a reset, where the old app is in the way", async () => {
    for (const code of ["function process() {}", "var E = 5;"]) {
      const board = standIn({ files: { ".bootcde": code } });
      assert.deepEqual((await send(board, 'print("new");')).printed, ["new"]);
    }
  });

  test("comes after a bare reset, where the old app has left no memory", async () => {
    const full = () => {
      const board = standIn({ files: OLD });
      const read = board.read.bind(board);
      let line = "";
      board.read = (bytes) => {
        if (!(line += bytes).endsWith("\n")) return;
        if (board.eval("global.old") && line.length > 20)
          board.onOutput("Execution Interrupted\r\n");
        else read(line);
        line = "";
      };
      return board;
    };
    assert.deepEqual((await send(full(), 'print("new");')).printed, ["new"]);
    assert.match((await send(full(), "", { reset: false })).error.message, /leaves it no memory/);
  });

  test("names firmware that is too old, and leaves it alone", async () => {
    for (const [version, globals] of [["2v18.44"], ["2v08"], ["1v99", { E: {} }]]) {
      const board = standIn({ version, globals, files: OLD });
      const { error } = await send(board, "var a;");
      assert.match(
        error.message,
        new RegExp(`has firmware ${version}, .*update it to 2v19 or later`),
      );
      assert.equal(board.eval("old"), 1);
    }
    for (const version of ["2v19", "2v29.277", "2v100", "3v00"])
      assert.ifError((await send(standIn({ version }), "var a;")).error);
  });

  test("tells of code for power-up that an upload to RAM does not start", async () => {
    const noteOf = async (app, flash) => (await send(standIn(), app, { flash })).notes[2];
    assert.match(await noteOf("function onInit() {}"), /has not run; type onInit\(\) at/);
    assert.equal(await noteOf("function onInit() {}\nonInit();"), undefined);
    assert.equal(await noteOf("function onInit() {}", true), undefined);
  });
});

describe("a failed upload", (test) => {
  test("names the rates to try, where nothing answers or only an echo", async () => {
    const tryRate = (baud) => `try --baud ${baud}`;
    for (const [answer, link, ending] of [
      [
        () => "",
        { baud: 9600 },
        " at 9600 baud, so nothing was sent; check the port, or try --baud 115200",
      ],
      [(bytes) => bytes, { baud: 57_600 }, "or try --baud 9600, or try --baud 115200"],
      [
        () => "\xf8\x13\n",
        { baud: undefined, bytesPerSecond: 1000 },
        "there, so nothing was sent; check the port",
      ],
    ]) {
      const result = await send(other(answer), "var secret;", { link, tryRate });
      assert.match(result.error.message, /no Espruino console answers there/);
      assert.ok(result.error.message.endsWith(ending), result.error.message);
      assert.doesNotMatch(result.link.written, /reset|secret/);
    }
  });

  test("can be foreseen by a quick question", async () => {
    for (const [board, expected] of [
      [standIn(), true],
      [other(() => ""), false],
    ]) {
      const { clock } = board;
      assert.equal(await clock.run(answers(new PacedLink(board), { clock })), expected);
    }
  });

  test("names a password", async () => {
    const locked = other((bytes) =>
      bytes.endsWith("\n") ? "\r\n  Invalid password\r\npassword>" : "",
    );
    assert.match((await send(locked, "")).error.message, /asks for a password/);
  });

  test("names a lack of memory at once, though the board says no more", async () => {
    for (const words of [
      "OUT OF MEMORY",
      "Execution Interrupted\r\nNew interpreter error: LOW_MEMORY,MEMORY\r\n",
    ]) {
      const board = standIn({ globals: { fill: () => board.onOutput(words) } });
      const { error, milliseconds } = await send(board, `${BUSY}fill();busy(100);`, {
        savings: { trim: "trim it" },
      });
      assert.equal(error.message, "the upload failed: the board ran out of memory; trim it");
      assert.ok(milliseconds < 2500);
    }
  });

  test("names an app that does not return, after one that takes 25 s has passed", async () => {
    for (const flash of [false, true]) {
      const slow = await send(standIn(), `${BUSY}busy(25);`, { flash });
      assert.deepEqual([slow.error, slow.link.lost], [undefined, 0]);
      assert.match(
        (await send(standIn(), `${BUSY}busy(35);`, { flash })).error.message,
        /did not confirm its end in 30 s/,
      );
    }
  });

  test("does not take a module's own syntax error for damage on the way", async () => {
    const bundled = { parser: 'JSON.parse("{");' };
    const { error } = await send(standIn(), `var long = "${"x".repeat(3000)}";`, { bundled });
    assert.match(error.message, /Uncaught SyntaxError/);
  });

  test("names a board that restarts meanwhile", async () => {
    const board = standIn();
    board.clock.after(2000, () => board.powerUp());
    const { error } = await send(board, `var long = "${"x".repeat(3000)}";`);
    assert.match(error.message, /the board restarted in the middle of it/);
  });

  test("leaves nothing of its own on the board, as one that is called off", async () => {
    const [board, stop] = [standIn(), new AbortController()];
    board.clock.after(2000, () => stop.abort(Error("called off")));
    const long = `var long = "${"x".repeat(3000)}";`;
    for (const [options, message] of [
      [{ signal: stop.signal }, /called off/],
      [{ bundled: { broken: "absent();" } }, /"absent" is not defined/],
    ]) {
      assert.match((await send(board, long, options)).error.message, message);
      await board.clock.pass(1000);
      assert.deepEqual([...board.eval("[typeof $up, typeof long]")], ["undefined", "undefined"]);
    }
  });
});
