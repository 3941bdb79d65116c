interface EspruinoModules {
  "lcd": typeof import("./lcd.js");
  "ST7548": typeof import("./ST7548.js");
  "AiP16C22": typeof import("./AiP16C22.js");
  "ST7066U": typeof import("./ST7066U.js");
  "ST7066U-mcp23008": typeof import("./ST7066U-mcp23008.js");
  "AiP31068": typeof import("./AiP31068.js");
  "ST7066U-letters": typeof import("./ST7066U-letters.js");
  "ST7066U-widgets": typeof import("./ST7066U-widgets.js");
  "ST7066U-menu": typeof import("./ST7066U-menu.js");
}
