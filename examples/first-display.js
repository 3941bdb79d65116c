// Text on a 16x2 display with an I2C backpack.
// Change the words, and watch the simulator.

// The pins for SCL and SDA, here on a Puck.js.
// An ESP32 has D22 and D21. For other boards,
// see the page Boards in the manual.
I2C1.setup({ scl: D1, sda: D2 });

// Most backpacks are at 0x27, and some at 0x3f.
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, {
  cols: 16,
  rows: 2,
});

lcd.show(["Hello, world!", "from Espruino"]);
