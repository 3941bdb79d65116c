I2C1.setup({ scl: D22, sda: D21 });
var show = require("starter").connect(I2C1, D23);
var seconds = 0;

setInterval(function () {
  show("ESP32", ++seconds);
}, 1000);
