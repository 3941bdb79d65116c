import assert from "node:assert/strict";
import fc from "fast-check";
import { anyFault, errorOf, holds, rejects, repeatAfterFault, traffic } from "../support/checks.js";
import { only } from "../support/displays.js";
import { describe } from "../support/suite.js";

const connect = (options = "") =>
  `var g = require("ST7548").connect(I2C1${options && `, ${options}`});`;
const wired = (display) => only({ controller: "ST7548", ...display });
const SCENE = 'g.drawCircle(30, 30, 20).drawLine(0, 0, 97, 63).drawString("Hi", 2, 50);';
const SPRITE = '{ width: 8, height: 8, buffer: "\\xff\\x81\\xbd\\xa5\\xa5\\xbd\\x81\\xff" }';

function assertShowsBuffer(board, name = "g", chip = board.ST7548) {
  const { width, height } = chip.glass;
  const buffer = board.eval(`${name}.buffer`);
  const expected = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (buffer[(y >> 3) * width + x] >> (y & 7)) & 1).join(""),
  );
  assert.deepEqual(
    chip.pixels.map((row) => row.map(Number).join("")),
    expected,
  );
}

describe("ST7548 start-up", (test) => {
  test.both("is ready at 10.2 V and bias 1/9, with a clear glass", (start) => {
    const { ST7548: chip } = start(connect("{ rst: D2 }"), wired({ rst: "D2" }));
    assert.deepEqual(
      [chip.pumpVolts, chip.bias, chip.mode, chip.registers.PD],
      [10.2, 9, "normal", false],
    );
    assert.equal(chip.pixels.flat().includes(true), false);
  });

  test.both("puts the first pixel at the top left", (start) => {
    const { pixels } = start(`${connect()} g.setPixel(0, 0).setPixel(97, 62).flip();`).ST7548;
    assert.deepEqual(
      pixels.flat().flatMap((dark, n) => (dark ? n : [])),
      [0, 62 * 98 + 97],
    );
  });

  test.both("takes a callback as the SSD1306 module does", (start) => {
    const board = start(
      connect("function () { g.fillRect(0, 0, 3, 3).flip(); }, { address: 0x3d }"),
      wired({ address: 0x3d }),
    );
    assert.equal(board.advance(1).ST7548.pixel(3, 3), true);
    assert.equal(board.pendingTimers, 0);
  });

  test.both("never reads, so it starts on software I2C", (start) => {
    const board = start(`var g = require("ST7548").connect(new I2C()); ${SCENE} g.flip();`);
    assert.equal(board.i2c.totals.reads, 0);
    assertShowsBuffer(board);
  });

  test.both("drives VER01 with the charge pump off", (start) => {
    const board = start(`${connect("{ voltage: 0 }")} ${SCENE} g.flip();`, wired({ vlcd: 11.9 }));
    assert.equal(board.ST7548.pumpVolts, 0);
    assertShowsBuffer(board);
    rejects(board, "g.setContrast(0.5)", "ST7548", "contrast");
  });

  test.both("follows a glass that is bonded any other way", (start) => {
    for (const glass of [
      { offset: 4 },
      { mirrorX: false },
      { mirrorY: true },
      { msb: true },
      { width: 102, height: 80 },
      { width: 64, height: 32, offset: 9 },
    ])
      assertShowsBuffer(
        start(`${connect(JSON.stringify(glass))} ${SCENE} g.flip();`, wired(glass)),
      );
  });

  test.both("drives two displays on one bus", (start) => {
    const displays = [0x3c, 0x3d].map((address) => ({ controller: "ST7548", address }));
    const board = start(
      `${connect()} var h = require("ST7548").connect(I2C1, { address: 0x3d, bias: 7 });
       ${SCENE} h.fillCircle(9, 9, 5); g.flip(); h.flip(); g.setContrast(1);`,
      { wiring: { displays } },
    );
    assertShowsBuffer(board);
    assertShowsBuffer(board, "h", board.displays[1]);
    assert.deepEqual(
      board.displays.map((chip) => [chip.bias, chip.pumpVolts]),
      [
        [9, 10.5],
        [7, 10.2],
      ],
    );
  });

  test.both("rejects bad arguments before it sends anything", (start) => {
    const board = start(connect());
    const options = { address: 0x27, voltage: 11.9, bias: 12, width: 103, height: 63, offset: 5 };
    for (const [name, value] of Object.entries(options))
      for (const bad of [value, '"x"', NaN, -1])
        rejects(board, connect(`{ rst: D2, ${name}: ${bad} }`), "ST7548", name);
    for (const bad of [-0.1, 1.1, NaN, undefined, '"one"', '""', null])
      rejects(board, `g.setContrast(${bad})`, "ST7548", "contrast");
    for (const bad of [2.9, 10.6, NaN, undefined, '"9 V"', '""', null])
      rejects(board, `g.setVoltage(${bad})`, "ST7548", "voltage");
    for (const bad of ['"on"', undefined]) rejects(board, `g.setMode(${bad})`, "ST7548", "mode");
    assert.throws(() => board.run("g.setVoltage(11.9)"), /2\.97 to 10\.56/);
    assert.deepEqual([board.run("g.init()").ST7548.pumpVolts, board.ST7548.mode], [10.2, "normal"]);
  });
});

describe("ST7548 settings", (test) => {
  test.both("makes every voltage to within half a step", (start) => {
    const board = start(connect());
    for (const volts of [2.97, 3, 5, 6.74, 6.75, 6.76, 6.78, 9.9, 10.56])
      assert.ok(
        Math.abs(board.run(`g.setVoltage(${volts})`).ST7548.pumpVolts - volts) < 0.0151,
        `${volts} V`,
      );
    assert.deepEqual(
      [0, 0.5, 1].map((c) => board.run(`g.setContrast(${c})`).ST7548.pumpVolts),
      [9.9, 10.2, 10.5],
    );
  });

  test.both("keeps the other settings through sleep, contrast and mode", (start) => {
    const board = start(connect("{ mirrorY: true, msb: true }"));
    const status = { on: false, mode: "inverse", mirrorX: true, mirrorY: true, msb: true };
    board.run('g.off(); g.setContrast(0); g.setMode("inverse"); g.fillRect(0, 0, 5, 5).flip();');
    assert.deepEqual(board.eval("g.status()"), status);
    board.run("g.on()");
    for (const mode of ["blank", "full", "normal", "inverse"]) {
      assert.equal(board.run(`g.setMode("${mode}")`).ST7548.mode, mode);
      assert.deepEqual(board.eval("g.status()"), { ...status, on: true, mode });
    }
    assert.equal(board.ST7548.pumpVolts, 9.9);
  });

  test.both("restores picture and settings after a power cycle", (start) => {
    const board = start(
      `${connect("{ rst: D2, bias: 8 }")} ${SCENE} g.flip(); g.setContrast(1); g.setMode("inverse");
       function onInit() { g.init(); }`,
      wired({ rst: "D2" }),
    );
    const state = ({ pixels, pumpVolts, bias, mode }) => ({ pixels, pumpVolts, bias, mode });
    const before = state(board.ST7548);
    assert.deepEqual(state(board.powerCycle().ST7548), before);
    assert.equal(board.run("g.off()").powerCycle().ST7548.registers.PD, true);
    assert.deepEqual(state(board.run("g.on()").ST7548), before);
  });

  test.both("restores a picture that flip(true) has sent", (start) => {
    assertShowsBuffer(start(`${connect()} ${SCENE} g.flip(true); g.init();`));
  });

  test.both("recovers from a setting that is cut short at any byte", (start) => {
    const board = start(connect());
    for (let afterBytes = 0; afterBytes < 9; afterBytes++) {
      board.i2c.failWrite({ afterBytes });
      assert.throws(() => board.run("g.setContrast(0)"), /cut short/);
      assertShowsBuffer(board.run(`g.fillRect(${afterBytes}, 0, 20, 20 + ${afterBytes}).flip()`));
      assert.equal(board.ST7548.bias, 9);
    }
  });
});

describe("ST7548 flip", (test) => {
  for (const rotation of ["0", "1", "2", "3", "0, true", "1, true", "2, true", "3, true"])
    test.both(`sends only what changed under rotation ${rotation}`, (start) => {
      const board = start(`${connect()} g.setRotation(${rotation}); ${SCENE}`);
      const bytesOf = (code) => {
        const { bytes } = traffic(board, code);
        assertShowsBuffer(board);
        return bytes;
      };
      assert.equal(bytesOf("g.flip(true)"), 8 * (98 + 6));
      assert.equal(bytesOf("g.flip()"), 0);
      assert.equal(bytesOf(`g.clear(); ${SCENE} g.flip()`), 0);
      const onePage = bytesOf(`g.clear(); ${SCENE} g.fillRect(57, 9, 62, 14).flip()`);
      assert.ok(onePage > 0 && onePage <= 104, `${onePage} bytes`);
      for (const draw of [
        `drawImage(${SPRITE}, 40, 8)`,
        `drawImage(${SPRITE}, 0, 32)`,
        `drawImage(${SPRITE}, 0, 0)`,
        `drawImage(${SPRITE}, 24, 56)`,
        "fillRect(48, 16, 55, 23)",
      ]) {
        const bytes = bytesOf(`g.${draw}.flip()`);
        assert.ok(bytes > 0 && bytes <= 14, `${draw}: ${bytes} bytes`);
      }
    });

  test.both("sees writes to the buffer, and survives an app's own getModified", (start) => {
    const board = start(connect());
    assertShowsBuffer(board.run("new Uint8Array(g.buffer)[500] = 0x55; g.flip();"));
    assertShowsBuffer(board.run("new Uint8Array(g.buffer)[90] = 1; g.setPixel(3, 3).flip();"));
    assertShowsBuffer(
      board.run("g.setPixel(70, 3); g.getModified(true); g.setPixel(1, 1).flip();"),
    );
  });

  test.both(
    "leaves the glass equal to the buffer, whatever is drawn and whatever fails",
    (start, engine) => {
      const board = start(connect());
      const at = fc.integer({ min: -10, max: 105 });
      const shape = fc.constantFrom(
        "drawLine",
        "fillRect",
        "clearRect",
        "drawEllipse",
        "setPixel",
        "scroll",
      );
      const drawing = fc.oneof(
        {
          weight: 5,
          arbitrary: fc.tuple(shape, at, at, at, at).map(([name, ...args]) => `g.${name}(${args})`),
        },
        fc.tuple(at, at).map((place) => `g.drawImage(${SPRITE}, ${place})`),
        fc.nat(3).map((turns) => `g.setRotation(${turns})`),
        fc.nat(783).map((index) => `new Uint8Array(g.buffer)[${index}] ^= 0x18`),
        fc.constantFrom("g.clear()", "g.setColor(0)", "g.setColor(1)"),
      );
      holds(
        engine,
        300,
        fc.array(drawing, { maxLength: 3 }),
        fc.array(drawing, { maxLength: 1 }),
        anyFault(3, 40),
        (first, second, fault) => {
          board.run(first.join(";"));
          if (fault) board.i2c.failWrite(fault);
          const returned = !errorOf(board, "g.flip()");
          board.i2c.cancelFault();
          if (!returned) repeatAfterFault(board, `${second}; g.flip()`, fault);
          assertShowsBuffer(board);
        },
      );
    },
  );
});
