import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { importSource } from "../../build/import-source.mjs";
import { folderWith, readProjectFile, ROOT } from "../support/files.js";
import { describe } from "../support/suite.js";
import { readJob } from "../support/uploads.js";

const { BOARDS } = await importSource("memory/boards");

const jobOf = (job, flags = {}) =>
  readJob(`${folderWith({ "job.json": JSON.stringify(job) })}/app.js`, flags);

describe("an upload's job", (test) => {
  test("takes its rate from --baud, --board, the file, or the file's board", () => {
    const file = { baudRate: 19_200, "espruino-lcd": { board: "pico" } };
    assert.deepEqual(
      [
        jobOf(file, { baud: 57_600, board: "esp32" }),
        jobOf(file, { board: "esp32" }),
        jobOf(file),
        jobOf({ board: "ESP32" }),
      ].map(({ baud }) => baud),
      [57_600, 115_200, 19_200, 115_200],
    );
  });

  test("prefers --port to the Bluetooth name", () => {
    const app = `${ROOT}boards/puckjs/app.js`;
    assert.deepEqual(
      [{}, { port: "aa:bb:cc:dd:ee:ff" }].map((flags) => readJob(app, flags).ports),
      [[{ type: "name", name: "Puck.js" }], [{ type: "path", name: "aa:bb:cc:dd:ee:ff" }]],
    );
  });

  test("names what is wrong with it", () => {
    assert.throws(() => jobOf({}, { board: "uno" }), /unknown board "uno"; the boards are puckjs/);
    assert.throws(() => jobOf({ ports: "COM3" }), /job\.json: ports: /);
  });

  test("of each board knows that board, and works with the tool itself", () => {
    const jobs = Object.entries(BOARDS).map(([name, { title }]) => {
      const job = JSON.parse(readProjectFile(`boards/${name}/job.json`));
      assert.equal(readJob(ROOT + job.file, {}).board.title, title);
      assert.equal(job.ports, undefined, "the tool would prefer these to its -p");
      return job;
    });
    // So the tool needs to try only one.
    for (const job of jobs) assert.deepEqual(job.espruino, jobs[0].espruino);

    const outputJS = `${folderWith()}/out.js`;
    const folder = folderWith({
      "job.json": JSON.stringify({ ...jobs[0], noBle: true, outputJS }),
    });
    const { stderr } = spawnSync(
      process.execPath,
      ["node_modules/espruino/bin/espruino-cli.js", "-j", `${folder}/job.json`],
      { cwd: ROOT, encoding: "utf8" },
    );
    assert.doesNotMatch(stderr, /not found/);
    assert.match(readFileSync(outputJS, "latin1"), /addCached\("lcd"[^]*addCached\("starter"/);
  });
});
