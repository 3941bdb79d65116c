// For a character display on I2C that shows nothing. It lists the addresses that answer, then tries
// each known pin map in turn, and writes that map's line on the glass. Copy the one that you can read.
// Set your pins below, and use a hardware I2C: a software one cannot tell who answers. Then:
//
//   npx espruino-lcd upload st7066u-finder.js --trim --board puckjs --port aa:bb:cc:dd:ee:ff

I2C1.setup({ scl: D1, sda: D2 });

var USUAL = 0x27;
// A read can make an AiP31068 hold the bus, so its address is tried only if no other answers.
var WRITE_ONLY = 0x3e;
// Where backpacks can be, the likeliest first.
var PLACES = [
  0x27, 0x3f, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d,
];
var PIN_MAPS = [
  undefined,
  { activeLow: true },
  "mjkdz",
  { rs: 4, rw: 5, en: 6, backlight: 7, d4: 0, d5: 1, d6: 2, d7: 3, activeLow: true },
];
var PAGE_MS = 3000;
var WARNING_MS = 10000;

function hex(address) {
  return "0x" + address.toString(16).toUpperCase();
}

function answers(address) {
  try {
    I2C1.readFrom(address, 1);
    return true;
  } catch (error) {
    return false;
  }
}

function scan() {
  var found = [];
  // A Pico or WiFi is slow to give an address up, so there the time goes to the backpacks'.
  var end = getTime() + 2;
  for (var address = 0x08; address <= 0x77; address++) {
    var isWorthIt = PLACES.indexOf(address) >= 0 || getTime() < end;
    if (isWorthIt && address != WRITE_ONLY && answers(address)) found.push(address);
  }
  return found;
}

// Each has a line to copy, and a function that does the same.
function triesAt(address) {
  var tries = PIN_MAPS.map(function (map) {
    var options = map ? ",{backpack:" + JSON.stringify(map).replace(/"(\w+)":/g, "$1:") + "}" : "";
    return {
      line: 'require("ST7066U").connectI2C(I2C1,' + hex(address) + options + ")",
      connect: function () {
        // The + tells --trim that this is no object of options.
        return require("ST7066U").connectI2C(I2C1, +address, { cols: 16, backpack: map });
      },
    };
  });
  var call = '").connect(I2C1,{address:' + hex(address) + "})";
  if (address <= 0x27)
    tries.push({
      line: 'require("ST7066U-mcp23008' + call,
      connect: function () {
        return require("ST7066U-mcp23008").connect(I2C1, { cols: 16, address: address });
      },
    });
  if (address == WRITE_ONLY)
    tries.unshift({
      line: 'require("AiP31068' + call,
      connect: function () {
        return require("AiP31068").connect(I2C1, { cols: 16, address: address });
      },
    });
  return tries;
}

var timer;

function stop() {
  if (timer) clearTimeout(timer);
  timer = undefined;
}

// Shows the first try's line from `start` on, 32 characters at a time, and then goes on to the next.
function showPage(tries, start) {
  var line = tries[0].line;
  timer = undefined;
  try {
    tries[0].connect().print(line.substr(start, 32));
  } catch (error) {
    return console.log("Stopped: " + error.message);
  }
  start += 32;
  if (start >= line.length) tries.push(tries.shift());
  timer = setTimeout(showPage, PAGE_MS, tries, start < line.length ? start : 0);
}

function tryAt(address) {
  var tries = triesAt(address);
  stop();
  console.log("To try at " + hex(address) + ", over and over until stop():");
  tries.forEach(function (each) {
    console.log("  " + each.line);
  });
  if (address == USUAL) return showPage(tries, 0);
  console.log(
    "WARNING: " + hex(address) + " may be a different chip, which these writes can upset."
  );
  console.log("They begin in 10 s. If it is not the display, cut the power or type stop().");
  timer = setTimeout(showPage, WARNING_MS, tries, 0);
}

var found = scan();
var likely = PLACES.filter(function (address) {
  return found.indexOf(address) >= 0;
});
console.log("Addresses that answer: " + (found.map(hex).join(", ") || "none"));
if (likely.length > 1) console.log("For another of them, type tryAt(" + hex(likely[1]) + ")");
if (!likely.length) console.log("No backpack. Check supply, SCL and SDA, unless it is at 0x3E.");
tryAt(likely[0] || WRITE_ONLY);
