I2C1.setup({ scl: A5, sda: A4 });
var show = require("starter").connect(I2C1, D2);
var seconds = 0;

setInterval(function () {
  show("Pixl.js", ++seconds);
}, 1000);
