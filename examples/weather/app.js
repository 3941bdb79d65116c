// A weather station for a Puck.js: a chart, readings and a summary, all on one I2C bus.
// Upload it with --trim or --flash: whole, the three drivers do not fit its RAM.

var lcd = require("lcd");
var CHART = { left: 11, right: 96, top: 16, bottom: 62 };

I2C1.setup({ scl: D1, sda: D2 });
var g = lcd.ST7548.connect(I2C1, { rst: D30 });
var readings = lcd.AiP16C22.connect(I2C1, { glass: require("weather-glass") });
var summary = lcd.ST7066U.connectI2C(I2C1, 0x27, { cols: 16, rows: 2, rom: "0B" });

// In tenths of a degree, one for each column of the chart.
var history = new Int16Array(CHART.right - CHART.left);
var count = 0;

function record(tenths) {
  if (count < history.length) count++;
  else history.set(history.subarray(1));
  history[count - 1] = tenths;
  return history.subarray(0, count);
}

function drawChart(series, low, high) {
  var floor = Math.floor(low / 10);
  var ceiling = Math.floor(high / 10) + 1;
  var rowsPerDegree = (CHART.bottom - CHART.top) / (ceiling - floor);
  g.setFontAlign(1, -1).drawString(ceiling, CHART.left - 1, CHART.top);
  g.setFontAlign(1, 1).drawString(floor, CHART.left - 1, CHART.bottom + 2);
  g.drawPoly([CHART.left, CHART.top, CHART.left, CHART.bottom, CHART.right, CHART.bottom]);
  series.forEach(function (tenths, n) {
    var x = CHART.left + 1 + n;
    var y = CHART.bottom - (tenths / 10 - floor) * rowsPerDegree;
    if (n) g.lineTo(x, y);
    else g.moveTo(x, y);
  });
}

function update() {
  var now = Math.round(10 * E.getTemperature());
  var series = record(now);
  var low = Math.min.apply(null, series.slice());
  var high = Math.max.apply(null, series.slice());
  var change = now - series[Math.max(0, count - 5)];

  g.clear(true).fillRect(0, 0, 97, 13).setColor(0);
  g.drawString("INDOOR", 3, 4);
  g.setFont("4x6", 2)
    .setFontAlign(1, -1)
    .drawString(now / 10 + "C", 97, 2);
  g.reset();
  drawChart(series, low, high);
  g.flip();

  readings.print(now / 10, { field: "T", decimals: 1 });
  readings.print(E.getBattery(), { field: "B" });
  readings.set("rising", change > 0);
  readings.set("falling", change < 0);
  readings.set("frost", now < 30);

  summary.show(["Low  " + low / 10 + "°C", "High " + high / 10 + "°C"]);
}

readings.set("celsius", true);
readings.set("percent", true);
update();
setInterval(update, 1000);
