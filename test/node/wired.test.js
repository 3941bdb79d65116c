import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { importSource } from "../../build/import-source.mjs";
import { folderWith, ROOT } from "../support/files.js";
import { withPty } from "../support/pty.js";
import { describe } from "../support/suite.js";
import { withServer } from "../support/uploads.js";
import { Noble } from "./noble.js";

const { openLink } = await importSource("node/ports/index");

const ALL_BYTES = String.fromCharCode(...Array(256).keys());
const open = (name, options) => openLink({ type: "path", name }, options);

/** Stands in for the library's class. Its ports send back what they are sent. */
function serialPorts({ failure, listed = [] } = {}) {
  return class extends PassThrough {
    static opened = [];
    static list = async () => listed;
    constructor(options, done) {
      super();
      this.constructor.opened.push(options);
      queueMicrotask(() => done(failure ? new Error(failure) : null));
    }
    drain() {}
    close = (done) => done(null);
  };
}

async function assertEchoes(link) {
  let heard = "";
  await new Promise((resolve, reject) => {
    link.listen((bytes) => (heard += bytes).length >= ALL_BYTES.length && resolve(), reject);
    link.write(ALL_BYTES);
  });
  assert.equal(heard, ALL_BYTES);
}

const withEchoingPty = (use) =>
  withPty((path, socat) => (socat.stdout.pipe(socat.stdin), use(path, socat)));

describe("a serial port", (test) => {
  test("is any path or COM port, listed or not, at the rate that is asked for", async () => {
    const serial = serialPorts();
    const paths = ["/dev/cu.usbmodem14", "./board", "com3", "COM12", "\\\\.\\COM12"];
    for (const path of paths) await assertEchoes(await open(path, { serial, baud: 115_200 }));
    assert.equal((await open("com3", { serial })).baud, 9600);
    assert.deepEqual(serial.opened, [
      ...paths.map((path) => ({ path, baudRate: 115_200 })),
      { path: "com3", baudRate: 9600 },
    ]);
  });

  test("is found by a job file's name, with or without Bluetooth", async () => {
    for (const state of ["poweredOn", "poweredOff"]) {
      const serial = serialPorts({
        listed: [{ path: "COM1" }, { path: "COM4", manufacturer: "Silicon Labs" }],
      });
      const noble = new Noble([], () => noble.become(state));
      await openLink({ type: "name", name: "silicon" }, { serial, noble, scanSeconds: 0.01 });
      assert.deepEqual([serial.opened[0].path, noble.stopped], ["COM4", true]);
    }
  });

  test("names the cause of each system's failures", async () => {
    const failures = {
      "Error: No such file or directory, cannot open /dev/x": /no such port/,
      "Opening COM3: File not found": /no such port/,
      "Error Resource temporarily unavailable Cannot lock port": /the port is busy/,
      "Error: Resource busy, cannot open /dev/x": /the port is busy/,
      "Opening COM3: Access denied": /the port is busy/,
      "Error: Permission denied, cannot open /dev/x": /no permission.*dialout/,
      "Opening COM3: Unknown error code 31": /Unknown error code 31/,
    };
    for (const [failure, message] of Object.entries(failures))
      await assert.rejects(open("com3", { serial: serialPorts({ failure }) }), { message });
  });

  test("gives the line that installs a missing library", () => {
    const folder = folderWith();
    cpSync(`${ROOT}.cache/node/ports/index.mjs`, join(folder, "ports.mjs"));
    const script = `import { openLink } from "${pathToFileURL(join(folder, "ports.mjs"))}";
      for (const name of ["com3", "aa:bb:cc:dd:ee:ff"])
        await openLink({ type: "path", name }).catch(({ message }) => console.log(message));`;
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: folder,
      encoding: "utf8",
    });
    assert.match(stdout, /--save-dev serialport\n.*npm install --save-dev @stoprocent\/noble/);
  });

  const real = test.needs("SOCAT");

  real("is a pty behind a symlink, for one program at a time", () =>
    withEchoingPty(async (path) => {
      const link = await open(path);
      await assertEchoes(link);
      await assert.rejects(open(path), { message: /the port is busy/ });
      await link.close();
      await (await open(path)).close();
    }),
  );

  real("tells when its other end goes", () =>
    withEchoingPty(async (path, socat) => {
      const link = await open(path);
      await assertEchoes(link);
      await new Promise((resolve) => (link.listen(assert.fail, resolve), socat.kill()));
      await link.close();
    }),
  );

  real("is not a missing path, a file or a folder", async () => {
    const folder = folderWith({ "app.js": "" });
    await assert.rejects(open(`${folder}/none`), { message: /no such port/ });
    for (const path of [`${folder}/app.js`, folder])
      await assert.rejects(open(path), { message: /not a serial port/ });
  });
});

describe("a TCP port", (test) => {
  test("carries every byte as it is", () =>
    withServer(
      (socket) => socket.pipe(socket),
      async (address) => {
        const link = await open(address);
        await assertEchoes(link);
        await link.close();
      },
    ));

  test("keeps what comes before anyone listens", () =>
    withServer(
      (socket) => socket.end("banner"),
      async (address) => {
        const link = await open(address);
        await sleep(20);
        let heard = "";
        await new Promise((resolve) => link.listen((bytes) => (heard += bytes), resolve));
        assert.equal(heard, "banner");
      },
    ));

  test("names what is wrong with it", async () => {
    const closed = await withServer(assert.fail, (address) => address);
    await assert.rejects(open(closed), { message: /nothing listens there/ });
    for (const name of ["tcp://127.0.0.1:99999", "tcp://127.0.0.1:x", "tcp:23"])
      await assert.rejects(open(name), { message: /write it as tcp:\/\/host:port/ });
  });
});
