I2C1.setup({ scl: D47, sda: D46 });
var show = require("starter").connect(I2C1, D26);
var seconds = 0;

setInterval(function () {
  show("Jolt.js", ++seconds);
}, 1000);
