import assert from "node:assert/strict";
import fc from "fast-check";
import { holds, rejects, traffic } from "../support/checks.js";
import { readStockModule } from "../support/files.js";
import { displayOf, utf8 } from "../support/letters.js";
import { describe } from "../support/suite.js";
import { glassAfter, glassOf, widgetsApp } from "../support/widgets.js";

const LIST = 'require("ST7066U-menu").list';

/** A board whose menu `m` has these items, which may write to `log`. */
function open(start, items, options, addOns = []) {
  const board = start(...widgetsApp(options, { addOns }));
  return board.run(`var log = [], items = ${items}, m = ${LIST}(lcd, items);`);
}

const FIVE = "A: undefined, B: undefined, C: undefined, D: undefined, E: undefined";

/** The screens of one round through the items, each as one line. */
const tour = (board, count) =>
  Array.from({ length: count }, (_, n) => glassAfter(board, n ? "m.move(1)" : "").join("/"));

describe("ST7066U-menu drawing", (test) => {
  test.both("scrolls on 1, 2 and 4 rows", (start) => {
    const screens = (options) => tour(open(start, `{ ${FIVE} }`, options), 6);
    assert.deepEqual(screens({ rows: 1 }), [">A", ">B", ">C", ">D", ">E", ">A"]);
    assert.deepEqual(screens({ rows: undefined, split: true }), screens({ rows: 1 }));
    assert.deepEqual(screens({ rows: undefined }), [
      ...[">A/ B", " A/>B", " B/>C", " C/>D", " D/>E", ">A/ B"],
    ]);
    assert.deepEqual(screens({ cols: 20, rows: 4 }), [
      ...[">A/ B/ C/ D", " A/>B/ C/ D", " A/ B/>C/ D", " B/ C/>D/ E", " B/ C/ D/>E", ">A/ B/ C/ D"],
    ]);
  });

  test.both(
    "keeps the title on 4 rows, scrolls it away on 2, and has no room for it on 1",
    (start) => {
      const screens = (rows) => tour(open(start, `{ "": { title: "T" }, ${FIVE} }`, { rows }), 5);
      assert.deepEqual(screens(4), [
        ...["T/>A/ B/ C", "T/ A/>B/ C", "T/ B/>C/ D", "T/ C/>D/ E", "T/ C/ D/>E"],
      ]);
      assert.deepEqual(screens(2), ["T/>A", " A/>B", " B/>C", " C/>D", " D/>E"]);
      assert.deepEqual(screens(1), [">A", ">B", ">C", ">D", ">E"]);
      const short = open(start, '{ "": { title: "T" }, A: undefined }', { rows: 4 });
      assert.deepEqual(glassOf(short), ["T", ">A", "", ""]);
    },
  );

  test.both("shows values at the right, and marks the one that is being edited", (start) => {
    const board = open(start, "{ Level: { value: 0 }, Light: { value: false } }");
    assert.deepEqual(glassOf(board), [">Level         0", " Light     false"]);
    assert.equal(glassAfter(board, "m.select()")[0], "*Level         0");
    assert.equal(glassAfter(board, "m.move(1); m.select()")[0], ">Level        -1");
  });

  test.both("cuts a label before its value", (start) => {
    const rowOf = (label, value) =>
      glassOf(open(start, `{ "${label}": { value: ${JSON.stringify(value)} } }`, { cols: 8 }))[0];
    assert.equal(rowOf("Temperature", 21), ">Temp 21");
    assert.equal(rowOf("Temperature", "123456"), "> 123456");
    assert.equal(rowOf("Temperature", "1234567"), ">1234567");
    assert.equal(rowOf("Temperature", "123456789"), ">1234567");
    assert.equal(rowOf("Temperature", undefined), ">Tempera");
  });

  test.both("counts cells, with the ROM's signs, letters and bars", (start) => {
    const degrees = `{ ${utf8("Ωäßöü")}: { value: 5, format: function (v) { return v + "\\xb0"; } } }`;
    assert.equal(glassOf(open(start, degrees, { cols: 8, rom: "A00" }))[0], ">Ωäβö 5°");
    const bar = `{ ${utf8("Głośność".normalize("NFD"))}: {
      value: 0.5, format: function (v) { return lcd.bar(v, 3); } }, ${utf8("Więcej…")}: { value: 1 } }`;
    const board = open(start, bar, { cols: 12, rom: "A00" }, ["letters", "widgets"]);
    assert.deepEqual(glassOf(board), [">Głośnoś █3", " Więcej... 1"]);
  });

  test.both("sends only what a press has changed, and redraws on demand", (start) => {
    const board = open(start, "{ Level: { value: 1 }, B: undefined }").run("m.select()");
    const oneCell = traffic(board, "m.move(-1)").bytes;
    assert.equal(oneCell, traffic(board, 'lcd.print("x")').bytes);
    assert.equal(glassAfter(board, "items.Level.value = 9; m.draw()")[0], "*Level         9");
  });
});

describe("ST7066U-menu presses", (test) => {
  const valuesAfter = (start, item, steps) =>
    open(start, `{ N: { ${item}, onchange: function (v) { log.push(v); } } }`)
      .run(`m.select(); [${steps}].forEach(function (n) { m.move(n); })`)
      .eval("log");

  test.both("lower a number when moving down, by its step, up to its limits", (start) => {
    assert.deepEqual(valuesAfter(start, "value: 0", [1, -3, 0]), [-1, 2, 1]);
    const limited = "value: 10, min: 0, max: 20, step: 8";
    assert.deepEqual(valuesAfter(start, limited, [1, 1, 1, -3]), [2, 0, 0, 20]);
    assert.deepEqual(valuesAfter(start, `${limited}, wrap: true`, [1, 1, -1]), [2, 20, 0]);
  });

  test.both("switch a boolean, call an action, and report any other value", (start) => {
    const report = "onchange: function (v) { log.push(v); }";
    const board = open(
      start,
      `{ A: { value: true, ${report} }, B: function () { log.push("B"); },
         C: { value: "text", ${report} }, D: undefined, E: null }`,
    );
    board.run("for (var n = 0; n < 6; n++) { m.select(); m.move(1); }");
    assert.deepEqual(board.eval("log"), [false, "B", "text", true]);
  });

  test.both("go round the ends of the list, by any number of steps", (start) => {
    const board = open(start, `{ "": { selected: 6 }, ${FIVE} }`, { rows: 1 });
    assert.deepEqual(
      [0, -2, 12, -13, undefined].map((steps) => glassAfter(board, `m.move(${steps})`)[0]),
      [">B", ">E", ">B", ">D", ">D"],
    );
  });

  test.both("open another menu, which leads back to where the first one was", (start) => {
    const board = open(
      start,
      `{ "": {}, A: undefined, More: function () { m = ${LIST}(lcd, more); } }`,
    );
    board.run(
      `var more = { "": { back: function () { m = ${LIST}(lcd, items); } }, X: undefined };`,
    );
    for (let round = 0; round < 2; round++) {
      assert.deepEqual(glassAfter(board, `${round ? "" : "m.move(1);"} m.select()`), [
        ">< Back",
        " X",
      ]);
      assert.deepEqual(glassAfter(board, "m.move(2); m.select()"), [" A", ">More"]);
    }
  });

  test.both("work without their menu", (start) => {
    const board = open(start, "{ A: { value: false } }");
    board.run("setTimeout(m.select, 1)").advance(10);
    assert.equal(board.eval("items.A.value"), true);
  });

  test.both("are refused for a menu without items, or a display without cols", (start) => {
    const board = start(...widgetsApp({}, { addOns: [] }));
    for (const items of ["{}", '{ "": { title: "T" } }', "undefined"])
      rejects(board, `${LIST}(lcd, ${items})`, "ST7066U-menu", "items");
    const bare = start(...widgetsApp({ cols: undefined, rows: undefined }, { addOns: [] }));
    rejects(bare, `${LIST}(lcd, { A: undefined })`, "ST7066U", "cols");
  });
});

/** Menus that write all that happens to `log`, for either module. */
const APP = `function app(list, display) {
  var state = { log: [] };
  function report(value) { state.log.push(value); }
  function open(items) { return function () { state.items = items; state.menu = list(display, items); }; }
  var sub = { "": { title: "Sub", selected: 1 }, Free: { value: 0.5, step: 0.25, onchange: report } };
  var main = {
    "": { title: "Main" },
    Action: function () { report("action"); },
    Flag: { value: false, format: function (v) { return v ? "On" : "Off"; }, onchange: report },
    Clamped: { value: 3, min: 0, max: 5, step: 2, onchange: report },
    Wrapped: { value: 1, min: 1, max: 3, wrap: true, onchange: report },
    Low: { value: 1, min: 0 },
    Text: { value: "t", onchange: report },
    Nothing: undefined,
    Sub: open(sub)
  };
  sub.Up = open(main);
  sub.Once = function () { open({ "": { back: open(sub) }, Only: { value: true, onchange: report } })(); };
  open(main)();
  return function (press) {
    if (press == "select") state.menu.select(); else state.menu.move(press);
    var values = [main.Flag, main.Clamped, main.Wrapped, main.Low, sub.Free].map(function (item) { return item.value; });
    return [state.log.splice(0, 9), values, state.items[""].selected, !!state.menu.selectEdit];
  };
}`;

/** A `Graphics` that draws nothing. */
const GRAPHICS = `var g = { getWidth: function () { return 98; }, getHeight: function () { return 64; } };
  "setColor setFontAlign drawString drawLine fillRect drawImage stringWidth".split(" ")
    .forEach(function (name) { g[name] = function () { return 0; }; });`;

describe("ST7066U-menu beside graphical_menu", (test) => {
  test.needs("ESPRUINO_DOCS").both("does the same at each press", (start, engine) => {
    const [connect, boardOptions] = widgetsApp({}, { addOns: [] });
    const modules = { graphical_menu: readStockModule("modules/graphical_menu.js") };
    const board = start(connect + GRAPHICS + APP, { ...boardOptions, modules });
    const presses = fc.array(fc.constantFrom("select", "select", 1, 1, -1, 2, -2, 0), {
      minLength: 40,
      maxLength: 40,
    });
    holds(engine, 12, presses, (sequence) => {
      board.run(`var ours = app(${LIST}, lcd), theirs = app(require("graphical_menu").list, g);`);
      for (const press of sequence.map((each) => JSON.stringify(each))) {
        const [ours, theirs] = board.eval(`[ours(${press}), theirs(${press})]`);
        assert.deepEqual(ours, theirs);
        assert.match(displayOf(board).text, theirs[3] ? /^\*/m : /^>/m);
      }
    });
  });
});
