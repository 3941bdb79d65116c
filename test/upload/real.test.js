// The firmware itself at the end of a slow line, and the stand-in board held to it.

import assert from "node:assert/strict";
import { BUSY, withRealBoard } from "../support/boards/real-board.js";
import { send, standIn } from "../support/boards/sending.js";
import { describe } from "../support/suite.js";

const link = { baud: 115_200 };
const LONG_STATEMENT = `var long = "${"0123456789".repeat(300)}";\nprint(E.CRC32(long));`;
const ALL_BYTES = String.fromCharCode(...Array(256).keys());
const says = (word) => `print("${word}", require("lib").age);`;
const OLD = { ".bootcde": says("old"), lib: 'exports.age = "old";', "notes.txt": "mine" };
const NEW = { flash: true, stored: { lib: 'exports.age = "new";' } };

const BANNER = /^ ____[^]*Donate\n/;

const onBoard = (options, use) => withRealBoard(process.env.ESPRUINO, options, use);

/** What apps print of themselves at power-up. */
async function startedAfresh(board) {
  await board.powerUp();
  if (board.storage) return board.printed.filter((line) => /^(old|new) /.test(line)).join();
  // After a journal has asked for a restart, the second answer is sure to come after that.
  for (let asked = 0; asked < 2; asked++) await board.eval("0");
  return (board.output.match(/(old|new) \w+/g) ?? []).join();
}

/** What the stand-in's Storage holds when the power goes at this step of the upload. */
async function cutAt(steps) {
  const board = standIn({ files: OLD });
  board.storage.stepsLeft = steps;
  const { error } = await send(board, says("new"), NEW);
  return error && Object.fromEntries(board.storage.files);
}

describe("the stand-in board and the real interpreter", (test) => {
  for (const [name, files, app, options] of [
    ["declarations", {}, "let a = 1; const b = 2; class C {}", { bundled: { m: "print(1)" } }],
    [
      "every byte",
      {},
      `print(E.CRC32(${JSON.stringify(ALL_BYTES.slice(0, 128))}), "€".length > 0);`,
      {},
    ],
    ["an error", {}, 'print("before");\nabsent();\nprint("after");', {}],
    ["a reset in the app", {}, "var a = 1;\nreset();\nprint(typeof a, typeof $up);", {}],
    ["onInit", {}, 'function onInit() { print("init"); }', {}],
    ["flash", OLD, says("new"), NEW],
    ["a .bootrst", { ...OLD, ".bootrst": says("older"), ".boot3": "var a;" }, says("new"), NEW],
    [
      "a stored module",
      OLD,
      says("new"),
      { stored: { ...NEW.stored, bytes: `//${ALL_BYTES.slice(14).repeat(5)}` } },
    ],
    ["a drop", OLD, says("new"), { ...NEW, link: { ...link, dropAt: 1750 } }],
  ])
    test.real(`take an upload alike: ${name}`, async () => {
      const outcomeOn = async (board) => {
        const { error, printed, notes } = await send(board, app, { link, ...options });
        return {
          error: error?.message,
          printed: printed
            .slice(0, error ? 2 : undefined)
            .join("\n")
            .replace(BANNER, ""),
          notes: notes.filter((note) => !/firmware|blocks/.test(note)),
          started: await startedAfresh(board),
          files: board.storage ? Object.fromEntries(board.storage.files) : await board.files(),
        };
      };
      assert.deepEqual(await onBoard({ files }, outcomeOn), await outcomeOn(standIn({ files })));
    });

  test.real("start the same app after a power cut at each step", async () => {
    for (let steps = 0, files; (files = await cutAt(steps)); steps++) {
      const started = await onBoard({ files }, startedAfresh);
      assert.equal(started, await startedAfresh(standIn({ files })));
      assert.match(started, /^(old old|new new)$/);
    }
  });
});

describe("the real interpreter on a slow line", (test) => {
  for (const [what, code] of Object.entries({
    "a statement that takes 1.5 s": "busy(1.5);",
    "a timer that takes 200 ms in every 300": "setInterval(function () { busy(0.2); }, 300);",
  }))
    test.real(`gets 3 KB after ${what}`, () =>
      onBoard({}, async (board) => {
        const result = await send(board, LONG_STATEMENT, { bundled: { slow: BUSY + code }, link });
        const expected = (await send(standIn(), LONG_STATEMENT)).printed;
        assert.deepEqual(
          [result.error, result.link.lost, result.printed],
          [undefined, 0, expected],
        );
      }),
    );

  test.real(
    "starts the old app or the new one after a drop, and takes the next upload",
    async () => {
      const { written } = (
        await onBoard({ files: OLD }, (board) => send(board, says("new"), { ...NEW, link }))
      ).link;
      const commit = written.lastIndexOf('$up("")\n') + 8;
      for (const dropAt of [commit - 900, commit - 300, commit - 1, commit])
        await onBoard({ files: OLD }, async (board) => {
          await send(board, says("new"), { ...NEW, link: { ...link, dropAt } });
          // A dropped line leaves the board its power.
          if (dropAt === commit) while (!board.output.includes("new new")) await board.eval("0");
          assert.equal(await startedAfresh(board), dropAt === commit ? "new new" : "old old");
          assert.deepEqual((await send(board, says("new"), { ...NEW, link })).printed, ["new new"]);
          assert.deepEqual(Object.keys(await board.files()).sort(), Object.keys(OLD).sort());
        });
    },
  );

  test.real("shows an error with the app's lines, and none of the upload's", () =>
    onBoard({}, async (board) => {
      const { error, printed } = await send(board, "function f() {\n  absent();\n}\nf();", {
        link,
      });
      assert.deepEqual([error.line, printed.includes("absent();")], [2, true]);
      assert.doesNotMatch(printed.join("\n"), /REPL|\d{6}/);
    }),
  );

  test.real("runs nothing of a saved state or of setBootCode after an upload to flash", () =>
    onBoard({}, async (board) => {
      const old =
        'function onInit() { print("old init"); }\nE.setBootCode(\'print("old code")\', true);\nsave();';
      assert.ifError((await send(board, old, { link })).error);
      const { notes, printed } = await send(board, 'print("new app");', { flash: true, link });
      assert.match(notes.join("\n"), /Replaced .*\.bootrst[^]*Replaced .*\.varimg/);
      assert.deepEqual(printed, ["new app"]);
      assert.equal(await startedAfresh(board), "new app");
    }),
  );

  for (const [what, free, risk] of [
    ["has to be compacted", 9500, /has to be compacted/],
    ["has no room for both", 1500, /no room for a spare copy/],
  ])
    test.real(`takes an app where Storage ${what}`, () =>
      onBoard({ files: { ".bootcde": `/*${"-".repeat(3000)}*/` } }, async (board) => {
        const storage = 'require("Storage")';
        const fill = (name, bytes) => board.eval(`${storage}.write("${name}","x",0,${bytes})`);
        await fill("erased", free - 1000);
        await fill("full", `${storage}.getFree()-1000`);
        await board.eval(`${storage}.erase("erased")`);
        const { error, notes } = await send(board, LONG_STATEMENT, { flash: true, link });
        assert.ifError(error);
        assert.match(notes[1], risk);
        assert.equal(
          await board.eval(`[${storage}.list().sort(),long.length]`),
          ".bootcde,full,3000",
        );
      }),
    );

  for (const flash of [false, true])
    test.needs("ESPRUINO_PUCK")(
      `says when an app in ${flash ? "flash" : "RAM"} runs out of memory, and takes the next`,
      () =>
        withRealBoard(process.env.ESPRUINO_PUCK, {}, async (board) => {
          const app = 'var all = [];\nwhile (getTime()) all.push("reading " + all.length);';
          assert.match(
            (await send(board, app, { flash, link })).error.message,
            /ran out of memory/,
          );
          const next = await send(board, 'print("next");', { flash, link });
          assert.deepEqual([next.error, next.printed], [undefined, ["next"]]);
        }),
    );
});
