// The worker of one run. The page ends it at each edit, and when it stops answering.

import type { Order } from "../messages.js";
import { Run } from "./run.js";
import { listen, post, removeBrowserGlobals } from "./scope.js";
import { withQuirks } from "./worker-engine.js";

let run: Run;

listen("message", ({ data: command }: MessageEvent<Order>) =>
  withQuirks(false, () => {
    if (command.type === "start") run = new Run(command);
    post(run.obey(command));
  }),
);

// Only an `async` function's promise is the browser's own.
listen("unhandledrejection", (event) => {
  event.preventDefault();
  withQuirks(false, () => run.fail(event.reason));
});

removeBrowserGlobals();
post({ type: "ready" });
