import assert from "node:assert/strict";
import fc from "fast-check";
import { Board } from "../../dist/host/sim.js";
import { holds } from "../support/checks.js";
import { describe } from "../support/suite.js";

const SETUP = `
  var g = Graphics.createArrayBuffer(40, 24, 1, { vertical_byte: true, msb: false });
  var arrow = Graphics.createImage("\\n..#..\\n.###.\\n#.#.#\\n..#\\n");
  var font = atob("8PD/gYH/GCRCgapVqlU=");`;

const at = fc.oneof(
  fc.integer({ min: -8, max: 48 }),
  fc.integer({ min: -80, max: 480 }).map((n) => n / 10),
);
const call = (name, ...args) => fc.tuple(...args).map((values) => `g.${name}(${values})`);
const points = fc
  .array(fc.tuple(at, at), { minLength: 2, maxLength: 6 })
  .map((list) => `[${list}]`);
const sign = fc.integer({ min: -1, max: 1 });
const image = fc.constantFrom(
  "arrow",
  '"\\4\\3\\x81\\0\\xa5\\xf0"',
  "{ width: 3, height: 2, transparent: 1, buffer: new Uint8Array([0xa4]) }",
);
const box = fc
  .tuple(at, at, fc.nat(30), fc.nat(30), fc.nat(9))
  .map(([x, y, w, h, r]) => `{ x: ${x}, y: ${y}, w: ${w}, h: ${h}, r: ${r} }`);

const STATE = fc.oneof(
  call("setRotation", fc.nat(3), fc.boolean()),
  call("setColor", fc.constantFrom(0, 1, -1, 2, '"#fff"', '"#204060"', "1, 0.6, 0")),
  call("setBgColor", fc.nat(1)),
  call("setClipRect", at, at, at, at),
  call("setFontAlign", sign, sign, fc.nat(3)),
);

const DRAWING = fc.oneof(
  ...["drawLine", "drawRect", "fillRect", "clearRect", "drawEllipse", "fillEllipse"].map((name) =>
    call(name, at, at, at, at),
  ),
  ...["drawCircle", "fillCircle"].map((name) => call(name, at, at, fc.nat(20))),
  ...["setPixel", "lineTo"].map((name) => call(name, at, at)),
  ...["drawRect", "fillRect"].map((name) => call(name, box)),
  call("drawPoly", points, fc.boolean()),
  call("fillPoly", points),
  call("scroll", fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 })),
  call("drawImage", image, at, at),
  call("setRotation(0).drawImage", image, at, at, fc.constantFrom("{ scale: 2 }", "{ scale: 3 }")),
  call(
    'setFontCustom(font, 65, "\\2\\4\\3", 8).drawString',
    fc.constantFrom('"ABC"', '"CA\\nB"'),
    at,
    at,
    fc.boolean(),
  ),
  // The letters of the built-in fonts differ, so these are drawn as solid cells.
  fc
    .tuple(fc.constantFrom("4x6", "6x8", "4x6:2", "6x8:1x2"), at, at)
    .map(
      ([font, x, y]) =>
        `g.setColor(1).setBgColor(1).setFont("${font}").drawString("Hi!\\n7", ${x}, ${y}, true)`,
    ),
);

describe("the Graphics stand-in", (test) => {
  test.real("matches the real one pixel for pixel, and in the modified area", (start) => {
    const boards = [new Board().run(SETUP), start(SETUP)];
    holds(
      "node",
      2500,
      fc.array(STATE, { maxLength: 3 }),
      fc.array(DRAWING, { minLength: 1, maxLength: 2 }),
      (state, drawings) => {
        const code = `g.setRotation(0).clear(true).drawLine(3, 1, 30, 20).getModified(true); ${[...state, ...drawings].join(";")};
        [btoa(g.buffer), g.getModified(), g.getWidth(), g.getPixel(5, 3), g.stringWidth("AB\\nABC"), g.getFontHeight()]`;
        const [ours, real] = boards.map((board) => board.eval(code));
        assert.deepEqual(ours, real);
      },
    );
  });

  test.both("draws a circle and a line as Espruino does", (start) => {
    const board = start(
      "var g = Graphics.createArrayBuffer(8, 7, 1, { msb: true }); g.drawCircle(3, 3, 3).drawLine(7, 0, 5, 6);",
    );
    assert.deepEqual(
      board.eval("g.buffer").map((row) => row.toString(2).padStart(8, "0")),
      ["00111001", "01000101", "10000010", "10000010", "10000010", "01000100", "00111100"],
    );
  });

  test.both("measures and aligns text", (start) => {
    const board = start(`${SETUP} g.setFontAlign(1, 1).drawString("Hello", 39, 23, true);`);
    assert.deepEqual(board.eval('[g.stringWidth("Hello"), g.getModified()]'), [
      20,
      { x1: 19, y1: 17, x2: 38, y2: 22 },
    ]);
  });
});
