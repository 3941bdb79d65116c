I2C1.setup({ scl: D9, sda: D8 });
var show = require("starter").connect(I2C1, D10);
var seconds = 0;

setInterval(function () {
  show("ESP32-C3", ++seconds);
}, 1000);
