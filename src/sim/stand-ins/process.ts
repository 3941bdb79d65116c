/** Node's memory says nothing of a board's, so these are the figures of an empty Puck.js. */
const BLOCKS = 2630;
const BLOCK_BYTES = 13;
const VERSION = "2v29";

export const process = {
  version: VERSION,
  env: { VERSION, BOARD: "SIMULATOR", MODULES: "Storage,heatshrink" },
  memory: () => ({ free: BLOCKS, usage: 0, total: BLOCKS, history: 0, blocksize: BLOCK_BYTES }),
};
