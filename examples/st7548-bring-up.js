// Finds an ST7548 and draws a test card. docs/st7548.md says how to read the card.
// Put nothing else on the bus, and use a hardware I2C: a software one cannot tell who answers.

I2C1.setup({ scl: D1, sda: D2 });
var options = { rst: D30 };

function findDisplay() {
  for (var address = 0x3c; address <= 0x3f; address++) {
    options.address = address;
    try {
      return require("ST7548").connect(I2C1, options);
    } catch (error) {
      if (/^ST7548/.test(error.message)) throw error;
    }
  }
  throw Error("No ST7548 answers at 0x3C to 0x3F; check the wiring, RES and the pull-ups");
}

function drawCard(card, title) {
  var right = card.getWidth() - 1;
  var bottom = card.getHeight() - 1;
  card.drawPoly([0, 0, right, 0, right, bottom, 0, bottom]);
  // An offset of n hides the first n columns, and with them the bars below number n.
  for (var n = 0; n <= 4; n++) {
    card.drawLine(n, 3 + 12 * n, n, 12 + 12 * n).drawString(n, 8, 5 + 12 * n);
  }
  card.drawLine(18, bottom - 3, 50, 28);
  card.fillPoly([78, 28, 92, 44, 83, 44, 83, 60, 73, 60, 73, 44, 64, 44]);
  card.setFont("4x6", 2).drawString("TOP", 70, 4).drawString(title, 20, 4).flip();
}

var display = findDisplay();
var found = "0x" + options.address.toString(16).toUpperCase();
console.log("The display answers at " + found);
drawCard(display, found);
