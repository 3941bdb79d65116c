/** From the firmware's `boards/*.py`. */
export interface BoardFacts {
  title: string;
  /** As in `process.env.BOARD`. */
  firmwareName: string;
  blocks: number;
  /** Bytes. */
  blockSize: number;
  /** Bytes of flash for Storage, which holds an app too. */
  storage: number;
  baud: number;
  /** The modules in its firmware that some of the other boards lack. */
  extraModules: string[];
}

const NRF52 = { blockSize: 13, storage: 40_960, baud: 9600, extraModules: [] };
const STM32 = { blockSize: 13, baud: 9600 };

/** By the name of the board's folder in `boards/`. */
export const BOARDS = {
  puckjs: { ...NRF52, title: "Puck.js", firmwareName: "PUCKJS", blocks: 2630 },
  mdbt42q: { ...NRF52, title: "MDBT42Q", firmwareName: "MDBT42Q", blocks: 2950 },
  pixljs: {
    ...NRF52,
    title: "Pixl.js",
    firmwareName: "PIXLJS",
    blocks: 2950,
    storage: 36_864,
    extraModules: ["graphical_menu"],
  },
  pico: {
    ...STM32,
    title: "Pico",
    firmwareName: "PICO_R1_3",
    blocks: 5100,
    storage: 49_152,
    extraModules: [],
  },
  wifi: {
    ...STM32,
    title: "Espruino WiFi",
    firmwareName: "ESPRUINOWIFI",
    blocks: 8190,
    storage: 65_536,
    extraModules: ["AT"],
  },
  esp32: {
    title: "ESP32",
    firmwareName: "ESP32",
    // The most that it may have: it takes what its heap allows at start-up.
    blocks: 16_383,
    blockSize: 14,
    storage: 917_504,
    baud: 115_200,
    extraModules: [],
  },
} satisfies Record<string, BoardFacts>;

/** Written in C, or only of use on a board that has them. No file could stand in for these. */
export const FIRMWARE_MODULES = (
  "CC3000 ESP8266 EspruinoWiFi Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto dgram fs " +
  "heatshrink http neopixel net tensorflow timer tls tv"
).split(" ");

/** Takes the folder's name or the firmware's, in any case. */
export function findBoard(name: string): BoardFacts | undefined {
  return Object.entries<BoardFacts>(BOARDS).find(([folder, { firmwareName, title }]) =>
    [folder, firmwareName, title].some((known) => known.toLowerCase() === name.toLowerCase()),
  )?.[1];
}
