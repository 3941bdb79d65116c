I2C1.setup({ scl: D1, sda: D2 });
var show = require("starter").connect(I2C1, D30);
var seconds = 0;

setInterval(function () {
  show("Puck.js", ++seconds);
}, 1000);
