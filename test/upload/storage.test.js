import assert from "node:assert/strict";
import fc from "fast-check";
import { forAll, send, standIn } from "../support/boards/sending.js";
import { describe } from "../support/suite.js";

const FAST = { baud: 115_200 };
const padding = (bytes) => `/*${"-".repeat(bytes)}*/`;
/** It says at its start and at its end what it is, and which module it has found. */
const appOf = (age, bytes = 0) =>
  `print("${age} begins");${padding(bytes)}print("${age} ends with", require("lib").age);`;
const moduleOf = (age) => `exports.age = "${age}";`;
const ran = (age) => [`${age} begins`, `${age} ends with ${age}`];
const OWN_FILES = { "settings.json": "{}", ".boot0": "var mine = 1;", ".bootlog": "kept" };

/** The ways in which a board may hold its old app, and what it then prints at power-up. */
const OLD_APPS = {
  "in .bootcde": [{ ".bootcde": appOf("old") }, ran("old")],
  "in .bootrst": [{ ".bootrst": appOf("old"), ".bootcde": appOf("older") }, ran("old")],
  saved: [{ ".varimg": `function onInit() {${appOf("old")}}` }, ran("old")],
  "saved, and in .bootcde": [
    { ".varimg": 'print("image");', ".bootcde": appOf("old") },
    ["image", ...ran("old")],
  ],
  absent: [{}, []],
};

const boardWith = (files, options) =>
  standIn({ files: { ...OWN_FILES, lib: moduleOf("old"), ...files }, ...options });
const NEW_APP = appOf("new", 900);
const replace = (board, link, app = NEW_APP) =>
  send(board, app, { flash: true, stored: { lib: moduleOf("new") }, link: { ...FAST, ...link } });
const filesOf = ({ storage }) => Object.fromEntries(storage.files);

function startedAfresh(board) {
  board.powerUp();
  return board.printed.join("\n");
}

/** The next upload works, and leaves nothing of the broken one. */
async function assertRecovers(board, app = NEW_APP) {
  assert.ifError((await replace(board, {}, app)).error);
  assert.deepEqual(filesOf(board), { ...OWN_FILES, lib: moduleOf("new"), ".bootcde": app });
  assert.equal(startedAfresh(board), ran("new").join("\n"));
}

async function assertSurvivesDrop([files, old], dropAt, restarts) {
  const board = boardWith(files);
  const { error } = await replace(board, { dropAt });
  assert.match(error.message, /the connection ended/);
  // Without a restart, the next upload also meets a half-typed line.
  if (restarts)
    assert.ok(
      [old.join("\n"), ran("new").join("\n")].includes(startedAfresh(board)),
      `${dropAt}: ${board.printed}`,
    );
  return board;
}

const sent = new Map();

/** All that an unbroken upload sends. */
async function linesOf([files]) {
  if (!sent.has(files)) sent.set(files, (await replace(boardWith(files))).link.written);
  return sent.get(files);
}

describe("an upload to flash", (test) => {
  test("leaves the old app or the new one whole, wherever the line drops", () =>
    forAll(
      70,
      fc.constantFrom(...Object.values(OLD_APPS)),
      fc.nat(1000),
      fc.boolean(),
      async (old, share, restarts) => {
        const dropAt = 1 + Math.floor((share / 1000) * ((await linesOf(old)).length - 1));
        await assertRecovers(await assertSurvivesDrop(old, dropAt, restarts));
      },
    ));

  test.needs("SLOW_TESTS")("does so at every byte", async () => {
    const old = OLD_APPS["saved, and in .bootcde"];
    for (let dropAt = (await linesOf(old)).length; dropAt > 0; dropAt--)
      await assertSurvivesDrop(old, dropAt, true);
  });

  for (const [name, old] of Object.entries(OLD_APPS)) {
    test(`does so at the end of each line, with the old app ${name}`, async () => {
      for (const { index } of (await linesOf(old)).matchAll(/\n/g))
        await assertSurvivesDrop(old, index + 1, true);
    });

    test(`does so at each step of a power cut, with the old app ${name}`, async () => {
      const outcomes = new Set();
      for (let steps = 0; ; steps++) {
        const board = boardWith(old[0]);
        board.storage.stepsLeft = steps;
        if (!(await replace(board)).error) break;
        // Half of the journal is an error, and does nothing.
        const started = startedAfresh(board)
          .replace(/Uncaught (SyntaxError|ReferenceError: \xff).*\n?/, "")
          .trim();
        outcomes.add(started);
        await assertRecovers(board);
      }
      assert.deepEqual([...outcomes], [old[1].join("\n"), ran("new").join("\n")]);
    });
  }

  test("says what else it has replaced", async () => {
    const board = boardWith({
      ".bootrst": appOf("old"),
      ".varimg": "function onInit() { print(1); }",
    });
    const { notes, printed } = await replace(board);
    assert.deepEqual(printed, ran("new"));
    assert.deepEqual(notes.slice(2), [
      "Replaced the code that ran even after a reset (.bootrst)",
      "Replaced the state that save() had kept (.varimg)",
    ]);
  });

  test("sends no file that the board has already", async () => {
    const board = boardWith({});
    await replace(board);
    const { link, printed } = await replace(board);
    assert.deepEqual(
      [/age|begins/.test(link.written.replaceAll("Storage", "")), printed],
      [false, ran("new")],
    );
  });

  test("keeps the old app if the flash does not hold what was written", async () => {
    const board = boardWith(OLD_APPS["in .bootcde"][0]);
    const { module } = board.storage;
    const { write } = module;
    module.write = (name, bytes, ...place) => write(name, bytes.replace("--", "-+"), ...place);
    assert.match((await replace(board)).error.message, /Storage holds a bad copy/);
    assert.equal(startedAfresh(board), ran("old").join("\n"));
  });

  test("tells beforehand of each risk, and is refused only where it cannot fit", () =>
    forAll(
      100,
      fc.nat(3000),
      fc.nat(3000),
      fc.nat(6000),
      fc.nat(100),
      async (oldBytes, trash, newBytes, share) => {
        const fresh = () => {
          const board = boardWith({ ".bootcde": appOf("old", oldBytes) }, { storageBytes: 8192 });
          board.storage.trash = trash;
          return board;
        };
        const [board, app] = [fresh(), appOf("new", newBytes + share * 25)];
        const before = filesOf(board);
        const { error, notes, link } = await replace(board, {}, app);
        if (error) {
          assert.match(
            error.message,
            /bytes do not fit the Puck.js's [\d,]+ of Storage, so nothing was sent/,
          );
          assert.ok(app.length > 7700, `${app.length} bytes`);
          assert.deepEqual([filesOf(board), board.printed], [before, ran("old")]);
          return;
        }
        assert.equal(startedAfresh(board), ran("new").join("\n"));
        assert.equal(/has to be compacted/.test(notes), board.storage.compactions > 0);
        const isRisky = /no room for a spare copy/.test(notes);
        assert.ok(!isRisky || app.length + Math.max(app.length, oldBytes) > 7000);

        const dropped = fresh();
        await replace(
          dropped,
          { dropAt: 1 + Math.floor((link.written.length * share) / 101) },
          app,
        );
        const allowed = [
          ran("old"),
          ran("new"),
          isRisky ? ["An upload was cut short. Send the app to flash again."] : ran("old"),
        ];
        assert.ok(
          allowed.map((lines) => lines.join("\n")).includes(startedAfresh(dropped)),
          `${dropped.printed}`,
        );
        await assertRecovers(dropped, app);
      },
    ));

  test("tells beforehand if there is no place for its journal", async () => {
    const taken = { ".boot1": "1", ".boot2": "2", ".boot3": "3" };
    const board = boardWith(taken);
    const { notes, printed } = await replace(board);
    assert.match(notes[1], /\.boot0 to \.boot3 are all in use/);
    assert.deepEqual(printed, ran("new"));
    assert.deepEqual(filesOf(board), {
      ...OWN_FILES,
      ...taken,
      lib: moduleOf("new"),
      ".bootcde": NEW_APP,
    });
  });
});

describe("an upload to RAM", (test) => {
  test("replaces a stored module whole, and leaves the app in flash", async () => {
    const files = { ".bootcde": appOf("old"), ".varimg": "1", 'it\'s, "odd" é': "1" };
    const board = boardWith(files);
    const stored = { lib: moduleOf("new"), 'it\'s, "odd" é': "2" };
    assert.deepEqual((await send(board, appOf("new"), { stored })).printed, ran("new"));
    assert.deepEqual(filesOf(board), { ...OWN_FILES, ...files, ...stored });
  });

  test("warns of a .bootrst, which runs beside it", async () => {
    const { notes } = await send(standIn({ files: { ".bootrst": "var a;" } }), "var b;");
    assert.match(notes[1], /^warning: the board's \.bootrst runs even after a reset/);
  });
});
