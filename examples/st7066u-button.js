// A thermometer whose button switches between Celsius and Fahrenheit.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2, rom: "0B" });
var inFahrenheit = false;

function update() {
  var celsius = E.getTemperature();
  var degrees = inFahrenheit ? 1.8 * celsius + 32 : celsius;
  lcd.show(["Temperature", Math.round(10 * degrees) / 10 + (inFahrenheit ? "°F" : "°C")]);
}

function switchUnit() {
  inFahrenheit = !inFahrenheit;
  console.log("Now in " + (inFahrenheit ? "Fahrenheit" : "Celsius"));
  update();
}

setWatch(switchUnit, BTN, { repeat: true, edge: "rising", debounce: 25 });
setInterval(update, 500);
update();
