import assert from "node:assert/strict";
import fc from "fast-check";
import { characterApp, I2C_LINKS, PANEL } from "../support/characters.js";
import { anyFault, holds, repeatAfterFault } from "../support/checks.js";
import { describe, takeViolations } from "../support/suite.js";

/** The AiP31068 has no output for a backlight. */
const lightOf = (connection) => (connection.includes("AiP") ? { backlight: "D4" } : {});

const LINE = 40;
const around = (value, size) => ((value % size) + size) % size;

/** What the manual promises of a panel of two or four rows, one character at a time. */
class Reference {
  constructor(cols, rows) {
    Object.assign(this, { cols, rows, follows: false, visible: true, glyphs: new Map() });
    this.clear();
  }

  get lines() {
    const at = (x, y) =>
      this.cells[(y % 2) * LINE + around(x + (y >> 1) * this.cols - this.shift, LINE)];
    return Array.from({ length: this.rows }, (_, y) =>
      Array.from({ length: this.cols }, (_, x) => (this.visible ? at(x, y) : " ")).join(""),
    );
  }

  get row() {
    return (
      Math.floor(this.position / LINE) +
      (this.rows > 2 && this.position % LINE >= this.cols ? 2 : 0)
    );
  }

  cellOf(x, y) {
    return (y % 2) * LINE + (y >> 1) * this.cols + x;
  }

  clear() {
    Object.assign(this, { cells: Array(2 * LINE).fill(" "), forwards: true });
    this.home();
  }

  home() {
    this.shift = 0;
    this.setCursor(0, 0);
  }

  setCursor(x, y) {
    Object.assign(this, { position: this.cellOf(x, y), justWrapped: false });
  }

  nextRow() {
    this.setCursor(0, (this.row + 1) % this.rows);
  }

  write(byte) {
    const step = this.forwards ? 1 : -1;
    this.cells[this.position] = String.fromCharCode(byte);
    this.position = around(this.position + step, 2 * LINE);
    this.justWrapped = false;
    if (this.follows) this.shift -= step;
  }

  print(text) {
    for (const character of text) {
      const wraps = this.forwards && !this.follows;
      if (character === "\n") {
        if (!this.justWrapped) this.nextRow();
        this.justWrapped = false;
        continue;
      }
      if (wraps && this.position >= this.cellOf(this.cols, this.row)) this.nextRow();
      const { row } = this;
      const isLast = this.position === this.cellOf(this.cols - 1, row);
      this.write(character.charCodeAt(0));
      if (wraps && isLast)
        Object.assign(this, { position: this.cellOf(0, (row + 1) % this.rows), justWrapped: true });
    }
  }

  show(text) {
    const rows = text.split("\n");
    this.shift = 0;
    for (let y = 0; y < this.rows; y++)
      for (let x = 0; x < this.cols; x++) this.cells[this.cellOf(x, y)] = rows[y]?.[x] ?? " ";
  }

  scroll(n) {
    this.shift += n;
  }

  setEntryMode(forwards, follows) {
    Object.assign(this, { forwards, follows });
  }

  createChar(n, rows) {
    this.glyphs.set(n, rows);
  }

  on() {
    this.visible = true;
  }

  off() {
    this.visible = false;
  }
}

function anyCall(cols, rows) {
  const text = fc.string({
    unit: fc.constantFrom(..."aaabbc  \n\x01"),
    maxLength: 60,
    size: "max",
  });
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  return fc.oneof(
    { weight: 4, arbitrary: call("print", text) },
    { weight: 3, arbitrary: call("show", text) },
    call("write", fc.integer({ min: 0x30, max: 0x39 })),
    call("setCursor", fc.nat(cols - 1), fc.nat(rows - 1)),
    call("scroll", fc.integer({ min: -45, max: 45 })),
    call("setEntryMode", fc.constantFrom(true, true, false), fc.constantFrom(false, false, true)),
    call("createChar", fc.nat(7), fc.array(fc.nat(31), { minLength: 8, maxLength: 8 })),
    call("backlight", fc.boolean()),
    {
      weight: 2,
      arbitrary: fc
        .constantFrom("clear", "home", "on", "on", "off", "cursor", "noCursor", "init")
        .map((name) => [name]),
    },
  );
}

describe("ST7066U on a bad day", (test) => {
  for (const [connection, cols, rows] of [
    ["backpack", 16, 2],
    ["fast backpack", 20, 4],
    ["backpack", 16, 4],
    ["fast backpack", 40, 2],
    ["MCP23008", 16, 2],
    ["fast MCP23008", 40, 2],
    ["AiP31068", 40, 2],
    ["fast AiP31068", 20, 4],
  ])
    test.both(
      `matches a plain reference through any calls and faults, ${cols}x${rows} (${connection})`,
      (start, engine) => {
        const board = start(
          ...characterApp(connection, { cols, rows, rom: "A02", ...lightOf(connection) }),
        );
        const chip = board.displays[0];
        const reference = new Reference(cols, rows);
        const runs = connection.includes("backpack") ? 600 : 300;
        holds(engine, runs, anyCall(cols, rows), anyFault(3, 24), ([name, ...args], fault) => {
          repeatAfterFault(board, `lcd.${name}(${JSON.stringify(args).slice(1, -1)})`, fault);
          reference[name]?.(...args);
          assert.deepEqual(chip.lines, reference.lines);
          for (const [n, dots] of reference.glyphs) assert.deepEqual(chip.glyph(n), dots);
        });
      },
    );

  for (const link of I2C_LINKS) {
    test.both(
      `recovers from a write that is cut at any byte, whichever call comes next (${link})`,
      (start) => {
        const board = start(...characterApp(link, { ...PANEL, ...lightOf(link) }));
        for (let afterBytes = 0; afterBytes < 12; afterBytes++) {
          board.run('lcd.clear(); lcd.print("kept ")').i2c.failWrite({ afterBytes });
          assert.throws(() => board.run('lcd.print("lost")'), /cut short/);
          assert.equal(
            board.run(afterBytes % 2 ? 'lcd.print("")' : "lcd.backlight(true)").displays[0].text,
            "kept\n",
          );
        }
      },
    );

    test.both(`starts over when init itself fails, at any write (${link})`, (start) => {
      const board = start(...characterApp(link, PANEL));
      for (let afterWrites = 0; afterWrites < 14; afterWrites++) {
        board.run('lcd.clear(); lcd.print("kept")').i2c.failWrite({ afterWrites });
        assert.throws(() => board.run("lcd.init()"), /no acknowledge/);
        assert.equal(board.run('lcd.print("!")').displays[0].text, "kept!\n");
      }
    });
  }

  test.both("init mends the garbage that follows a lost nibble", (start) => {
    for (const connection of ["4-bit pins", "backpack", "MCP23008"]) {
      const board = start(...characterApp(connection, PANEL)).run('lcd.print("one ")');
      board.displays[0].port.loseNibble();
      assert.notEqual(board.run('lcd.print("two")').displays[0].text, "one two\n");
      // Out of step, the pauses fall in the middle of the bytes.
      takeViolations(board);
      assert.equal(board.run("lcd.init()").displays[0].text, "one two\n");
    }
  });

  test.both("gets back in step after an own function has thrown", (start) => {
    const board = start(...characterApp("own function", PANEL));
    board.i2c.failWrite({ afterWrites: 3, afterBytes: 0 });
    assert.throws(() => board.run('lcd.show("Hello")'), /cut short/);
    assert.equal(board.run('lcd.show("Hello")').displays[0].text, "Hello\n");
  });
});
