// A settings menu with two buttons: the board's own, and a second one from D28 to 3.3 V.
// BTN goes to the next item, or raises the number that is being edited. The other one selects.
// D29 switches a heater's relay.

I2C1.setup({ scl: D1, sda: D2 });
var lcd = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2 });
var menu;

function onOrOff(isOn) {
  return isOn ? "On" : "Off";
}

function switchHeater(isOn) {
  D29.write(isOn);
}

function printSettings() {
  console.log("Target " + settings.Target.value + ", minutes " + settings.Minutes.value);
}

function openSettings() {
  menu = require("ST7066U-menu").list(lcd, settings);
}

function openAbout() {
  menu = require("ST7066U-menu").list(lcd, { "": { title: "Heater 1.0", back: openSettings } });
}

var settings = {
  "": { title: "Settings" },
  Heater: { value: false, format: onOrOff, onchange: switchHeater },
  Target: { value: 20, min: 15, max: 25, wrap: true },
  Minutes: { value: 30, min: 10, max: 90, step: 10, wrap: true },
  Beep: { value: true, format: onOrOff },
  Print: printSettings,
  About: openAbout,
};

function next() {
  menu.move(menu.selectEdit ? -1 : 1);
}

function select() {
  menu.select();
}

D28.mode("input_pulldown");
setWatch(next, BTN, { repeat: true, edge: "rising", debounce: 25 });
setWatch(select, D28, { repeat: true, edge: "rising", debounce: 25 });
openSettings();
