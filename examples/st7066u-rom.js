// Shows which ROM a character display has: the name above the one degree sign.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2 });

// Without the option rom, these codes reach the display as they are.
lcd.show(["0B    A00   A02", "\xB2C    \xDFC    \xB0C"]);
