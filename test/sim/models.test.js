import assert from "node:assert/strict";
import { characterApp } from "../support/characters.js";
import { only } from "../support/displays.js";
import { readReference } from "../support/files.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe, takeViolations } from "../support/suite.js";

const WAIT = "function wait(ms) { for (var end = getTime() + ms / 1000; getTime() < end; ); }";

describe("the ST7548 model", (test) => {
  const send = (...writes) => writes.map((bytes) => `I2C1.writeTo(0x3c, ${bytes});`).join("");

  test("powers up with junk, and objects to showing it", (start) => {
    const board = start(send("0, 0x31, 0x12, 0x0c, 0xf3, 0x30, 0x05, 0x0c"));
    assert.match(takeViolations(board), /came on while its RAM held junk/);
    assert.deepEqual(
      [board.ST7548.pumpVolts, board.ST7548.bias, board.ST7548.pixels.flat().includes(true)],
      [10.2, 9, true],
    );
  });

  test("counts along a page, or with V down a column", (start) => {
    const { ram } = start(
      send("0, 0x20, 0x41, 0xe4", "0x40, 1, 2, 3", "0, 0x22, 0x48, 0x85", "0xc0, 4, 0x40, 5, 6"),
    ).ST7548;
    assert.deepEqual(
      [102 + 100, 102 + 101, 102, 8 * 102 + 5, 9 * 102 + 5, 6].map((at) => ram[at]),
      [1, 2, 3, 4, 5, 6],
    );
  });

  test("reports what the datasheet forbids", (start) => {
    const mistakes = {
      "reserved command 10 with H=0": send("0, 0x20, 0x10"),
      "reserved command 40 with H=1": send("0, 0x21, 0x40"),
      "X address 102": send("0, 0x20, 0xe6"),
      "Y address 10": send("0, 0x20, 0x4a"),
      "control byte 31": send("0x31"),
      "limit is 400 kHz": `I2C1.setup({ bitrate: 1e6 }); ${send("0")}`,
      "at most 255": send("0x40, { data: 0, count: 255 }"),
    };
    for (const [message, code] of Object.entries(mistakes))
      assert.match(takeViolations(start(code)), new RegExp(message));
    const withReset = only({ controller: "ST7548", rst: "D2" });
    assert.match(takeViolations(start(send("0"), withReset)), /without a finished reset/);
    assert.match(
      takeViolations(start("D2.reset(); D2.set();", withReset)),
      /RES was low for 0.50 µs; the minimum is 3 µs/,
    );
    assert.match(
      takeViolations(
        start('require("ST7548").connect(I2C1)', only({ controller: "ST7548", vlcd: 11.9 })),
      ),
      /pump runs against VLCD/,
    );
  });
});

describe("the AiP16C22 model", (test) => {
  const send = (bytes) => `${WAIT} wait(1.1); I2C1.writeTo(0x3f, ${bytes});`;

  test("wraps its address after 22 bytes", (start) => {
    const board = start(`${send("0x15, 1, 2")} I2C1.writeTo(0x3f, 0x15);`);
    assert.deepEqual(board.eval("I2C1.readFrom(0x3f, 2)"), [1, 2]);
    assert.equal(board.AiP16C22.ram[0], 2);
  });

  test("reads 14-segment shapes by itself, and so catches a wrong one", (start) => {
    const board = start(CONNECT, withGlass(TABLES.starburst));
    const signs = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-+*/\\_=<>]|'\"`^?%$#&@°";
    for (const text of signs.match(/.{1,6}/g))
      assert.equal(board.run(`lcd.print(${JSON.stringify(text)})`).AiP16C22.text(), text);
    const { seg, com } = board.AiP16C22.glass.fields[0].digits[0].strokes.get("h");
    board.run(`lcd.print("T"); lcd.setSegment(${seg}, ${com}, true)`);
    assert.equal(board.AiP16C22.text(), "\ufffd");
  });

  test("reports what the datasheet forbids", (start) => {
    const mistakes = {
      "after power-up": "I2C1.writeTo(0x3f, 0x80)",
      "undefined command 16": send("0x16"),
      "one command a write": send("0x80, 0xc0"),
      "RAM held junk": send("0x8c"),
      "limit is 100 kHz below 3.0 V": `I2C1.setup({ bitrate: 400000 }); ${send("0x80")}`,
    };
    for (const [message, code] of Object.entries(mistakes))
      assert.match(
        takeViolations(start(code, only({ controller: "AiP16C22", supply: 2.9 }))),
        new RegExp(message),
      );
  });
});

describe("the ST7066U model", (test) => {
  const NIBBLE = `${WAIT} function nibble(n) { digitalWrite([D31, D30, D29, D28], n); digitalWrite([D2, D2, D2], 3); }`;
  const after = (start, code, options) =>
    takeViolations(start(...characterApp("4-bit pins", {}, options)).run(`${NIBBLE} ${code}`));

  test("reports a write while busy, with the time that the chip needs", (start) => {
    assert.match(
      after(start, "nibble(0); nibble(1); wait(2); nibble(0);"),
      /strobe 1\d\d\.\d µs early; the last transfer takes 2160 µs/,
    );
    assert.match(after(start, "nibble(0); nibble(6); nibble(0);"), /takes 52.6 µs/);
    assert.match(after(start, "D1.set(); nibble(4); nibble(1); nibble(4);"), /takes 60.5 µs/);
    assert.match(
      takeViolations(start(`${NIBBLE} nibble(3)`, characterApp("4-bit pins")[1])),
      /power-up takes 40000 µs/,
    );
  });

  test("reports broken pulses", (start) => {
    assert.match(
      after(start, "nibble(0)", { pinWriteTime: 0.2 }),
      /E high of 400 ns; the minimum is 460 ns/,
    );
    assert.match(
      after(start, "digitalWrite([D2, D2, D2], 5)"),
      /E cycle of 1000 ns; the minimum is 1200 ns/,
    );
    assert.match(
      after(start, "digitalWrite([D2, D28, D2, D2, D2, D2, D2], 0x3f)", { pinWriteTime: 0.1 }),
      /data set-up of 100 ns/,
    );
    assert.match(
      takeViolations(start(...characterApp("backpack")).run("I2C1.writeTo(0x27, 8, 0x0d, 0x09)")),
      /RS and R\/W set-up of 0 ns/,
    );
  });

  test("reports an address that the RAM lacks", (start) => {
    assert.match(after(start, "nibble(0xa); nibble(8);"), /DDRAM address 28/);
  });

  const hello = (chip) => assert.equal(chip.text, "hello, world!\n");
  const span = (first) => Array.from({ length: 16 }, (_, n) => first + n);
  const CAPTURES = {
    blink: (chip) => (hello(chip), assert.equal(chip.registers.B, true)),
    cursor: (chip) => (hello(chip), assert.equal(chip.registers.C, true)),
    power: (chip) =>
      assert.deepEqual(
        [Buffer.from(chip.ddram).toString("latin1", 0, 13), chip.registers.D],
        ["hello, world!", false],
      ),
    scroll: (chip) => assert.equal(chip.text, "d!\n"),
    shiftcursor: (chip) => assert.equal(chip.text, "Hello, World?\n"),
    customcharacter: (chip) => assert.equal(chip.text, "I \0 Arduino! \x01\n    \x03"),
    font: (chip) => assert.deepEqual(chip.codes, [span(0xf0), span(0)]),
    "reset-init-hello": (chip, violations) => (
      assert.equal(chip.lines[0].trim(), "Hello LCD"),
      assert.match(violations, /DDRAM address 28/)
    ),
  };
  for (const [name, check] of Object.entries(CAPTURES))
    test.needs("LCD_REFERENCE")(`replays the recording "${name}" of a real display`, (start) => {
      const board = start("", characterApp("4-bit pins")[1]);
      const { port } = board.ST7066U;
      // The recordings come from chips faster than the slowest, and most are sampled coarsely.
      port.checksTiming = false;
      for (const row of readReference(`captures/${name}.csv`).trim().split("\n").slice(1)) {
        const [time, rs, e, nibble] = row.split(",").map(Number);
        board.clock.now = time;
        port.update({ rs: rs === 1, rw: false, e: e === 1, data: nibble << 4 });
      }
      check(board.ST7066U, takeViolations(board));
    });
});

describe("the MCP23008 model", (test) => {
  const send = (...writes) => writes.map((bytes) => `I2C1.writeTo(0x20, ${bytes});`).join("");
  const powered = (start) => start("", characterApp("MCP23008")[1]).advance(50);
  const registers = (board) => board.eval(`${send(0)} I2C1.readFrom(0x20, 11)`);

  test("powers up as inputs, and steps round its registers unless SEQOP is set", (start) => {
    const board = powered(start);
    assert.deepEqual(registers(board), [0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0x7f, 0]);
    board.run(send("7, 1, 2, 3, 0x80, 0x0f, 0x01"));
    assert.deepEqual(registers(board), [0x0f, 1, 0, 0, 0, 0, 0, 0, 0, 0x8e, 0x80]);
    board.run(send("5, 0x20", "3, 1, 2, 3", "5, 0"));
    assert.deepEqual(registers(board).slice(3, 6), [3, 0, 0]);
  });

  test("reports a driver that forgets a step, or hurries", (start) => {
    const clear = "10, 0, 4, 0, 0x0c, 0x08";
    assert.match(takeViolations(powered(start).run(send("5, 0x20", clear))), /IODIR makes inputs/);
    const mistakes = {
      "register 0B; the range is 00 to 0A": send("11, 0"),
      "limit is 400 kHz": `I2C1.setup({ bitrate: 1e6 }); ${send("10, 0")}`,
      "takes 2160 µs": send(clear, clear),
      "takes 60.5 µs": `I2C1.setup({ bitrate: 400000 }); ${send("10, 2, 6, 2, 6, 2, 6, 2")}`,
      "RS and R/W set-up of 0 ns": send("10, 0, 6, 2"),
    };
    for (const [message, code] of Object.entries(mistakes))
      assert.match(takeViolations(start(...characterApp("MCP23008")).run(code)), RegExp(message));
  });
});

describe("the AiP31068 model", (test) => {
  const send = (...writes) => writes.map((bytes) => `I2C1.writeTo(0x3e, ${bytes});`).join("");
  const after = (start, bitrate, code) =>
    start(...characterApp("AiP31068")).run(`I2C1.setup({ bitrate: ${bitrate} }); ${code}`);

  test("takes single bytes and streams, whatever the bus width is set to", (start) => {
    const code = send("0, 0x28, 0xc1", "0xc0, 97, 0x80, 0x80, 0x40, 98, 99");
    assert.equal(after(start, 100_000, code).AiP31068.text, "bc\n a");
  });

  test("loses a byte that comes too soon", (start) => {
    const board = after(start, 400_000, send('0x40, "abcdefg"'));
    assert.match(takeViolations(board), /a byte 38.6 µs early; the chip needs 61.1 µs/);
    assert.equal(board.AiP31068.text, "adg\n");
  });

  test("reports what the chip cannot do", (start) => {
    const mistakes = {
      "needs 2174 µs": [100_000, send("0, 1", "0x40, 65")],
      "needs 55.4 µs": [400_000, send("0x80, 0x80, 0x40, 65")],
      "needs 61.1 µs": [150_000, send("0x40, 65, 66")],
      "control byte 41": [100_000, send("0x41, 65")],
      "limit is 400 kHz": [500_000, send("0")],
      "DDRAM address 28": [100_000, send("0, 0xa8")],
      "can only be written": [100_000, "I2C1.readFrom(0x3e, 1)"],
    };
    for (const [message, [bitrate, code]] of Object.entries(mistakes))
      assert.match(takeViolations(after(start, bitrate, code)), RegExp(message));
    const early = start(send("0"), only({ controller: "AiP31068" }));
    assert.match(takeViolations(early), /after power-up, which takes 40000 µs/);
  });
});
