import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { darkPixels } from "../support/displays.js";
import { folderWith, readProjectFile, ROOT } from "../support/files.js";
import { LiveInterpreter } from "../support/live-interpreter.js";
import { describe } from "../support/suite.js";
import { modulesIn, upload, withServer, written } from "../support/uploads.js";

const APP = `var lcd = require("lcd");
I2C1.setup({ scl: D1, sda: D2 });
var g = lcd.ST7548.connect(I2C1), digits = lcd.AiP16C22.connect(I2C1, { glass: require("my-glass") });
var text = lcd.ST7066U.connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });
g.fillRect(1, 1, 2, 2).flip();
digits.print(-4.25, { field: "T", decimals: 1 });
text.show("21.5\\xB0C\\nuploaded");
function onInit() { g.init(); digits.init(); text.init(); print("restored"); }
`;
const FILES = {
  "app.js": APP,
  "my-glass.js": readProjectFile("examples/weather/weather-glass.js"),
};
const WIRED = {
  wiring: {
    displays: [
      { controller: "ST7548" },
      { controller: "AiP16C22", glass: `${ROOT}examples/weather/glass.csv` },
      { controller: "ST7066U" },
    ],
  },
};

function assertShowsApp(board) {
  assert.deepEqual(
    [darkPixels(board), board.AiP16C22.text("T"), board.ST7066U.text],
    [4, "-4.3", "21.5°C\nuploaded"],
  );
}

describe("espruino-lcd upload", (test) => {
  async function sendOverSocket(live, ...flags) {
    await live.onPort(async (port, ask) => {
      await upload(FILES, "--port", port, ...flags);
      await ask("print(typeof text, typeof onInit);", /object function/);
    });
  }

  for (const flag of [undefined, "minify", "trim"]) {
    const [form, flags] = flag ? [`with --${flag}`, [`--${flag}`]] : ["plain", []];

    test(`bundles the modules, ${form}`, async (start) => {
      const { text } = await written(FILES, flag && { [flag]: true });
      assert.ok(modulesIn(text).includes("lcd"));
      assertShowsApp(start(text, WIRED));
    });

    test.real(`reaches an interpreter over a socket, ${form}`, async (start) => {
      const live = await LiveInterpreter.withLogger();
      await sendOverSocket(live, ...flags);
      assertShowsApp(live.replayInto(start("", WIRED)));
    });
  }

  test("pretokenises, but only where tokens can arrive", async () => {
    const out = `${folderWith()}/out.js`;
    await upload({ "app.js": "function one() { return 1; }" }, "--pretokenise", "-o", out);
    assert.match(readFileSync(out, "latin1"), /^[\x80-\xff]one\(\)/);
    await assert.rejects(upload(FILES, "--pretokenise"), { stderr: /needs --flash/ });
  });

  for (const flags of [["--flash"], ["--flash", "--trim", "--pretokenise"]])
    test.real(`with ${flags.join(" ")}, the app starts at power-up`, async (start) => {
      const live = await LiveInterpreter.withLogger({ flash: true });
      await sendOverSocket(live, ...flags);
      assertShowsApp(live.replayInto(start("", WIRED)));
      await live.type();
      assertShowsApp(live.replayInto(start("", WIRED)));
    });

  test.real("stores the module, and onInit restores the displays after save()", async (start) => {
    const live = await LiveInterpreter.withLogger();
    const size = Buffer.byteLength(readProjectFile("dist/lcd.min.js"));
    // A saved state holds addresses of this process, so load() stands in for the power cycle.
    await live.onPort(async (port, ask) => {
      await upload(FILES, "--port", port, "--store", "lcd");
      await ask(
        'print("stored", require("Storage").read("lcd").length);',
        new RegExp(`stored ${size}`),
      );
      await ask("save();", /Running onInit[^]*restored/);
      assertShowsApp(live.replayInto(start("", WIRED)));
      await ask("load();", /Running onInit[^]*restored/);
    });
    assertShowsApp(live.replayInto(start("", WIRED)));
  });

  test("leaves a stored module out of the app", async () => {
    const { text } = await written(FILES, { store: ["lcd"] });
    assert.deepEqual(
      [/Storage"\)\.write\("lcd"/.test(text), text.includes('addCached("lcd"')],
      [true, false],
    );
  });

  test("fails on a missing module, or an app too large, before it touches the board", async () => {
    let connections = 0;
    const fails = (stderr, ...args) => assert.rejects(upload(...args), { code: 1, stderr });
    await withServer(
      (socket) => (connections++, socket.destroy()),
      (port) =>
        Promise.all([
          fails(/Module my-glass not found, so nothing was sent/, { "app.js": APP }, "-p", port),
          fails(
            /does not fit the Puck.js's memory.*--trim.*--flash/,
            FILES,
            "-p",
            port,
            "--board",
            "puckjs",
          ),
        ]),
    );
    assert.equal(connections, 0);
  });
});
