import assert from "node:assert/strict";
import { mock } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { importSource } from "../../build/import-source.mjs";
import { describe } from "../support/suite.js";
import { Device, Noble } from "./noble.js";

const { listPorts, openLink } = await importSource("node/ports/index");

const ADDRESS = "AA:BB:CC:DD:EE:FF";
const puck = (options) => new Device("Puck.js eeff", ADDRESS, options);
const other = (options) => new Device("Puck.js 1122", "C0:00:00:00:11:22", options);
const serialWith = (...ports) => ({ list: async () => ports });

/** Runs on a made-up clock, and gives the seconds that it took. */
async function timed(work) {
  mock.timers.enable({ apis: ["setTimeout", "setInterval"] });
  try {
    let [milliseconds, settled] = [0, false];
    const result = work();
    result.catch(() => {}).then(() => (settled = true));
    for (await turn(); !settled && milliseconds < 120_000; await turn(), milliseconds += 25)
      mock.timers.tick(25);
    assert.ok(settled, "it never ended");
    await result;
    return milliseconds / 1000;
  } finally {
    mock.timers.reset();
  }
}

const open = (name, noble, { type = "path", ...options } = {}) =>
  openLink({ type, name }, { noble, serial: serialWith(), ...options });

/** Which of the devices a name leads to, and after how long. */
async function reached(name, devices, options) {
  const seconds = await timed(() => open(name, new Noble(devices), options));
  return { index: devices.findIndex(({ state }) => state === "connected"), seconds };
}

async function assertFails(name, noble, message) {
  await assert.rejects(
    timed(() => open(name, noble)),
    { message },
  );
  assert.ok(noble.stopped, "the radio would keep the command from ending");
}

describe("a Bluetooth port", (test) => {
  test("is found at once by its address, in any case", async () => {
    for (const address of [ADDRESS, ADDRESS.toLowerCase(), "aa-BB-cc-dd-ee-ff"]) {
      const { index, seconds } = await reached(address, [other(), puck()]);
      assert.deepEqual([index, seconds < 1], [1, true]);
    }
  });

  test("is found by its name or its id where there are no addresses", async () => {
    const id = "0123456789abcdef0123456789abcdef";
    for (const name of ["Puck.js eeff", "puck.js EEFF", "eeff", id.toUpperCase()]) {
      const devices = [new Device("TV", "", { id: "1" }), new Device("Puck.js eeff", "", { id })];
      assert.equal((await reached(name, devices)).index, 1, name);
    }
  });

  test("is found though it advertises as seldom as Bluetooth allows", async () => {
    for (const name of [ADDRESS, "Puck.js"])
      assert.equal((await reached(name, [puck({ every: 10_240 })])).index, 0);
  });

  test("is the one of just that name, before those whose names are longer", async () => {
    const devices = [new Device("Clock 2", ADDRESS), new Device("Clock", "C0:00:00:00:11:22")];
    assert.equal((await reached("Clock", devices)).index, 1);
  });

  test("is not one that BlueZ only remembers", async () =>
    assert.equal((await reached("Puck.js", [other({ every: 0 }), puck()])).index, 1));

  test("is not picked among several by chance", () =>
    assertFails(
      "Puck.js",
      new Noble([puck(), other({ every: 2000 })]),
      /choose one with --port: aa:bb:cc:dd:ee:ff \(Puck\.js eeff\), c0:00:00:00:11:22 \(/,
    ));

  test("carries every byte, in order, and is let go afterwards", async () => {
    const noble = new Noble([puck()]);
    const bytes = String.fromCharCode(...Array(256).keys());
    await timed(async () => {
      const link = await open(ADDRESS, noble);
      let heard = "";
      await new Promise((resolve) => {
        link.listen((more) => (heard += more).length === 257 && resolve(), assert.fail);
        [bytes, "!"].forEach((piece) => link.write(piece));
      });
      assert.equal(heard, `${bytes}!`);
      await link.close();
    });
    assert.deepEqual([noble.devices[0].state, noble.stopped], ["disconnected", true]);
  });

  test("tells of a connection that is lost halfway", () =>
    timed(async () => {
      const board = puck();
      const link = await open(ADDRESS, new Noble([board]));
      const cause = await new Promise((resolve) => {
        link.listen(() => board.disconnectAsync(), resolve);
        link.write("x".repeat(100));
      });
      assert.deepEqual([cause, board.packets.length], ["the Bluetooth connection was lost", 1]);
    }));

  const unsupported = (why) => (noble) => noble.become("unsupported", `dbus init failed: ${why}`);
  const busError = (why) => (noble) => noble._bindings._bus.emit("error", new Error(why));
  const FAILURES = [
    ["off", (noble) => noble.become("poweredOff"), /Bluetooth is off/],
    ["refused by macOS", (noble) => noble.become("unauthorized"), /no permission/],
    ["refused by D-Bus", unsupported("Rejected send message, 2 matched rules"), /no permission/],
    ["without an adapter", (noble) => noble.become("unsupported"), /no Bluetooth LE adapter/],
    ["without one in BlueZ", unsupported("No BlueZ adapter found"), /no Bluetooth LE adapter/],
    [
      "without BlueZ",
      unsupported("The name org.bluez was not provided by any .service files"),
      /install and start BlueZ/,
    ],
    ["without D-Bus", busError("connect ENOENT /run/bus"), /install and start BlueZ/],
    ["silent", () => {}, /the Bluetooth adapter did not start/],
  ];
  for (const [how, start, message] of FAILURES)
    test(`names the cause when Bluetooth is ${how}`, () =>
      assertFails(ADDRESS, new Noble([puck()], start), message));

  test("names the cause when the board is absent, silent, or without a console", async () => {
    await assertFails(ADDRESS, new Noble([other()]), /no such board was heard/);
    await assertFails(ADDRESS, new Noble([puck({ answers: false })]), /it did not answer/);
    await assertFails(ADDRESS, new Noble([puck({ hasConsole: false })]), /no Espruino console/);
  });

  test("says that a name is no serial port either", () =>
    assertFails(
      "ttyACM7",
      new Noble([], (noble) => noble.become("poweredOff")),
      /ttyACM7: no serial port has that name, and Bluetooth is off/,
    ));
});

describe("the list of ports", (test) => {
  const serial = serialWith(
    { path: "/dev/ttyS3" },
    { path: "/dev/ttyACM0", manufacturer: "STMicroelectronics", vendorId: "0483" },
  );
  const WIRED = { port: "/dev/ttyACM0", description: "STMicroelectronics" };

  async function listed(noble) {
    const lines = [];
    const note = (line) => lines.push(line);
    await timed(() => listPorts(note, note, { noble, serial }));
    return lines;
  }

  test("has the serial ports and the boards in range, each once", async () => {
    const television = new Device("TV", "C0:00:00:00:00:01", { hasConsole: false });
    const onMac = new Device("Clock", "", { id: "ab".repeat(16), every: 10_240 });
    assert.deepEqual(await listed(new Noble([television, puck(), other({ every: 0 }), onMac])), [
      WIRED,
      { port: "aa:bb:cc:dd:ee:ff", description: "Puck.js eeff" },
      { port: onMac.id, description: "Clock" },
    ]);
  });

  test("has the serial ports and the cause where Bluetooth fails", async () =>
    assert.deepEqual(await listed(new Noble([], (noble) => noble.become("poweredOff"))), [
      WIRED,
      "Bluetooth is off; switch it on",
    ]));
});
