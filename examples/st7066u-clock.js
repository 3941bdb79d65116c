// A clock in big digits, with a colon that blinks. Set the time with setTime() or from the Web IDE.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2 });
require("ST7066U-widgets").use(lcd);

function twoDigits(number) {
  return ("0" + number).slice(-2);
}

function update() {
  var now = new Date();
  // A big space is as wide as a big colon, so the digits stay in place.
  var colon = now.getSeconds() % 2 ? " " : ":";
  lcd.show(lcd.big(twoDigits(now.getHours()) + colon + twoDigits(now.getMinutes())));
}

setInterval(update, 1000);
update();
