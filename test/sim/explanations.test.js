import assert from "node:assert/strict";
import fc from "fast-check";
import { formatWarning } from "../../dist/host/sim.js";
import { errorOf, holds } from "../support/checks.js";
import { command } from "../support/command.js";
import { folderWith } from "../support/files.js";
import { CONNECT, digits, TABLES, tableOf, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const SETUP = "I2C1.setup({ scl: D1, sda: D2 });";
const LETTERS = 'require("ST7066U-letters").use(lcd);';
const WIDGETS = 'require("ST7066U-widgets").use(lcd);';
const warningsOf = (board) => board.warnings.map(formatWarning).join("\n");

const characters = (options) =>
  `${SETUP} var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, ${options} });`;
const withRom = (rom) => characters(`rom: "${rom}"`);

/** Each piece of code stands on the second line, and gets one warning. */
function assertWarns(start, cases, options) {
  for (const [setup, code, message] of cases) {
    const text = warningsOf(start(`${setup}\n${code}`, options).advance(10));
    assert.match(text, /^app\.js:2: warning: [^\n]*$/, code);
    assert.match(text, message);
  }
}

describe("a character that shows wrongly", (test) => {
  const CASES = [
    [withRom("A00"), String.raw`lcd.print("\xFF");`, /"\\xFF" is read as "ÿ" .*; write "█"$/],
    [withRom("0B"), String.raw`lcd.show(["a", "\xFF"]);`, /ROM 0B has no full block/],
    [withRom("A00") + LETTERS, String.raw`lcd.print("21\xDFC");`, /read as "ß" .*; write "°"$/],
    [withRom("A00"), String.raw`lcd.print("5 \xF4");`, /write "Ω", or call write\(0xF4\)/],
    [withRom("A00"), 'lcd.show("Öl");', /ROM A00 lacks "Ö", so it shows as "\?"; .*letters/],
    [withRom("A00"), 'lcd.print("a~");', /ROM A00 lacks "~"/],
    [withRom("A02") + LETTERS, 'lcd.show("日");', /lacks "日".*draw it with createChar$/],
    [withRom("A02"), 'lcd.print("É»");', /also spell .*; write "\\xC3\\x89" for "É"$/],
    [withRom("A02"), String.raw`lcd.print("\u0141");`, /low byte of .*; write "Ł", or "\\xC5/],
    [characters(""), 'lcd.print("21°C");', /"°" is sent untranslated.*option rom/],
    [
      `${SETUP} var lcd = require("AiP31068").connect(I2C1, { cols: 16, rom: "A00" });`,
      'var n = 0; setInterval(function () { lcd.show(n++ + "ĀāĂ".substr(n % 3 * 2, 2)); }, 1);',
      /ROM A00 lacks/,
    ],
  ];

  test.both("is named, with the line and the remedy", (start) => assertWarns(start, CASES));

  test.both("is not found in right programs", (start) => {
    const programs = [
      `${withRom("A00")} lcd.show(["21°C █ 5µ?", "Größe"]); lcd.write(0xff); lcd.print(1.5);`,
      String.raw`${withRom("A02")} lcd.print("Stra\xDFe 21\xB0 \xC3\x89\0");`,
      String.raw`${characters("")} lcd.print("21\xDF \xFF ~");`,
      `${withRom("A00")}${LETTERS} lcd.show("It’s Öl… ~");`,
    ];
    for (const code of programs) assert.equal(warningsOf(start(code)), "", code);
  });

  test("is named exactly where the glass shows a question mark", (start) => {
    const codePoints = [
      [0xa0, 0x500],
      [0x2000, 0x2220],
      [0x3000, 0x3100],
    ].map(([min, max]) => fc.integer({ min, max }));
    for (const setup of [withRom("0B"), withRom("A00") + LETTERS, withRom("A02") + LETTERS]) {
      const board = start(setup);
      let runs = 0;
      holds("node", 60, fc.oneof(...codePoints), (codePoint) => {
        const warned = board.warnings.length;
        // A run of another length has a shape that is new.
        const text = `${String.fromCodePoint(codePoint)}${"[".repeat(++runs)}`;
        board.run(`lcd.show("${text}");`, `${runs}.js`);
        assert.equal(board.warnings.length > warned, board.ST7066U.text[0] === "?");
      });
    }
  });
});

describe("a method that is passed without its display", (test) => {
  const { modules } = withGlass(TABLES.panel);
  const DISPLAYS = [
    [withRom("A00"), "off on init home noCursor show scroll setEntryMode backlight"],
    [`${SETUP} var lcd = require("AiP31068").connect(I2C1, { rgb: 0x62 });`, "off setColor"],
    [`${SETUP} var lcd = require("ST7066U-mcp23008").connect(I2C1);`, "backlight"],
    [`${SETUP} var lcd = require("ST7548").connect(I2C1);`, "flip on off init status setContrast"],
    [SETUP + CONNECT, "print set clear on off init blink read setContrast"],
  ];

  test.both("is named, with the line that passed it", (start) => {
    for (const [setup, names] of DISPLAYS) {
      const board = start(setup, { modules });
      for (const name of names.split(" ")) {
        const code = `if (lcd.${name}) lcd.${name}.bind(lcd);\nsetTimeout(lcd.${name}, 1, 1);`;
        const message = RegExp(
          `^app.js:2: Error: ${name} was called without its display.*lcd.${name}.bind\\(lcd\\)$`,
        );
        assert.throws(() => board.run(code).advance(5), { message });
      }
    }
  });

  test.both("keeps its own error where it works that way", (start) => {
    const board = start(withRom("A00") + LETTERS);
    board.run('["a"].forEach(lcd.print); var show = lcd.show; show("b");');
    assert.match(errorOf(board, "(0, lcd.setCursor)(99, 0)"), /^ST7066U: x must be/);
    assert.match(errorOf(board, 'Object.create(lcd).scroll("far")'), /^ST7066U: n must be/);
  });
});

describe("a value of the wrong kind", (test) => {
  const { modules } = withGlass(TABLES.panel);
  const connect = (module, call, args) => `require("${module}").${call}(${args});`;
  const backpack = (args) => connect("ST7066U", "connectI2C", `I2C1, ${args}`);
  const CASES = [
    [SETUP, backpack('{ cols: 16, wrap: "false" }'), /takes wrap: "false" for true; give true or/],
    [SETUP, backpack("{ cols: 16, wrap: 0 }"), /takes wrap: 0 for true/],
    [SETUP, backpack("0"), /connectI2C takes address: 0 for no address, and uses the usual one/],
    [SETUP, backpack("{ address: 0 }"), /takes address: 0 for no address/],
    [SETUP, backpack('parseInt("x")'), /takes address: NaN for no address/],
    [SETUP, backpack('{ cols: 16, split: "no" }'), /takes split: "no" for true/],
    [SETUP, backpack('{ backpack: { activeLow: "false" } }'), /takes backpack.activeLow: "false"/],
    [SETUP, connect("AiP31068", "connect", 'I2C1, { cols: 8, wrap: "0" }'), /takes wrap: "0"/],
    [SETUP, connect("ST7548", "connect", "I2C1, { mirrorX: 0 }"), /takes mirrorX: 0 for true/],
    [SETUP, connect("ST7548", "connect", 'I2C1, { msb: "false" }'), /takes msb: "false"/],
    [SETUP, connect("AiP16C22", "connect", 'I2C1, { glass: "glass" }'), /for no glass; give its/],
    [
      characters(""),
      'lcd.backlight(1); lcd.backlight("off");',
      /backlight takes on: "off" for true/,
    ],
    [SETUP, connect("ST7548", "connect", "I2C1, { rst: 0 }"), /takes rst: 0 for the pin D0/],
    [characters(""), 'lcd.cursor("false");', /cursor takes block: "false"/],
    [
      SETUP + CONNECT,
      'lcd.print(1, { field: "A", zeros: false }); lcd.print(1, { field: "A", zeros: "false" });',
      /zeros: "false"/,
    ],
    [SETUP + CONNECT, 'lcd.set("bat", "0"); lcd.set("frame", "off");', /any text for true.*"off"/],
  ];

  test.both("is named, with what the driver makes of it", (start) =>
    assertWarns(start, CASES, { modules }),
  );

  test.both("is named where it is no pin", (start) => {
    assert.throws(() => start(`${SETUP}\n${backpack("{ backlight: true }")}`), {
      message: /^app.js:2: .*Invalid pin true; ST7066U.connectI2C takes backlight: true for a pin/,
    });
  });

  test("is left to a driver that refuses it, and not found in right calls", (start) => {
    const board = start(`${SETUP}${CONNECT} lcd.write(0, [1]); lcd.setSegment(0, 0, 1);`, {
      modules,
    });
    assert.match(errorOf(board, connect("ST7548", "connect", "I2C1, { address: 0 }")), /address/);
    board.run(backpack('"0x27", { cols: "16", wrap: false, split: 0, rom: null, backlight: D3 }'));
    board.run(connect("ST7548", "connect", "I2C1, { mirrorY: 1, mirrorX: undefined, rst: 4 }"));
    assert.equal(warningsOf(board), "");
  });
});

describe("a segment display without a glass", (test) => {
  const BARE = `${SETUP} var lcd = require("AiP16C22").connect(I2C1);\n`;
  const HOW = /app.js:2: Error: AiP16C22: .*espruino-lcd glass .*require\("my-glass"\)/;

  test.both("says how to make one", (start) => {
    for (const call of ["lcd.print(1)", 'lcd.set("bat", 1)'])
      assert.throws(() => start(BARE + call), { message: HOW });
    const board = start(SETUP + CONNECT, withGlass(TABLES.panel));
    assert.throws(() => board.run('lcd.set("cat", 1)'), /not cat$/);
  });
});

describe("text on a segment field", (test) => {
  const THREE = tableOf(digits("", 1, 3, "a b c d e f g dp".split(" ")));

  test.both("is named once where it is cut", (start) => {
    const code =
      'for (var n = 55; n < 60; n++) { lcd.print("2:" + n); lcd.print("23:" + n); lcd.print("HELLO"); }';
    assertWarns(
      start,
      [[SETUP + CONNECT, code, /"23:55" does not fit the 3 digits of the glass/]],
      withGlass(THREE),
    );
    const named = 'lcd.print("abc", { field: "A" }); lcd.print("abcd", { field: "B" });';
    assertWarns(start, [[SETUP + CONNECT, named, /of the field B/]], withGlass(TABLES.panel));
  });

  test("is named exactly where its last character is lost", (start) => {
    const anyText = fc.string({ unit: fc.constantFrom(..."118 .:"), maxLength: 7 });
    for (const name of ["four", "clock", "meter", "fixedPoint"]) {
      const board = start(SETUP + CONNECT, withGlass(TABLES[name]));
      const seen = new Set();
      holds("node", 100, anyText, fc.constantFrom("left", "right"), (start, align) => {
        // No number has a letter before its end.
        const text = `${start}H8`;
        fc.pre(!seen.has(text + align));
        const warned = board.warnings.length;
        board.run(
          `lcd.print("${text}", { align: "${align}" });`,
          `${seen.add(text + align).size}.js`,
        );
        assert.equal(board.warnings.length > warned, !board.AiP16C22.text().includes("H8"));
      });
    }
  });

  test("is not named where it is a number, or loses only spaces", (start) => {
    const texts = JSON.stringify([
      "21.56",
      "1234.5 m",
      "-1000",
      "21,5",
      "Hi     ",
      "1.2.3.",
      "21°",
    ]);
    const code = `${SETUP}${CONNECT} lcd.print(12345); ${texts}.forEach((text) => lcd.print(text));`;
    assert.equal(warningsOf(start(code, withGlass(THREE))), "");
  });

  test("is named exactly where a character has no shape", (start) => {
    const ascii = Array.from({ length: 94 }, (_, n) => String.fromCharCode(0x21 + n));
    for (const name of ["four", "starburst"]) {
      const board = start(SETUP + CONNECT, withGlass(TABLES[name]));
      for (const [n, character] of [...ascii, "°", "é", "Ω"].entries()) {
        const warned = board.warnings.length;
        board.run(`lcd.print(${JSON.stringify(character)});`, `${n}.js`);
        assert.equal(board.warnings.length > warned, board.AiP16C22.lit.length === 0, character);
      }
    }
  });
});

describe("the widgets and the menu", (test) => {
  test.both("are followed without a warning, and read back from the glass", (start) => {
    for (const addOns of [WIDGETS, WIDGETS + LETTERS, LETTERS + WIDGETS]) {
      const board = start(`${withRom("A02")}${addOns}
        lcd.createChar(0, [1]);
        lcd.show([lcd.fit("5°C", 4, "right") + lcd.marquee("long text", 3, 1), lcd.bar(0.9, 4)]);`);
      assert.equal(board.ST7066U.text, " 5°Cong\n███▋");
      assert.match(board.run('lcd.show(lcd.big("8:0"));').ST7066U.text, /^[█▀▄= ]+•[█▀▄= ]+\n/);
      board.run(`var menu = require("ST7066U-menu").list(lcd, { "Öl": { value: 1 }, Go: lcd.clear });
        setTimeout(menu.move, 1, 1); setTimeout(menu.select, 2);`);
      assert.equal(warningsOf(board.advance(5)), "");
    }
  });

  test.both("have the app's mistakes explained", (start) =>
    assertWarns(start, [
      [withRom("A00") + WIDGETS, "lcd.bar(0.5, 8, true);", /bar ignores argument 3/],
      [withRom("A00") + WIDGETS, 'lcd.show(lcd.fit("Öl", 4));', /ROM A00 lacks "Ö"/],
      [withRom("A00"), 'require("ST7066U-menu").list(lcd, { "Öl": print });', /ROM A00 lacks "Ö"/],
    ]),
  );
});

describe("glyph slots that run out", (test) => {
  test.both("are explained, with who uses them", (start) => {
    const fill = (count) => `for (var n = 0; n < ${count}; n++) lcd.createChar(n, [1]);`;
    const both = withRom("A00") + LETTERS + WIDGETS;
    assertWarns(start, [
      [
        withRom("A00") + LETTERS,
        'lcd.show("ÀÁÂÃÄÅÆÇÈ");',
        /all 8 glyph slots are in use \(8 by letters\)/,
      ],
      [
        `${withRom("A00")}${LETTERS} lcd.show("ÀÁÂÃÄÅÆÇ");`,
        fill(1),
        /\(1 by createChar, 7 by letters\)/,
      ],
      [characters("") + WIDGETS + fill(8), "lcd.print(lcd.bar(0.5, 3));", /\(8 by createChar\)/],
      [
        both + fill(5),
        'lcd.show([lcd.bar(0.5, 3), "ÀÁÂ"]);',
        /\(5 by createChar, 1 by letters, 2 by widgets\)/,
      ],
      [
        characters('rom: "A00", rows: 1, font: 10') + LETTERS,
        'lcd.show("ÀÁÂÃÄ");',
        /all 4 glyph slots/,
      ],
    ]);
  });

  test.both("are explained for createChar", (start) => {
    assert.throws(() => start(`${characters("")}\nlcd.createChar(8, [1]);`), {
      message: /^app.js:2: .*not 8; the chip has 8 slots for glyphs, 0 to 7, so reuse one/,
    });
    const fill = (count) => `for (var n = 0; n < ${count}; n++) lcd.createChar(n, [n + 1]);`;
    assertWarns(start, [
      [
        `${SETUP} var lcd = require("ST7066U").connectI2C(I2C1);`,
        fill(10),
        /createChar\(8\) replaces the glyph 0/,
      ],
      [characters("rows: 1, font: 10"), fill(2), /replaces the glyph 0, since with the 5x10 font/],
    ]);
    assert.equal(warningsOf(start(characters("") + fill(8) + fill(8))), "");
  });
});

describe("on trimmed modules", (test) => {
  const run = async (...lines) => {
    const files = { "app.js": lines.join("\n"), "glass.js": withGlass(TABLES.four).modules.glass };
    return (await command(folderWith(files), "run", "app.js", "--trim")).stderr;
  };

  test("the simulator explains as much", async () => {
    const stderr = await run(
      characters('rom: "A00", wrap: "false", address: 0'),
      String.raw`lcd.print("\xFF");`,
      'lcd.show("Öl");',
      `${CONNECT.replace("lcd", "glass")} glass.print("HELLO");`,
      "Promise.resolve().then(lcd.off);",
    );
    const expected = [
      /:1: warning: .* wrap: "false"/,
      /:1: warning: .* address: 0/,
      /:2: warning: .* write "█"/,
      /:3: warning: ROM A00 lacks "Ö"/,
      /:4: warning: "HELLO" does not fit/,
      /:5: Error: off was called without its display/,
    ];
    for (const message of expected) assert.match(stderr, message);
  });

  test("it says how to make a glass", async () => {
    const stderr = await run(SETUP, 'require("AiP16C22").connect(I2C1).print(1);');
    assert.match(stderr, /app.js:2: Error: AiP16C22: .*espruino-lcd glass/);
  });
});
