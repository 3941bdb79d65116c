// Random programs for each driver, and a way to play one on two boards side by side.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { toReport } from "../../dist/host/sim.js";
import { characterApp, OWN_CONNECTIONS } from "./characters.js";
import { anyFault } from "./checks.js";
import { only } from "./displays.js";
import { TABLES, withGlass } from "./glasses.js";

const { boolean, constantFrom: among, integer, nat } = fc;
const between = (min, max) => integer({ min, max });
const textOf = (units, maxLength) => fc.string({ unit: among(...units), maxLength, size: "max" });
const someOf = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true });

const toCode = (value) => (value === undefined ? "undefined" : JSON.stringify(value));

const argumentsOf = (method) => (Array.isArray(method) ? fc.tuple(...method) : method);

/** A program draws its calls from a few methods, so that many parts can be left out of a driver. */
function callsOf(methods, always, length) {
  const call = (name) =>
    fc.record({
      code: argumentsOf(methods[name]).map((args) => `lcd.${name}(${args.map(toCode)});`),
      fault: anyFault(2, 12),
    });
  const others = Object.keys(methods).filter((name) => !always.includes(name));
  return fc
    .oneof(fc.subarray(others, { maxLength: 3 }), fc.subarray(others, { minLength: 3 }))
    .chain((names) =>
      fc.array(fc.oneof(...[...always, ...always, ...names].map(call)), {
        minLength: length,
        maxLength: length,
      }),
    );
}

const PANELS = [
  {},
  {},
  { font: 10 },
  { cols: 16 },
  { cols: 16, rows: 2 },
  { cols: 20, rows: 4 },
  { cols: 16, rows: 4 },
  { cols: 12, rows: 3 },
  { cols: 40, rows: 2 },
  { cols: 8, rows: 1 },
  { cols: 40, rows: 1, font: 10 },
  { cols: 16, rows: 1, split: true },
];

/** Each kind of instruction is as likely, and an address is one that both modes have. */
const ANY_COMMAND = fc.oneof(
  ...[1, 2, 4, 8, 0x10, 0x20, 0x40].map((kind) => between(kind, 2 * kind - 1)),
  between(0x80, 0xa7),
  between(0xc0, 0xcf),
);

function characterMethods({ cols = 40, rows = 2 }) {
  const text = textOf([..."aaabbc  \n\r\x01\\°Ω€", "\r\n"], 50);
  return {
    print: [fc.oneof(text, textOf("xy\n", 4), integer())],
    // Rows 2 and 3 start within a line, and the chip has no cell 20 further on.
    setCursor: fc.tuple(nat(cols), nat(rows)).map(([x, y]) => [y > 1 ? x % 20 : x, y]),
    show: [
      fc.oneof(
        text,
        among("a", "a\nb", 0),
        fc.array(among("a", "ab", "°", 7, undefined), { maxLength: 5 }),
      ),
    ],
    write: fc.oneof(fc.tuple(nat(255)), fc.tuple(ANY_COMMAND, fc.constant(true))),
    createChar: [nat(8), fc.array(nat(31), { minLength: 1, maxLength: 8 })],
    scroll: [between(-45, 45)],
    setEntryMode: [among(true, true, false), among(false, false, true)],
    backlight: [boolean()],
    cursor: [boolean()],
    read: [nat(5)],
    ...Object.fromEntries(
      ["clear", "home", "on", "off", "noCursor", "init", "status"].map((name) => [name, []]),
    ),
  };
}

/** `extras` are further options to draw from. */
export function characterProgram(length, extras = {}, connections = OWN_CONNECTIONS) {
  return fc.tuple(among(...connections), among(...PANELS)).chain(([connection, panel]) => {
    const wires = connection.includes("pins")
      ? { rw: fc.constant("D3"), backlight: fc.constant("D4") }
      : connection.includes("backpack") && { backpack: among("mjkdz", { activeLow: true }) };
    const options = someOf({ rom: among("0B", "A00", "A02"), ...wires, ...extras });
    // What a cut write leaves on the lines is for an own function to settle.
    const calls = callsOf(characterMethods(panel), ["print"], length).map((all) =>
      connection === "own function" ? all.map(({ code }) => ({ code })) : all,
    );
    return fc.tuple(options, calls).map(([more, calls]) => {
      const wired = { rows: panel.font ? 1 : panel.rows, cols: panel.cols ?? 40 };
      const [connect, board] = characterApp(connection, { ...panel, ...more }, { wired });
      return { connect, board, calls };
    });
  });
}

const GLASSES = Object.fromEntries(
  Object.entries(TABLES).map(([name, table]) => [name, withGlass(table)]),
);

export const ANY_NUMBER = fc.oneof(
  between(-12000, 120000).chain((whole) => among(1, 10, 100, 1000, 7).map((by) => whole / by)),
  between(-30, 30).map((tenths) => tenths / 10),
);

export function segmentProgram(length, anyValue) {
  return among(...Object.keys(GLASSES)).chain((glass) => {
    const field = glass === "panel" ? { field: among("A", "B") } : {};
    const printOptions = fc.record(
      { ...field, decimals: nat(4), zeros: boolean(), align: among("left", "right") },
      { requiredKeys: Object.keys(field), noNullPrototype: true },
    );
    const methods = {
      print: [anyValue(glass), printOptions],
      set: [among("bat", "bat2", "C", "F", "on", "frame"), among(true, false, 0, 1, 2, 3)],
      setSegment: [nat(44), nat(3), boolean()],
      write: [nat(21), fc.array(nat(255), { maxLength: 3 })],
      blink: [among(0, 0.5, 1, 2, 3)],
      setContrast: [among(0, 0.3, 1, 2)],
      ...Object.fromEntries(["clear", "on", "off", "init", "read"].map((name) => [name, []])),
    };
    const options = someOf({
      bias: among(2, 3),
      frameRate: among(80, 160),
      vlcdPin: among("output", "vdd"),
    });
    return fc.record({
      connect: options.map(
        (given) =>
          `var lcd = require("AiP16C22").connect(I2C1, { glass: require("glass"), ${toCode(given).slice(1)});`,
      ),
      board: fc.constant(GLASSES[glass]),
      calls: callsOf(methods, ["print"], length),
    });
  });
}

export function graphicsProgram(length) {
  const point = [nat(100), nat(66)];
  const methods = {
    flip: [among(undefined, undefined, true)],
    drawLine: [...point, ...point],
    clearRect: [...point, ...point],
    setMode: [among("normal", "inverse", "blank", "full", "dark")],
    setVoltage: [among(9, 10.2, 11)],
    setContrast: [among(0, 0.5, 1, 2)],
    ...Object.fromEntries(["on", "off", "init", "status"].map((name) => [name, []])),
  };
  const options = someOf({
    address: among(0x3c, 0x3d),
    rst: fc.constant("D30"),
    width: among(96, 98),
    height: among(32, 64),
    offset: nat(4),
    bias: among(8, 9),
    voltage: among(9.9, 10.5),
    mirrorX: boolean(),
    mirrorY: boolean(),
    msb: boolean(),
  });
  return fc
    .tuple(options, callsOf(methods, ["flip", "drawLine"], length))
    .map(([given, calls]) => ({
      connect: `var lcd = require("ST7548").connect(I2C1, ${toCode(given)});`,
      board: only({ controller: "ST7548", address: given.address, rst: given.rst }),
      calls,
    }));
}

export const textOfProgram = ({ connect, calls }) =>
  [connect, ...calls.map(({ code }) => code)].join("\n");

/** What a call returns or throws. One that a bus fault strikes is made again. */
export function outcomeOf(board, { code, fault }) {
  const attempt = () =>
    board.eval(`(function () { try { return [${code.slice(0, -1)}].map(function (value) {
      return value === lcd ? 0 : value; }); } catch (error) { return "" + error.message; } })()`);
  if (fault) board.i2c.failWrite(fault);
  const first = attempt();
  board.i2c.cancelFault();
  return /I2C/.test(first) ? attempt() : first;
}

/** All that a person could see. */
export function glassOf(board) {
  const [display] = board.displays;
  const { registers, ...content } = toReport(board).displays[0];
  if (!display.cgram)
    return {
      ...content,
      blink: display.blinkHz,
      registers: { ...registers, pointer: 0, X: 0, Y: 0 },
    };
  const glyphs = [...new Set(content.codes.flat())].filter((code) => code < 16);
  const { C, B, AC } = registers;
  return {
    ...content,
    cursor: (C || B) && [C, B, AC],
    glyphs: glyphs.map((code) => display.glyph(code)),
  };
}

/** Plays a program with each of two sets of modules; `observe` must agree after every call. */
export function playBoth(start, program, moduleSets, observe, boardOptions = {}) {
  const boards = moduleSets.map((modules) => {
    const board = start("", {
      ...program.board,
      ...boardOptions,
      modules: { ...program.board.modules, ...modules },
    });
    // A glyph that was never defined is junk until a recovery clears it.
    board.displays[0].cgram?.fill(0);
    return board.run(program.connect);
  });
  program.calls.forEach((call, n) => {
    const [one, other] = boards.map((board) => observe(board, outcomeOf(board, call)));
    const story = program.calls
      .slice(0, n + 1)
      .map(({ code, fault }) => code + (fault ? ` // ${toCode(fault)}` : ""));
    if (isDeepStrictEqual(one, other)) return;
    const differing = Object.keys(one).filter((key) => !isDeepStrictEqual(one[key], other[key]));
    const details = differing
      .slice(0, 4)
      .flatMap((key) => [one, other].map((each) => `${key}: ${toCode(each[key])}`));
    assert.fail([program.connect, ...story, ...details].join("\n"));
  });
  boards.forEach((board) => board.close());
  return boards;
}
