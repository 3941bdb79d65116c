// What the boards' first apps share: one way to show a title and a number on any of the displays.

var lcd = require("lcd");

var KINDS = {
  ST7548: function (i2c, rst) {
    var g = lcd.ST7548.connect(i2c, { rst: rst });
    return function (title, value) {
      g.clear(true)
        .setFont("4x6", 2)
        .drawString(title + "\n\n" + value, 2, 2)
        .flip();
    };
  },

  // Each glass has a table of its own, so this only counts through the cells.
  AiP16C22: function (i2c) {
    var segments = lcd.AiP16C22.connect(i2c);
    return function (title, value) {
      segments.clear();
      segments.setSegment((value >> 2) % 44, value & 3, true);
    };
  },

  ST7066U: function (i2c) {
    var characters = lcd.ST7066U.connectI2C(i2c, 0x27, { cols: 16, rows: 2 });
    return function (title, value) {
      characters.show([title, value]);
    };
  },
};

/** Returns show(title, value) for the displays that answer at their default addresses. */
exports.connect = function (i2c, rst) {
  var found = [];
  Object.keys(KINDS).forEach(function (name) {
    try {
      found.push(KINDS[name](i2c, rst));
    } catch (error) {
      console.log("No " + name + ": " + error.message);
    }
  });
  return function (title, value) {
    found.forEach(function (show) {
      show(title, value);
    });
  };
};
