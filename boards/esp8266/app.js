I2C1.setup({ scl: D5, sda: D4 });
var show = require("starter").connect(I2C1, D14);
var seconds = 0;

setInterval(function () {
  show("ESP8266", ++seconds);
}, 1000);
