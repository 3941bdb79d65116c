/** From the firmware's `boards/*.py`. */
export interface BoardFacts {
  title: string;
  /** As in `process.env.BOARD`. */
  firmwareName: string;
  blocks: number;
  /** Set where the firmware takes what its heap allows at start-up. `blocks` is then a low count. */
  mostBlocks?: number;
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
/** Users have reported 2,500 to 5,000 blocks. */
const ESP32 = {
  blocks: 2500,
  mostBlocks: 16_383,
  blockSize: 14,
  storage: 917_504,
  baud: 115_200,
  extraModules: [],
};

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
  joltjs: {
    ...NRF52,
    title: "Jolt.js",
    firmwareName: "JOLTJS",
    blocks: 12_000,
    blockSize: 14,
    storage: 409_600,
  },
  microbit2: { ...NRF52, title: "micro:bit 2", firmwareName: "MICROBIT2", blocks: 6000 },
  esp32: { ...ESP32, title: "ESP32", firmwareName: "ESP32" },
  esp32c3: { ...ESP32, title: "ESP32-C3", firmwareName: "ESP32C3_IDF4" },
  // The firmware for 4 MB of flash. The one for 512 KB has no Graphics, and 16 KB of Storage.
  esp8266: {
    title: "ESP8266",
    firmwareName: "ESP8266_4MB",
    blocks: 1600,
    blockSize: 12,
    storage: 196_608,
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
