import assert from "node:assert/strict";
import fc from "fast-check";
import { anyFault, holds, rejects, repeatAfterFault, traffic } from "../support/checks.js";
import { readReference } from "../support/files.js";
import { CONNECT, digits, tableOf, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const connect = (options = "") =>
  `var lcd = require("AiP16C22").connect(I2C1${options && `, ${options}`});`;
const pick = (object, ...names) => names.map((name) => object[name]);

describe("AiP16C22 commands", (test) => {
  test.both("starts clear, on, at 80 Hz, bias 1/3 and the strongest voltage", (start) => {
    const { AiP16C22: chip } = start(connect());
    assert.deepEqual([...chip.ram], Array(22).fill(0));
    assert.deepEqual(pick(chip.registers, "S", "E", "F", "M0", "BK", "DE", "VE", "DA"), [
      true,
      true,
      false,
      false,
      0,
      true,
      true,
      0,
    ]);
  });

  test.both("sets each use of the shared pin", (start) => {
    const uses = {
      segment: [true, true, 0],
      output: [false, true, 0],
      vdd: [false, false, 0],
      resistor: [false, false, 15],
    };
    for (const [use, bits] of Object.entries(uses))
      assert.deepEqual(
        pick(start(connect(`{ vlcdPin: "${use}" }`)).AiP16C22.registers, "DE", "VE", "DA"),
        bits,
      );
    rejects(start(connect('{ vlcdPin: "vdd" }')), "lcd.setContrast(0.5)", "AiP16C22", "contrast");
  });

  test.both("blinks, dims and sleeps without losing the rest", (start) => {
    const board = start(`${connect("{ bias: 2, frameRate: 160 }")} lcd.setSegment(43, 3, true);`);
    const chip = board.AiP16C22;
    for (const hz of [0, 0.5, 1, 2])
      assert.equal(board.run(`lcd.blink(${hz})`).AiP16C22.blinkHz, hz);
    assert.deepEqual(
      [1, 0.6, 0].map((c) => board.run(`lcd.setContrast(${c})`).AiP16C22.registers.DA),
      [0, 6, 15],
    );
    board.run("lcd.off()");
    assert.deepEqual(pick(chip.registers, "S", "E"), [false, false]);
    board.run("lcd.on()");
    assert.deepEqual(
      [chip.isLit(43, 3), chip.blinkHz, ...pick(chip.registers, "F", "M0", "DA")],
      [true, 2, true, true, 15],
    );
  });

  test.both("writes raw RAM in one span, and reads it back from the chip", (start) => {
    const board = start(connect());
    const { writes, bytes } = traffic(board, "lcd.write(3, [0, 0x12, 0, 0x34, 0])");
    assert.deepEqual([writes, bytes], [1, 2 + 3]);
    assert.equal(traffic(board, "lcd.write(4, new Uint8Array([0x12]))").bytes, 0);
    board.run("lcd.setSegment(1, 2, true); lcd.setSegment(8, 1, false);");
    board.AiP16C22.ram[21] = 0x99;
    assert.deepEqual(board.eval("lcd.read()"), [
      0x40,
      0,
      0,
      0,
      0x10,
      0,
      0x34,
      ...Array(14).fill(0),
      0x99,
    ]);
    assert.deepEqual([...board.run("lcd.clear()").AiP16C22.ram.subarray(0, 21)], Array(21).fill(0));
  });

  test.both("restores content and settings after a power cycle", (start) => {
    const board = start(
      `${CONNECT} lcd.print(42); lcd.blink(1); lcd.setContrast(0); E.on("init", function () { lcd.init(); });`,
      withGlass(TABLES.four, { supply: 2.7 }),
    );
    const chip = board.powerCycle().AiP16C22;
    assert.deepEqual([chip.text(), chip.blinkHz, chip.registers.DA], ["42", 1, 15]);
    assert.equal(board.run("lcd.off()").powerCycle().AiP16C22.on, false);
    assert.equal(board.pendingTimers, 0);
  });

  test.both("rejects bad arguments and changes nothing", (start) => {
    const board = start(`${CONNECT} lcd.print(1, { field: "A" });`, withGlass(TABLES.panel));
    const calls = {
      bias: [connect("{ bias: 4 }")],
      frameRate: [connect("{ frameRate: 100 }")],
      vlcdPin: [connect('{ vlcdPin: "on" }')],
      field: [
        "lcd.print(1)",
        'lcd.print(1, { field: "on" })',
        'lcd.print(1, { field: "toString" })',
      ],
      value: ['lcd.print([1], { field: "A" })', 'lcd.print(true, { field: "A" })'],
      decimals: [-1, 1.5, NaN].map((bad) => `lcd.print(2, { field: "A", decimals: ${bad} })`),
      align: ['lcd.print(2, { field: "A", align: "centre" })'],
      name: [
        'lcd.set("nothing", 1)',
        'lcd.set("emit", 1)',
        'lcd.set("constructor", 1)',
        "lcd.set()",
      ],
      seg: ["lcd.setSegment(44, 0, 1)", "lcd.setSegment(0.5, 0, 1)"],
      com: ["lcd.setSegment(0, 4, 1)", "lcd.setSegment(0)"],
      address: ["lcd.write(22, [1])", "lcd.write(-1, [1])"],
      bytes: ["lcd.write(21, [1, 2])", "lcd.write(0)"],
      hz: ["lcd.blink(3)", "lcd.blink()"],
      contrast: ["lcd.setContrast(2)", "lcd.setContrast()"],
    };
    for (const [argument, codes] of Object.entries(calls))
      codes.forEach((code) => rejects(board, code, "AiP16C22", argument));
    assert.deepEqual(board.run("lcd.init()").AiP16C22.lit, ["A3b", "A3c"]);
    rejects(start(connect()), "lcd.print(1)", "AiP16C22", "glass");
    const noFont = `{ glass: { fields: { a: { digits: [[${[...Array(14).keys()]}]] } } } }`;
    const withoutFont = start(connect(noFont));
    for (const again of ["lcd.print(1)", "lcd.print(2)"])
      rejects(withoutFont, again, "AiP16C22", "font");
  });
});

describe("AiP16C22 marks and fields", (test) => {
  test.both("sets marks of any name, and bars to a level", (start) => {
    const board = start(CONNECT, withGlass(TABLES.panel));
    const lit = (code) => board.run(code).AiP16C22.lit;
    for (const name of ["mH2O", "kgfcm2", "on", "frame", "bat2"]) {
      assert.deepEqual(lit(`lcd.set("${name}", true)`), [name]);
      assert.deepEqual(lit(`lcd.set("${name}", false)`), []);
    }
    assert.deepEqual(lit('lcd.set("bat", 3)'), ["bat1", "bat2", "bat3"]);
    assert.deepEqual(lit('lcd.set("bat", 1)'), ["bat1"]);
    assert.deepEqual(lit('lcd.set("bat", 0)'), []);
  });

  test.both("keeps a shared cell lit while either name is on", (start) => {
    const board = start(
      `${CONNECT} lcd.set("C", 1); lcd.set("F", 1); lcd.set("F", 1);`,
      withGlass(TABLES.panel),
    );
    assert.deepEqual(board.run('lcd.set("C", 0)').AiP16C22.lit, ["C", "F"]);
    assert.deepEqual(board.run('lcd.set("C", 1); lcd.set("F", 0)').AiP16C22.lit, ["C"]);
    assert.deepEqual(board.run('lcd.set("C", 0)').AiP16C22.lit, []);
  });

  test.both("prints into one field in one write, and touches nothing else", (start) => {
    const board = start(
      `${CONNECT} lcd.set("on", 1); lcd.print(123, { field: "B" });`,
      withGlass(TABLES.panel),
    );
    assert.equal(traffic(board, 'lcd.print(-4.25, { field: "A", decimals: 1 })').writes, 1);
    assert.deepEqual(traffic(board, 'lcd.print(-4.4, { field: "A", decimals: 1 })').bytes, 3);
    assert.equal(traffic(board, 'lcd.print(-4.4, { field: "A", decimals: 1 })').bytes, 0);
    const chip = board.AiP16C22;
    assert.deepEqual(
      [chip.text("A"), chip.text("B"), chip.lit.includes("on")],
      ["-4.4", "123", true],
    );
  });

  test.both("replaces what raw writes have left in a field", (start) => {
    const board = start(
      `${CONNECT} lcd.print(1); lcd.write(0, [0xff, 0xff, 0xff, 0]); lcd.print(1);`,
      withGlass(TABLES.four),
    );
    assert.deepEqual(board.AiP16C22.lit, ["4b", "4c"]);
    assert.deepEqual(board.run("lcd.clear(); lcd.print(1)").AiP16C22.lit, ["4b", "4c"]);
  });

  test.both("takes a glass that is written by hand", (start) => {
    const glass =
      "{ fields: { n: { digits: [[0, 1, 2, 3, 4, 5, 6], [7, 8, 9, 10, 11, 12, 13]], minus: 14 } }, marks: { dot: 15 } }";
    const board = start(
      `${connect(`{ glass: ${glass} }`)} lcd.print(-42); lcd.set("dot", 1);`,
      withGlass(tableOf([...digits("", 1, 2), "minus", "dot"])),
    );
    assert.deepEqual([board.AiP16C22.text(), board.AiP16C22.lit.at(-1)], ["-42", "dot"]);
  });

  test.both("keeps its settings whatever cell a glass names", (start) => {
    const board = start(connect("{ glass: { marks: { typo: [176, 180, 194, 195, 254] } } }"));
    assert.equal(traffic(board, 'lcd.set("typo", true); lcd.set("typo", false);').bytes, 0);
  });

  test.both("undoes half a write when the old value comes back", (start) => {
    const board = start(`${CONNECT} lcd.print(1111);`, withGlass(TABLES.four));
    board.i2c.failWrite({ afterBytes: 3 });
    assert.throws(() => board.run("lcd.print(8888)"), /cut short/);
    assert.equal(board.AiP16C22.text(), "8811");
    assert.equal(board.run("lcd.print(1111)").AiP16C22.text(), "1111");
  });

  test.both("keeps RAM and settings apart after a call that broke off", (start) => {
    const marks =
      '{ bat1: 170, get bat2() { if (broken) throw Error("broke off"); return 171; }, dot: 0 }';
    const board = start(`var broken; ${connect(`{ glass: { marks: ${marks} } }`)} broken = true;`);
    assert.throws(() => board.run('lcd.set("bat", 2)'), /broke off/);
    const { ram, blinkHz } = board.run('lcd.set("dot", 1); lcd.blink(1)').AiP16C22;
    assert.deepEqual([[...ram], blinkHz], [[1, ...Array(20).fill(0), 4], 1]);
  });

  test.both("is right after any failed write once the call is repeated", (start, engine) => {
    const [board, undisturbed] = [1, 2].map(() => start(CONNECT, withGlass(TABLES.panel)));
    const call = fc.oneof(
      fc
        .tuple(fc.integer({ min: -99, max: 999 }), fc.constantFrom("A", "B"))
        .map(([n, field]) => `lcd.print(${n}, { field: "${field}" })`),
      fc
        .tuple(fc.constantFrom("bat", "C", "F", "on"), fc.nat(1))
        .map(([name, level]) => `lcd.set("${name}", ${level})`),
      fc.constantFrom(
        "lcd.clear()",
        "lcd.blink(1)",
        "lcd.blink(0)",
        "lcd.off()",
        "lcd.on()",
        "lcd.init()",
        "lcd.setContrast(0.2)",
        "lcd.write(2, [7, 7])",
      ),
    );
    const state = ({ AiP16C22: chip }) => [[...chip.ram], { ...chip.registers, pointer: 0 }];
    holds(engine, 400, call, anyFault(1, 4), (code, fault) => {
      repeatAfterFault(board, code, fault);
      assert.deepEqual(state(board), state(undisturbed.run(code)));
    });
  });
});

describe("AiP16C22 on real glasses", (test) => {
  const cases = {
    "thermo-hygrometer": [
      ['123.4, { field: "T" }', "T", "123.4"],
      ['-5.25, { field: "T" }', "T", "-5.3"],
      ['56, { field: "H", decimals: 1 }', "H", "56.0"],
    ],
    "six-digits": [
      ["123.456", "", "123.456"],
      ["1.23456", "", "1.235"],
      ["-99999", "", "-99999"],
    ],
    "four-digits-by-com": [
      ['"12:34"', "", "12:34"],
      ["12.34", "", "12.34"],
      ['" 9:05"', "", "9:05"],
    ],
    "room-sensor": [],
    "nine-starbursts": [
      ['"Espruino"', "", "ESPRUINO"],
      ["-1234.5", "", "-1234.5"],
    ],
  };
  for (const [name, prints] of Object.entries(cases))
    test.needs("LCD_REFERENCE").both(`drives ${name}`, (start) => {
      const board = start(CONNECT, withGlass(readReference(`glasses/${name}.csv`)));
      const chip = board.AiP16C22;
      for (const [args, field, text] of prints)
        assert.equal(board.run(`lcd.print(${args})`).AiP16C22.text(field), text);
      for (const field of chip.glass.fields) {
        const number = field.digits
          .map(({ kind }, n) => (kind === "half" ? 1 : 2 + (n % 8)))
          .join("");
        assert.equal(
          board.run(`lcd.print(${number}, { field: "${field.name}" })`).AiP16C22.text(field.name),
          number,
        );
      }
      for (const mark of chip.glass.marks)
        assert.ok(
          board.run(`lcd.clear(); lcd.set("${mark.name}", true)`).AiP16C22.lit.includes(mark.name),
          mark.name,
        );
    });
});
