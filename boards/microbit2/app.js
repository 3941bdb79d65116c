I2C1.setup({ scl: D19, sda: D20 });
var show = require("starter").connect(I2C1, D2);
var seconds = 0;

setInterval(function () {
  show("micro:bit 2", ++seconds);
}, 1000);
