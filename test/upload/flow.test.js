import assert from "node:assert/strict";
import fc from "fast-check";
import { BLUETOOTH, PacedLink } from "../support/boards/paced-link.js";
import { BUSY } from "../support/boards/real-board.js";
import { asConsole, forAll, send, standIn } from "../support/boards/sending.js";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

const anyLine = fc
  .tuple(
    fc.constantFrom({ baud: 9600 }, { baud: 115_200, latency: 16 }, BLUETOOTH, { baud: 1e7 }),
    fc.boolean(),
  )
  .map(([line, xoff]) => ({ ...line, queue: 490, xoff }));
const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."ab\"'\\\n"),
    fc.nat(255).map((code) => String.fromCharCode(code)),
  ),
  maxLength: 1500,
  size: "max",
});
const anyStep = fc.oneof(
  anyText.map((text) => ({ text, code: `texts.push(${JSON.stringify(text)});` })),
  fc.nat(20).map((tenths) => ({ code: `busy(${tenths / 10});` })),
  fc.constant({ code: "if (!global.timer) timer = setInterval(function () { busy(0.2); }, 300);" }),
);

const LONG_TEXT = "0123456789".repeat(300);
const LONG_STATEMENT = `var long = "${LONG_TEXT}";`;

function assertWhole({ error, link }) {
  assert.ifError(error);
  assert.deepEqual([link.lost, link.writtenWhileHeld], [0, 0]);
}

describe("an upload on a slow line, to a board with a small queue", (test) => {
  test("loses no byte, whatever keeps the board busy, with XOFF or without", () =>
    forAll(
      60,
      anyLine,
      fc.array(anyStep, { maxLength: 8 }),
      fc.constantFrom("app", "modules", "flash"),
      async (link, steps, place) => {
        const board = standIn({ blocks: 16_000 });
        // A module runs as it arrives, so the rest of the upload meets its pauses and its timers.
        const parts = [
          `global.texts = []; global.busy = ${BUSY}`,
          ...steps.map(({ code }) => code),
        ];
        const bundled = Object.fromEntries(
          parts.map((code, n) => [`m${n}`, `${n ? `require("m${n - 1}");` : ""}${code}`]),
        );
        assertWhole(
          await (place === "modules"
            ? send(board, "", { link, bundled })
            : send(board, parts.join("\n"), { link, flash: place === "flash" })),
        );
        assert.deepEqual(
          [...board.eval("texts")],
          steps.flatMap(({ text }) => text ?? []),
        );
      },
    ));

  for (const [what, code] of Object.entries({
    "a statement that takes 1.5 s": "busy(1.5);",
    "a timer that takes 200 ms in every 300": "setInterval(function () { busy(0.2); }, 300);",
  }))
    for (const baud of [9600, 115_200])
      test(`brings 3 KB after ${what}, at ${baud} baud, where plain typing does not`, async () => {
        const board = standIn();
        const bundled = { slow: BUSY + code };
        assertWhole(await send(board, LONG_STATEMENT, { bundled, link: { baud } }));
        assert.equal(board.eval("long"), LONG_TEXT);

        const typed = new PacedLink(standIn({ clock: board.clock }), { baud, queue: 150 });
        typed.write(`\x10${BUSY.replaceAll("\n", "")}${code}\n\x10${LONG_STATEMENT.repeat(2)}\n`);
        await board.clock.pass(5000);
        assert.ok(typed.lost > 0);
      });

  test("gets past an old app's busy timer, with a reset or without", async () => {
    const old = `${BUSY}setInterval(function () { busy(0.9); }, 1000);`;
    for (const [file, reset] of [
      [".bootcde", true],
      [".bootcde", false],
      [".bootrst", true],
    ])
      for (const flash of [false, true]) {
        const board = standIn({ files: { [file]: old } });
        await board.clock.pass(1100);
        assertWhole(await send(board, LONG_STATEMENT, { reset, flash, link: { baud: 115_200 } }));
        assert.equal(board.eval("long"), LONG_TEXT);
      }
  });

  test("lets no timer fire before the rest of the app is there", async () => {
    const app = `setTimeout(function () { later(); }, 1);\n${LONG_STATEMENT}\nfunction later() { print("ok"); }`;
    const { error, printed } = await send(standIn(), app);
    assert.deepEqual([error, printed], [undefined, ["ok"]]);
  });

  test("runs an app in parts where the board cannot hold all of its text", async () => {
    const app = `var sum = 0;\n${`sum += "${"x".repeat(300)}".length;\n`.repeat(100)}`;
    const board = standIn();
    const result = await send(board, app, { link: { baud: 115_200 } });
    assertWhole(result);
    assert.equal(board.eval("sum"), 30_000);
    assert.equal(result.link.written.match(/eval\(/g).length, 2);
  });

  test("waits after an XOFF, and goes on if no XON follows", async () => {
    const timeWith = async (text) => {
      const bundled = { first: `Serial1.println(${text});` };
      const result = await send(standIn(), LONG_STATEMENT, { bundled });
      assert.ifError(result.error);
      return result.milliseconds;
    };
    const waited = (await timeWith('"\\x13"')) - (await timeWith('"\\x11"'));
    assert.ok(waited > 2500 && waited < 3500, `${waited} ms`);
  });

  test("takes little longer than its bytes need", async () => {
    const text = readProjectFile("dist/ST7066U.min.js");
    const app = `function never() {${text}}`;
    for (const [link, flash, most] of [
      [{ baud: 9600 }, false, 1.1],
      [{ baud: 9600 }, true, 1.17],
      [BLUETOOTH, false, 1.1],
      [{ ...BLUETOOTH, latency: 50 }, true, 1.17],
    ]) {
      const sent = await Promise.all(
        ["a=1", app].map((each) => send(standIn(), each, { link, flash })),
      );
      const ratio =
        (sent[1].milliseconds - sent[0].milliseconds) / sent[1].link.timeFor(text.length);
      assert.ok(ratio < most, `${ratio}`);
      assert.ok(sent[0].milliseconds < (flash ? 3000 : 1600), `${sent[0].milliseconds} ms`);
    }
  });

  test("counts its progress up to the whole", async () => {
    for (const flash of [false, true]) {
      const { progress } = await send(standIn(), LONG_STATEMENT, { flash });
      const { length } = LONG_STATEMENT;
      assert.deepEqual(
        [progress[0], progress.at(-1)],
        [
          [0, length],
          [length, length],
        ],
      );
      assert.ok(progress.slice(1).every(([done], n) => done - progress[n][0] < 220));
    }
  });

  test("never runs text that was damaged on the way, and says that it was", () =>
    forAll(
      100,
      fc.integer({ min: 1000, max: 3800 }),
      fc.constantFrom("", "x", '"', "\n"),
      async (at, instead) => {
        const board = standIn();
        let was;
        const damage = (bytes, offset) => {
          if (at < offset || at >= offset + bytes.length) return bytes;
          was = bytes[at - offset];
          return bytes.slice(0, at - offset) + instead + bytes.slice(at - offset + 1);
        };
        const { error } = await send(board, LONG_STATEMENT, { link: { damage, baud: 115_200 } });
        assert.equal(board.eval("global.long"), error ? undefined : LONG_TEXT);
        if (/\d/.test(was)) assert.match(error.message, /bytes were lost or changed on the way/);
      },
    ));
});

describe("the console after an upload", (test) => {
  test("paces a paste by XOFF, and reads characters that come in two parts", async () => {
    const board = standIn();
    const { link } = await send(board, BUSY, { link: { xoff: true } });
    let shown = "";
    const type = asConsole(link, (text) => (shown += text), assert.fail, board.clock);
    await board.clock.run(type(`busy(2)\n\x10${LONG_STATEMENT}\n\x10print("${"€".repeat(20)}")\n`));
    await board.clock.pass(1000);
    assert.deepEqual([link.lost, board.eval("long")], [0, LONG_TEXT]);
    assert.equal(shown, `busy(2)\r\n=undefined\r\n>${"€".repeat(20)}\r\n`);
  });
});
