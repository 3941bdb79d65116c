import assert from "node:assert/strict";
import { errorOf } from "../support/checks.js";
import { describe } from "../support/suite.js";

/** The level of a pin after each of these waits. */
const levels = (board, pin, ...waits) =>
  waits.map((milliseconds) => Number(board.advance(milliseconds).pins.output(pin)));

describe("pins", (test) => {
  test.both("go by the names of every board", (start) => {
    const board = start(
      "[E6, F15, G0, H7, LED4, 47, NodeMCU.D1, Jolt.Q2.sda].forEach(function (pin) { digitalWrite(pin, 1); });",
    );
    for (const pin of ["E6", "F15", "G0", "H7", "LED4", "D47", "D5", "D44"])
      assert.equal(board.pins.output(pin), true, pin);
    assert.deepEqual(
      board.eval('[new Pin(5) === D5, Pin("A1") === A1, LED instanceof Pin, JSON.stringify([B2])]'),
      [true, true, true, '["B2"]'],
    );
    assert.match(errorOf(board, "digitalWrite(48, 1)"), /Invalid pin D48/);
  });

  test.both("print as their names, the Iskra JS's too", (start) => {
    const board = start("print(LED, SCL, SDA, PrimaryI2C === I2C1, PrimarySPI === SPI2);");
    assert.deepEqual(board.console, ["LED1 B8 B9 true true"]);
  });

  test.both("leave their names free for the app", (start) => {
    const board = start("const LED = D7; let H1 = 2; var E2 = 3; LED.set(); print(H1 + E2);");
    assert.deepEqual([board.console, board.pins.output("D7")], [["5"], true]);
  });

  test.both("toggle, and remember their mode", (start) => {
    const board = start('digitalWrite([D1, D2], 1); D3.mode("input_pullup");');
    assert.deepEqual(board.eval("[D1.toggle(), D2.toggle(), D2.toggle(), LED.toggle()]"), [
      true,
      false,
      true,
      true,
    ]);
    assert.deepEqual(board.eval("[D1.getMode(), D3.read(), getPinMode(D3), D1.getInfo().output]"), [
      "output",
      true,
      "input_pullup",
      1,
    ]);
    assert.equal(board.pins.output("D1"), true);
  });

  test.both("may be those of a port expander", (start) => {
    const board = start(
      "var pin = { write: print, read: function () { return true; } }; digitalWrite(pin, 1);",
    );
    assert.deepEqual([board.console, board.eval("digitalRead(pin)")], [["1"], 1]);
  });

  test.both("read half the supply, and are high under any PWM", (start) => {
    const board = start("analogWrite(D1, 0.1, { freq: 50 }); D2.pwm(0);");
    assert.deepEqual([board.pins.output("D1"), board.pins.output("D2")], [true, false]);
    assert.deepEqual(board.eval("[analogRead(A0), E.getAnalogVRef()]"), [0.5, 3.3]);
    assert.equal(board.eval("analogRead = function () { return 0.25; }; A0.analog()"), 0.25);
  });

  test.both("pulse in the background, one train after another", (start) => {
    const board = start("digitalPulse(LED, 1, [10, 20, 10]); LED.pulse(0, 10); clearInterval();");
    assert.deepEqual(levels(board, "LED1", 5, 10, 20, 10, 10), [1, 0, 1, 0, 1]);
    board.run("digitalPulse(D1, 1, 0.01); digitalPulse(D2, 1, 5); digitalPulse(D2, 1, 0);");
    assert.deepEqual([board.pins.output("D1"), board.pins.output("D2")], [false, false]);
    assert.equal(board.eval("Math.round(1000 * getTime())"), 60);
  });
});

describe("timers and watches", (test) => {
  test.both("all stop at a bare clearInterval, clearTimeout or clearWatch", (start) => {
    const board = start();
    for (const clear of ["clearInterval", "clearTimeout"]) {
      board.run(`setInterval(print, 5); setTimeout(print, 5); ${clear}();`);
      assert.equal(board.pendingTimers, 0);
    }
    board.run("setWatch(print, D1); clearWatch();").setInput("D1", true).advance(10);
    assert.deepEqual(board.console, []);
    for (const clear of ["clearInterval", "clearTimeout", "clearWatch"])
      assert.match(
        errorOf(board, `${clear}(undefined)`),
        new RegExp(`^${clear}.undefined. not allowed`),
      );
  });

  test.both("tell how long a button was held", (start) => {
    const board =
      start(`setWatch(function (e) { print(e.pin === BTN, e.state, Math.round(1000 * (e.time - e.lastTime))); },
      BTN, { repeat: true, edge: "falling", debounce: 50 });`);
    board.advance(1000).setInput("BTN", true).advance(300).setInput("BTN", false);
    assert.deepEqual(board.console, ["true false 300"]);
  });

  test.both("run once unless they repeat, and not after they were cleared", (start) => {
    const board = start(`
      setWatch("print('once'); clearWatch(second)", D1);
      var second = setWatch(function () { print("cleared"); }, D1, true);
      setWatch(function (e) { print(e.state); }, D1, true);`);
    board.setInput("D1", true).setInput("D1", false);
    assert.deepEqual(board.console, ["once", "true", "false"]);
    assert.match(errorOf(board, "clearWatch(second)"), /Unknown Watch/);
    assert.throws(() => board.run('setWatch(print, D1, { edge: "up" })'), /'edge' in setWatch/);
  });
});

describe("idle peripherals", (test) => {
  test.both("fill a Waveform from analogRead, buffer after buffer", (start) => {
    const board =
      start(`var wave = new Waveform(2, { doubleBuffer: true }), once = new Waveform(1, { bits: 16 });
      wave.on("buffer", function (samples) { print(samples, samples === wave.buffer); });
      once.on("finish", function (samples) { print(samples); });
      wave.startInput(A0, 100, { repeat: true });
      once.startInput(A1, 100);`);
    board.advance(30).run("global.analogRead = function () { return 1; };");
    board.advance(20).run("wave.stop();").advance(100);
    assert.deepEqual(board.console, ["[32768]", "[128,128] true", "[255,255] false"]);
  });

  test.both("answer as buses with nothing on them", (start) => {
    const board = start(`
      var spi = new SPI(), wire = new OneWire(D4);
      spi.setup({ sck: B1, mosi: B10 }); SPI3.setup({ sck: B3 }); spi.write(1, 2, D1);
      Serial6.setup(9600, { tx: C6 }); Serial1.println("x"); USB.setConsole(); wire.skip();`);
    assert.deepEqual(
      board.eval(
        '[spi.send(1), SPI1.send([1, 2]), spi.send("ab").length, Serial1.read(), Serial2.available()]',
      ),
      [255, [255, 255], 2, "", 0],
    );
    assert.deepEqual(board.eval("[wire.reset(), wire.search(), wire.read(2)]"), [
      false,
      [],
      [255, 255],
    ]);
  });

  test.both("deliver what is injected or looped back", (start) => {
    const board = start(
      'Serial1.on("data", print); LoopbackB.on("data", print); Bluetooth.on("data", print);',
    );
    board.run('Serial1.inject("a", 98); LoopbackA.print(12); Bluetooth.inject("c");');
    assert.deepEqual(board.console, ["ab", "12", "c"]);
  });

  test.both("find no Bluetooth device", (start) => {
    const board = start(`
      NRF.setAdvertising({}, { name: "x" }); NRF.on("connect", print);
      NRF.findDevices(function (found) { print(found.length); }, 500);
      NRF.requestDevice({ timeout: 1000 }).catch(print);`);
    assert.deepEqual(board.advance(900).console, ["0"]);
    assert.deepEqual(board.advance(200).console, ["0", "No device found matching filters"]);
  });

  test.both("give a Puck.js the board's temperature, and a Jolt.js its buses", (start) => {
    const board = start(
      'Jolt.Q0.setPower(1); require("ST7066U").connectI2C(Jolt.Q0.i2c).print(Puck.getTemperature());',
      { temperature: () => 19 },
    );
    assert.equal(board.ST7066U.lines[0].trim(), "19");
    assert.equal(board.eval("Jolt.Q0.i2c === Jolt.Q0.i2c && process.memory().free > 0"), true);
  });

  test.both("go on after save, and refuse a restart", (start) => {
    const board = start("var kept = 1; E.enableWatchdog(1); setDeepSleep(1); save();");
    for (const code of ["reset()", "load()", "E.reboot()"])
      assert.match(errorOf(board, code), /has no stand-in/);
    assert.equal(board.advance(5000).eval("kept"), 1);
  });
});

describe("the firmware's modules", (test) => {
  test.both("keep files in Storage, for one board", (start) => {
    const board = start(`
      var S = require("Storage");
      S.writeJSON("settings", { n: 1 }); S.write("bytes", [65, 66]); S.write("gone", "x"); S.erase("gone");
      S.write("parts", "a", 0, 3); S.write("parts", "bc", 1); S.write("answer", "exports.n = 42;");`);
    assert.deepEqual(
      board
        .powerCycle()
        .eval(
          '[S.readJSON("settings"), S.read("bytes", 1), S.readArrayBuffer("bytes"), S.read("parts"), require("answer").n]',
        ),
      [{ n: 1 }, "B", [65, 66], "abc", 42],
    );
    assert.deepEqual(
      board.eval('[S.list(/s$/).sort(), S.read("gone"), S.readJSON("none", true)]'),
      [["bytes", "parts", "settings"], null, null],
    );
    assert.match(errorOf(board, 'S.write("empty", "")'), /zero length/);
    assert.deepEqual(start().eval('require("Storage").list()'), []);
  });

  test.both("append to a file and read it by lines", (start) => {
    const board = start(`
      var S = require("Storage");
      S.open("log", "w").write("a\\n"); S.open("log", "a").write(12);
      var log = S.open("log", "r");`);
    assert.deepEqual(
      board.eval(
        "[log.getLength(), log.readLine(), log.readLine(), log.readLine(), S.list(/./, { sf: true })]",
      ),
      [4, "a\n", "12", null, ["log"]],
    );
    assert.match(errorOf(board, 'log.write("x")'), /Can't write in this mode/);
  });

  test("give way to a module of the test's", (start) => {
    const board = start("", { modules: { Storage: "exports.mine = true;" } });
    assert.equal(board.eval('require("Storage").mine'), true);
  });

  test.both("unpack a compressed image", (start) => {
    const code = 'E.toString(require("heatshrink").decompress(atob("sNisYCIlkgA4shA=")))';
    assert.equal(start().eval(code), "abcabcabcabc, abcabc!");
  });
});
