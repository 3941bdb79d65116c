I2C1.setup({ scl: B8, sda: B9 });
var show = require("starter").connect(I2C1, B5);
var seconds = 0;

setInterval(function () {
  show("WiFi", ++seconds);
}, 1000);
