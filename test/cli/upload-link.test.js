// The command itself, with a board at the end of a slow line.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PacedLink } from "../support/boards/paced-link.js";
import { withRealBoard } from "../support/boards/real-board.js";
import { StandInBoard } from "../support/boards/stand-in-board.js";
import { CLI, folderWith, ROOT } from "../support/files.js";
import { joinStreams, onPty } from "../support/pty.js";
import { describe } from "../support/suite.js";
import { upload, withServer } from "../support/uploads.js";

const APP = { "app.js": `var text = "${"x".repeat(600)}";\nprint("started");` };
/** What a Puck.js has and Linux lacks. */
const SENSORS = "E.getTemperature=function(){return 21.5};E.getBattery=function(){return 90};";

const onSocket = (board, use, options) =>
  withServer(
    (socket) => joinStreams(new PacedLink(board, { baud: 115_200, ...options }), socket, socket),
    use,
  );

/** Runs a program, and types each pair's keys once its output matches. Gives the status and the output. */
async function converse(program, args, steps) {
  const child = spawn(program, args, {
    cwd: folderWith(APP),
    timeout: 120_000,
    env: { ...process.env, TERM: "xterm" },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      while (steps[0]?.[0].test(output)) {
        const [, keys] = steps.shift();
        if (keys === null) child.stdin.end();
        else child.stdin.write(keys);
      }
    });
  const [status] = await once(child, "close");
  return { status, output };
}

describe("espruino-lcd upload, with a board", (test) => {
  test("believes the board before a job file, and draws no bar in a pipe", async () => {
    const files = {
      "app.js": `var buffer = new Uint8Array(40000);\n${APP["app.js"]}`,
      "job.json": '{ "espruino-lcd": { "board": "puckjs" } }',
    };
    const board = new StandInBoard({ name: "PICO_R1_3", blocks: 5100 });
    const { stdout, stderr } = await onSocket(board, (port) => upload(files, "-p", port));
    assert.equal(stdout, "--] started\nUpload Complete\n");
    assert.match(stderr, /^Pico, firmware 2v29\n[\d,]+ bytes; [\w ,]+ of the Pico's 5,050\n$/);
  });

  test("stays connected with --console, until its input ends", () =>
    onSocket(new StandInBoard(), async (port) => {
      const { status, output } = await converse(
        process.execPath,
        [CLI, "upload", "app.js", "-p", port, "--console"],
        [
          [/Upload Complete/, 'text.length + "€"\n'],
          [/="600€"/, null],
        ],
      );
      assert.deepEqual([status, /="600€"/.test(output)], [0, true]);
    }));

  test.needs("SOCAT")("draws a bar on a terminal, whose console Ctrl-D leaves", () =>
    onSocket(new StandInBoard(), async (port) => {
      const script = join(
        folderWith({
          "run.sh": `exec "${process.execPath}" "${CLI}" upload app.js -p ${port} --console`,
        }),
        "run.sh",
      );
      const { status, output } = await converse(
        process.env.SOCAT,
        ["stdio", `exec:sh ${script},pty,stderr,setsid,ctty`],
        [
          [/Ctrl-D leaves it[^]*>/, "text.length\r"],
          [/=600/, "\x04"],
        ],
      );
      assert.equal(status, 0);
      assert.match(output, /\[-{20}\] 0 of 632 bytes[^]*\[#{20}\] 632 of 632 bytes/);
      assert.ok(
        output.includes("\r\x1b[K--] started") && output.includes("\r\x1b[KUpload Complete"),
      );
      assert.match(output, /=600/);
    }),
  );

  for (const baud of [9600, 115_200])
    for (const flash of [false, true])
      test.needs("SOCAT", "ESPRUINO_PUCK")(
        `sends the weather example over a pty at ${baud} baud, to ${flash ? "flash" : "RAM"}`,
        () =>
          withRealBoard(
            process.env.ESPRUINO_PUCK,
            { files: { ".boot0": SENSORS }, stalls: [200, 100] },
            async (board) => {
              const link = new PacedLink(board, { baud });
              const app = `${ROOT}examples/weather/app.js`;
              const flags = ["--trim", "--baud", `${baud}`, ...(flash ? ["--flash"] : [])];
              const { stdout } = await onPty(link, (port) => upload(app, "-p", port, ...flags));
              assert.deepEqual([stdout, link.lost], ["Upload Complete\n", 0]);
              if (flash) await board.powerUp();
              while ((await board.eval("count")) < 2) await sleep(200);
              assert.equal(await board.eval("history[1]"), "215");
              assert.doesNotMatch(board.output, /Uncaught|MEMORY/);
            },
          ),
      );
});
