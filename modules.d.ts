// The types of the modules under the names that an app on the board knows them by.

declare function require(name: "lcd"): typeof import("./dist/lcd.js");
declare function require(name: "ST7548"): typeof import("./dist/ST7548.js");
declare function require(name: "AiP16C22"): typeof import("./dist/AiP16C22.js");
declare function require(name: "ST7066U"): typeof import("./dist/ST7066U.js");
