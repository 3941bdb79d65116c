// A settings menu with two buttons: the board's own, and a second one from D28 to 3.3 V.
// BTN goes to the next item, or raises the number that is being edited. The other one selects.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2 });
var menu;

function onOrOff(isOn) {
  return isOn ? "On" : "Off";
}

var items = {
  "": { title: "Settings" },
  Heater: { value: false, format: onOrOff, onchange: (isOn) => LED1.write(isOn) },
  Target: { value: 20, min: 15, max: 25, wrap: true },
  Minutes: { value: 30, min: 10, max: 90, step: 10, wrap: true },
  Beep: { value: true, format: onOrOff },
  Print: () => console.log("Target " + items.Target.value + ", minutes " + items.Minutes.value),
  About: () => open({ "": { title: "Heater 1.0", back: () => open(items) } }),
};

function open(list) {
  menu = require("ST7066U-menu").list(lcd, list);
}

pinMode(D28, "input_pulldown");
var press = { repeat: true, edge: "rising", debounce: 25 };
setWatch(() => menu.move(menu.selectEdit ? -1 : 1), BTN, press);
setWatch(() => menu.select(), D28, press);
open(items);
