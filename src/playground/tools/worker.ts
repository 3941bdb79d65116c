// The worker that reads tables and trims modules, so that typing never waits for either.

import type { ToolCall, ToolReply, Tools } from "../messages.js";
import { errorRemark } from "../remarks.js";
import { prepare } from "./gathering.js";
import { viewGlass } from "./glass-view.js";
import { viewIdeText } from "./ide-view.js";

const tools: Tools = { prepare, viewGlass, viewIdeText };

addEventListener("message", async ({ data: [id, name, argument] }: MessageEvent<ToolCall>) => {
  const reply = (result: ToolReply[1]): void => postMessage([id, result]);
  try {
    reply(await tools[name](argument as never));
  } catch (error) {
    reply({ remarks: [errorRemark(error)] });
  }
});
