import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { darkPixels } from "../support/displays.js";
import { cli, folderWith, readProjectFile, ROOT } from "../support/files.js";
import { LiveInterpreter } from "../support/live-interpreter.js";
import { describe } from "../support/suite.js";
import { MODULE_CACHE, upload, withServer } from "../support/uploads.js";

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
  function bundleOf(...flags) {
    const folder = folderWith(FILES);
    assert.equal(cli(folder, "upload", "app.js", "-o", "out.js", ...flags).status, 0);
    return readFileSync(`${folder}/out.js`, "latin1");
  }

  async function sendOverSocket(live, ...flags) {
    await live.onPort(async (port, ask) => {
      await upload(FILES, "--port", port, ...flags);
      await ask("print(typeof text, typeof onInit);", /object function/);
    });
  }

  for (const [form, flags] of Object.entries({ plain: [], minified: ["--minify"] })) {
    test(`bundles the modules, ${form}`, (start) => {
      assertShowsApp(start(MODULE_CACHE + bundleOf(...flags), WIRED));
    });

    test.real(`reaches an interpreter over a socket, ${form}`, async (start) => {
      const live = await LiveInterpreter.withLogger();
      await sendOverSocket(live, ...flags);
      assertShowsApp(live.replayInto(start("", WIRED)));
    });
  }

  test("pretokenises, but only where tokens can arrive", () => {
    assert.doesNotMatch(bundleOf("--pretokenise"), /function\(|return /);
    assert.match(
      cli(folderWith(FILES), "upload", "app.js", "--pretokenise").stderr,
      /needs --flash/,
    );
  });

  for (const flags of [["--flash"], ["--flash", "--pretokenise"]])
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

  test("leaves a stored module out of the app", () => {
    const bundle = bundleOf("--store", "lcd");
    assert.deepEqual(
      [/Storage"\)\.write\("lcd"/.test(bundle), bundle.includes('addCached("lcd"')],
      [true, false],
    );
  });

  test("fails on a missing module before it touches the board", async () => {
    let connections = 0;
    await withServer(
      (socket) => (connections++, socket.destroy()),
      (port) =>
        assert.rejects(upload({ "app.js": APP }, "--port", port), {
          code: 1,
          stderr: /Module my-glass not found, so nothing was sent/,
        }),
    );
    assert.equal(connections, 0);
  });

  test("every board's job works with the tool itself", () => {
    for (const board of readdirSync(`${ROOT}boards`).filter((name) =>
      existsSync(`${ROOT}boards/${name}/job.json`),
    )) {
      const folder = folderWith();
      const job = {
        ...JSON.parse(readProjectFile(`boards/${board}/job.json`)),
        noBle: true,
        outputJS: `${folder}/out.js`,
      };
      assert.equal(job.ports, undefined, "the tool would prefer these to its -p");
      const jobFile = `${folderWith({ "job.json": JSON.stringify(job) })}/job.json`;
      const { stderr } = spawnSync(
        process.execPath,
        ["node_modules/espruino/bin/espruino-cli.js", "-j", jobFile],
        { cwd: ROOT, encoding: "utf8" },
      );
      assert.doesNotMatch(stderr, /not found/);
      assert.match(
        readFileSync(job.outputJS, "latin1"),
        /addCached\("lcd"[^]*addCached\("starter"/,
      );
    }
  });
});
