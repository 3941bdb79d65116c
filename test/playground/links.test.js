// The browser's links and the board's console, against the stand-ins. These tests need no browser.

import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { describe } from "../support/suite.js";
import { Socket } from "./support/socket.js";
import { until } from "./support/user.js";
import { webBluetooth } from "./support/web-bluetooth.js";
import { webSerial } from "./support/web-serial.js";
import { REAL_TIME } from "../support/boards/virtual-clock.js";

const { openSerialLink } = await importSource("playground/links/serial");
const { openBluetoothLink } = await importSource("playground/links/bluetooth");
const { TerminalLines } = await importSource("playground/page/sending/terminal-lines");

const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
const SERVICE = "6e400001-b5a3-f393-e0a9-e50e24dcca9e";

/** Its board sends back all that it gets. */
function echoingSocket() {
  const board = { clock: REAL_TIME, read: (bytes) => board.onOutput(bytes) };
  return Object.assign(new Socket(), { board, pace: { bytesPerSecond: 1e6, latency: 0 } });
}

const nearbyDevice = (wire) =>
  webBluetooth(wire).requestDevice({ filters: [{ services: [SERVICE] }] });

/** Each gives a function that opens the one port or device, as often as it is called. */
const OPENERS = {
  async "Web Serial"({ wire }) {
    const port = await webSerial(wire).requestPort();
    return () => openSerialLink(port, 9600);
  },
  async "Web Bluetooth"({ wire }) {
    const device = await nearbyDevice(wire);
    return () => openBluetoothLink(device, new AbortController().signal);
  },
};

function hear(link) {
  const heard = { bytes: "", hangUps: [] };
  link.listen(
    (bytes) => (heard.bytes += bytes),
    (cause) => heard.hangUps.push(cause),
  );
  return heard;
}

async function assertEchoes(link, heard = hear(link)) {
  const expected = heard.bytes + EVERY_BYTE;
  for (const part of [EVERY_BYTE.slice(0, 33), EVERY_BYTE.slice(33)]) link.write(part);
  await until("the echo", () => heard.bytes.length >= expected.length);
  assert.deepEqual(heard, { bytes: expected, hangUps: [] });
}

describe("the browser's links", (test) => {
  for (const [name, openerOf] of Object.entries(OPENERS)) {
    test(`${name} carries every byte, and opens again after it was closed`, async () => {
      const socket = echoingSocket();
      const open = await openerOf(socket);
      const first = await open();
      const heard = hear(first);
      await assertEchoes(first, heard);
      await Promise.all([first.close(), first.close()]);
      first.write("too late");
      assert.equal(socket.link.written, EVERY_BYTE);

      const second = await open();
      await first.close();
      await assertEchoes(second);
      await second.close();
      assert.deepEqual(heard, { bytes: EVERY_BYTE, hangUps: [undefined] });
      assert.equal(socket.isOpen, false);
    });

    test(`${name} tells a late listener what came, and why the board is gone`, async () => {
      const socket = echoingSocket();
      const open = await openerOf(socket);
      const link = await open();
      link.write("early");
      await until("the echo", () => link.inbox.unheard === "early");
      await socket.link.close();
      link.write("lost");
      await until("the end", () => !link.inbox.isOpen);
      const { bytes, hangUps } = hear(link);
      assert.equal(bytes, "early");
      assert.match(String(hangUps), /^the (cable was pulled|board went out of range), or [^,]*$/);
      await link.close();
      const next = await open();
      await assertEchoes(next);
      await next.close();
    });
  }

  test("Web Serial reads on after the errors of a wrong rate", async () => {
    const socket = Object.assign(echoingSocket(), { baud: 115_200 });
    const link = await (await OPENERS["Web Serial"](socket))();
    const heard = hear(link);
    for (const length of [2, 4, 6]) {
      link.write("?");
      await until("noise", () => heard.bytes.length === length);
    }
    assert.deepEqual(heard.hangUps, []);
    await link.close();
    assert.equal(socket.isOpen, false);
  });

  test("Web Bluetooth gives up a connection that is never taken, when it is cancelled", async () => {
    const device = await nearbyDevice((call) => call === "choose" || new Promise(() => {}));
    const cancel = new AbortController();
    const opening = openBluetoothLink(device, cancel.signal);
    cancel.abort();
    await assert.rejects(opening, /Puck.js eeff did not take the connection/);
  });
});

describe("the lines of a board's console", (test) => {
  test("come without the prompt that the board rubs out, wherever the text is cut", () => {
    const text = ">1+1\r\n=2\r\n>\r\x1b[Jtick\r\n>\x08 \x08Öl 😀\r\n\r\n>ab\x1b[Dc\x1b[?7h";
    for (let cut = 0; cut <= [...text].length; cut++) {
      const terminal = new TerminalLines();
      const parts = [[...text].slice(0, cut), [...text].slice(cut)];
      const lines = parts.flatMap((part) => terminal.read(part.join("")));
      assert.deepEqual([...lines, terminal.unfinished], [">1+1", "=2", "tick", "Öl 😀", "", ">ac"]);
    }
  });

  test("are cut where the board never ends one", () => {
    const terminal = new TerminalLines();
    const lengths = terminal.read(".".repeat(4500)).map(({ length }) => length);
    assert.deepEqual([...lengths, terminal.unfinished.length], [2000, 2000, 500]);
  });
});
