/** The modules for boards, each with the bytes that it may take when minified. */
export const DEVICE_MODULES = [
  { name: "lcd", limit: 14400 },
  { name: "ST7548", limit: 2650 },
  { name: "AiP16C22", limit: 4300 },
  { name: "ST7066U", limit: 7600 },
];
