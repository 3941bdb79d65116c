import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { LiveInterpreter } from "../support/live-interpreter.js";
import { describe } from "../support/suite.js";
import { upload, withServer } from "../support/uploads.js";

const { located } = await importSource("upload/blame");

const EMPTY = { "app.js": "var a = 1;" };
const BUSY_FOR_A_SECOND = "var end = getTime() + 1;\nwhile (getTime() < end);\n";

const onBoard = (use, options) => new LiveInterpreter().onPort(use, options);

describe("an upload's verdict", (test) => {
  const fails = (stderr) => (port) =>
    assert.rejects(upload(EMPTY, "--port", port), { code: 1, stderr, stdout: "" });

  test("is failure without a port, a listener or a connection", () =>
    Promise.all([
      assert.rejects(upload(EMPTY), { code: 1, stderr: /name the board with --port/ }),
      withServer(
        (socket) => socket.once("data", () => socket.end()),
        fails(/the connection ended/),
      ),
      withServer(assert.fail, (port) => port).then(fails(/unable to connect .*ECONNREFUSED/)),
    ]));

  test.needs("SLOW_TESTS")("is failure, with nothing sent, where nothing answers", async () => {
    const heard = [];
    await withServer(
      (socket) => socket.on("data", (data) => heard.push(data)),
      fails(/no Espruino/),
    );
    assert.doesNotMatch(heard.join(""), /reset|var a/);
  });

  test("names a line only if just one matches the quotation, or else the missing name", () => {
    const sources = [
      { file: "app.js", text: "go(1);\nstop();\nstop();\nvar a = absent + absently;" },
    ];
    const lineOf = (...report) => located({ report, message: "" }, sources).line;
    const missing = (name) => `Uncaught ReferenceError: "${name}" is not defined`;
    assert.deepEqual(
      [
        lineOf("Uncaught Error: no", "    at REPL (:1:1)", "go(1);", "^"),
        lineOf(missing("stop"), "    at REPL (:1:1)", "stop();", "^"),
        lineOf(missing("absent"), "    at REPL (:1:9)", "        ^"),
        lineOf(missing("abs"), "    at REPL (:1:9)", "        ^"),
      ],
      [1, undefined, 4, undefined],
    );
  });

  for (const flags of [[], ["--flash"]]) {
    const place = flags.length ? "flash" : "RAM";

    test.real(`is failure, at its line, when an app in ${place} throws late`, () =>
      onBoard((port) =>
        assert.rejects(
          upload({ "app.js": `${BUSY_FOR_A_SECOND}mistake();` }, "-p", port, ...flags),
          {
            code: 1,
            stderr: /app\.js:3: the upload failed: Uncaught ReferenceError/,
            stdout: /^(?![^]*Upload Complete)/,
          },
        ),
      ),
    );

    test.real(`is success in ${place} though lines arrive in bursts`, () =>
      onBoard(
        async (port, ask) => {
          await upload({ "app.js": "var answer = 6 * 7;" }, "-p", port, ...flags);
          await ask('print("is", answer);', /is 42/);
        },
        { lag: 400 },
      ),
    );
  }

  test.real("names the line of a TypeScript module", () =>
    onBoard((port) =>
      assert.rejects(
        upload(
          {
            "app.ts": 'import { check } from "./util";\ncheck(1);',
            "util.ts": "type N = number;\n\nexport function check(n: N) {\n  absent(n as N);\n}",
          },
          "-p",
          port,
        ),
        { stderr: /util\.ts:4: the upload failed: Uncaught ReferenceError/ },
      ),
    ),
  );

  for (const [state, line] of Object.entries({
    "was throwing": 'setInterval(function () { throw new Error("old"); }, 20); print("is" + "on");',
    "never returned": 'print("is" + "on"); while (1);',
    "had an open bracket": 'print("is" + "on");\nif (1) {',
  }))
    test.real(`is success when the old app ${state}`, () =>
      onBoard(async (port, ask) => {
        await ask(line, /ison/);
        const { stdout } = await upload({ "app.js": 'print("Error: none");' }, "-p", port);
        assert.equal(stdout, "--] Error: none\nUpload Complete\n");
      }),
    );

  test.real("comes from an app that has its own print, and saves itself", () =>
    onBoard(async (port) => {
      const app = "function print() {}\nconsole.log = print;\necho(0);\nsave();";
      assert.match((await upload({ "app.js": app }, "-p", port)).stdout, /Upload Complete/);
    }),
  );

  for (const flags of [[], ["--flash"], ["--minify"], ["--store", "sign"]])
    test.real(`follows text and line breaks that arrive as typed ${flags.join(" ")}`, () =>
      onBoard(async (port) => {
        const files = {
          "app.js": [
            'let sign = require("sign").text,',
            "  tab = true",
            '    ? "\t\\x03"',
            '    : "";',
            "try { tab += `\n`; }",
            "finally { print(E.toUint8Array(sign, tab).join()); }",
          ].join("\r\n"),
          "sign.js": 'exports.text = "€"; // the last line',
        };
        const { stdout } = await upload(files, "-p", port, ...flags);
        assert.match(stdout, /^--\] 226,130,172,9,3,10$/m);
      }),
    );
});
