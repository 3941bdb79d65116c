interface EspruinoModules {
  "lcd": typeof import("./lcd.js");
  "ST7548": typeof import("./ST7548.js");
  "AiP16C22": typeof import("./AiP16C22.js");
  "ST7066U": typeof import("./ST7066U.js");
}
