import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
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
  'atob("BAICG+Q=")',
  'atob("AgKEAwEj")',
  'atob("BALBAAEAAAA1")',
  "{ width: 4, height: 1, bpp: 2, palette: new Uint16Array([1, 0, 3, 2]), buffer: E.toString(27) }",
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
    "setRotation(0).drawImage",
    image,
    at,
    at,
    fc.constantFrom(
      "{ scale: 1.5 }",
      "{ rotate: 0 }",
      "{ rotate: 1, scale: 3 }",
      "{ rotate: -2.5 }",
    ),
  ),
  call(
    'setFontCustom(font, 65, "\\2\\4\\3", 8).drawString',
    fc.constantFrom('"ABC"', '"CA\\nB"'),
    at,
    at,
    fc.boolean(),
  ),
  // The letters of the built-in fonts differ, so these are drawn as solid cells.
  fc
    .tuple(fc.constantFrom("4x6", "6x8", "4x6:2", "6x8:1x2", "Vector9", "Vector:20x7"), at, at)
    .map(
      ([font, x, y]) =>
        `g.setColor(1).setBgColor(1).setFont("${font}").drawString("Hi!\\n7", ${x}, ${y}, true)`,
    ),
);

/** Moves a block one pixel right and two down, and gives the rows. */
const SCROLLED = `var block = Graphics.createArrayBuffer(8, 6, 1, { msb: true });
  block.fillRect(0, 0, 7, 2).scroll(1, 2).buffer`;
const SCROLLED_RIGHT = [0, 0, 0x7f, 0x7f, 0x7f, 0];
/** Firmware after 2v29 moves too few rows and columns, and on the way down only one row. */
const SCROLLED_WRONG = [0, 0, 0x7f, 0, 0, 0];

/** Leaves the cleared strips and the modified area to the firmware, and moves the pixels again. */
const MEND_SCROLL = `
  function pixels() {
    var all = {};
    for (var y = g.getHeight(); y--; ) {
      all[y] = "";
      for (var x = 0; x < g.getWidth(); x++) all[y] += g.getPixel(x, y);
    }
    return all;
  }
  var firmwareScroll = g.scroll;
  g.scroll = function (dx, dy) {
    var bytes = new Uint8Array(g.buffer), color = g.getColor(), old = pixels();
    var scrolled = new Uint8Array(new Uint8Array(firmwareScroll.call(g, dx, dy).buffer));
    bytes.fill(0);
    g.setColor(1).fillRect(0, 0, 99, 99);
    var inClip = pixels();
    bytes.set(scrolled);
    for (var y = g.getHeight(); y--; )
      for (var x = g.getWidth(); x--; )
        if (+inClip[y][x]) g.setColor(+old[y][x]).fillRect(x + dx, y + dy, x + dx, y + dy);
    return g.setColor(color);
  };`;

/** The real `Graphics`. A `scroll` that is wrong in any but the known way stays as it is. */
function reference(start) {
  const board = start(SETUP);
  return isDeepStrictEqual(board.eval(SCROLLED), SCROLLED_WRONG) ? board.run(MEND_SCROLL) : board;
}

describe("the Graphics stand-in", (test) => {
  test.real("matches the real one pixel for pixel, and in the modified area", (start) => {
    const boards = [new Board().run(SETUP), reference(start)];
    holds(
      "node",
      2500,
      fc.array(STATE, { maxLength: 3 }),
      fc.array(DRAWING, { minLength: 1, maxLength: 2 }),
      (state, drawings) => {
        const code = `g.setRotation(0).clear(true).drawLine(3, 1, 30, 20).getModified(true); ${[...state, ...drawings].join(";")};
        [btoa(g.buffer), g.getModified(), g.getWidth(), g.getPixel(5, 3), g.stringWidth("AB\\nABC"), g.getFontHeight(), g.getFont()]`;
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

  test.real("wraps text as the real one does", (start) => {
    const boards = [new Board(), start()].map((board) => board.run(SETUP));
    const text = fc.string({
      unit: fc.constantFrom(..."iiiMMMaa   .,-:\n"),
      maxLength: 30,
      size: "max",
    });
    const font = fc.constantFrom("4x6", "6x8:2", "Vector12");
    holds("node", 300, text, font, fc.integer({ min: 14, max: 98 }), (text, font, room) => {
      const code = `g.setFont("${font}").wrapString(${JSON.stringify(text)}, ${room})`;
      const [ours, real] = boards.map((board) => board.eval(code));
      assert.deepEqual(ours, real);
    });
  });

  test.both("wraps text, and makes and measures images", (start) => {
    const board = start(`${SETUP} g.drawLine(1, 1, 8, 1); g.transparent = 0;`);
    const part = "x: 1, y: 1, w: 4, h: 2";
    assert.deepEqual(
      board.eval(`[g.wrapString("It is half-past nine\\nnow", 40), g.imageMetrics(g.asImage()),
        btoa(g.asImage({ ${part}, type: "string" })), btoa(g.asImage({ ${part} }).buffer),
        g.imageMetrics(atob("BAECG+Q="))]`),
      [
        ["It is", "half-past", "nine", "now"],
        { width: 40, height: 24, bpp: 1, transparent: true },
        "BAKBAPA=",
        "8A==",
        { width: 4, height: 1, bpp: 2, transparent: false, frames: 2 },
      ],
    );
  });

  test("scrolls as released firmware does", (start) => {
    assert.deepEqual(start().eval(SCROLLED), SCROLLED_RIGHT);
  });

  test.real("gives each character of the vector font the real one's width and place", (start) => {
    const measure = `
      var g = Graphics.createArrayBuffer(32, 32, 1), widths = [], boxes = [];
      for (var code = 1; code < 256; code++) {
        var character = E.toString(code);
        widths.push([7, 16, 25].map(function (size) { return g.setFontVector(size).stringWidth(character); }));
        g.setFontVector(16).drawString(character, 8, 8);
        var box = g.getModified(true) || { x1: 0, y1: 0, x2: 0, y2: 0 };
        if (code < 127) boxes.push(box.x1, box.y1, box.x2, box.y2);
      }
      [widths, boxes]`;
    const [ours, real] = [new Board(), start()].map((board) => board.eval(measure));
    assert.deepEqual(ours[0], real[0]);
    // The strokes are our own, so their ends may lie a pixel off.
    ours[1].forEach((edge, n) =>
      assert.ok(Math.abs(edge - real[1][n]) <= 1, `character ${1 + (n >> 2)}`),
    );
  });

  test("draws each character of the vector font in a shape of its own", (start) => {
    const shapes = start().eval(`
      var g = Graphics.createArrayBuffer(16, 16, 1).setFontVector(16), shapes = [];
      for (var code = 32; code < 127; code++) shapes.push(btoa(g.clear().drawString(E.toString(code)).buffer));
      shapes`);
    assert.equal(new Set(shapes).size, 95);
  });

  test.both("measures the vector font, and numbers as Espruino prints them", (start) => {
    const board = start(`${SETUP} g.setFont("Vector", 20);`);
    assert.deepEqual(
      board.eval(`[g.getFont(), g.stringWidth("World!"), g.stringMetrics("1\\n2").height,
        g.setFontBitmap().stringWidth(0.1 + 0.2), g.stringWidth(1 / 3)]`),
      ["Vector:20", 60, 40, 12, 52],
    );
  });

  test.both("transforms vertices", (start) => {
    const code = `g.transformVertices([1, 2], { x: 10, scale: 2, rotate: Math.PI / 2 })
      .concat(g.transformVertices([1, 2], [1, 2, 3, 4, 5, 6])).map(Math.round)`;
    assert.deepEqual(start(SETUP).eval(code), [6, 2, 12, 16]);
  });

  test.both("measures and aligns text", (start) => {
    const board = start(`${SETUP} g.setFontAlign(1, 1).drawString("Hello", 39, 23, true);`);
    assert.deepEqual(board.eval('[g.stringWidth("Hello"), g.getModified()]'), [
      20,
      { x1: 19, y1: 17, x2: 38, y2: 22 },
    ]);
  });
});
