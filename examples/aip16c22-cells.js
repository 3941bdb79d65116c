// Lights one cell of a segment glass at a time and says which, so that you can write its table.
// At the console, hold(seg, com) stops at one cell, and walk() goes on from there.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("AiP16C22").connect(I2C1);
var SEGS = 44;
var COMS = 4;
var SECONDS_PER_CELL = 3;
var cell = 0;
var timer;

function hold(seg, com) {
  if (timer) clearTimeout(timer);
  timer = undefined;
  lcd.clear();
  lcd.setSegment(seg, com, true);
  cell = seg * COMS + com;
  console.log("SEG" + seg + " COM" + com + " (cell " + cell + ")");
}

function walk() {
  hold(Math.floor(cell / COMS), cell % COMS);
  timer = setTimeout(function () {
    timer = undefined;
    cell = (cell + 1) % (SEGS * COMS);
    walk();
  }, SECONDS_PER_CELL * 1000);
}

walk();
