I2C2.setup({ scl: B10, sda: B3 });
var show = require("starter").connect(I2C2, B4);
var seconds = 0;

setInterval(function () {
  show("Pico", ++seconds);
}, 1000);
