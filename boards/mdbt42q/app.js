I2C1.setup({ scl: D14, sda: D15 });
var show = require("starter").connect(I2C1, D16);
var seconds = 0;

setInterval(function () {
  show("MDBT42Q", ++seconds);
}, 1000);
