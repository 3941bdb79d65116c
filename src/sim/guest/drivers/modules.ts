// Tells the host of the app's calls of a driver. It sees only exports and arguments, so it serves
// for a driver that is trimmed or comes in an upload too.

import { host, stackHere, type Globals } from "../link/host.js";
import type { Watched } from "../link/protocol.js";
import { describeAll, messageOf } from "./describe.js";
import { explainIfAbsent, intercept, type Callable, type Listener } from "./intercept.js";
import { watchMethods, watchSlots } from "./methods.js";

/** From a list of arguments down to the cells of a glass's digits. */
const GLASS_DEPTH = 7;

function connecting(watched: Watched, name: string): Listener {
  let connection: number;
  return {
    before(args) {
      const described = describeAll(args, GLASS_DEPTH);
      connection = host("connecting", [watched.driver, name, described, stackHere()]);
      return function (display) {
        host("connected", [connection]);
        if (display) watchMethods(display as Globals, watched, connection);
      };
    },
    failed: (error) => host("connected", [connection, messageOf(error)]),
  };
}

function extending(watched: Watched): Listener {
  return {
    before(args) {
      const display = args[0] as Globals;
      const connection = display && display.clear && (display.clear as Callable).connection;
      if (typeof connection != "number") return;
      return function () {
        host("extended", [connection, watched.driver]);
        watchMethods(display, watched, connection);
        watchSlots(display as never, connection);
      };
    },
  };
}

function watchDriver(exports: unknown, watched: Watched): unknown {
  if (!exports) return exports;
  watched.functions.forEach(function (name) {
    explainIfAbsent(exports as Globals, name, watched.driver);
    intercept(
      exports as Globals,
      name,
      watched.isAddOn ? extending(watched) : connecting(watched, name),
    );
  });
  return exports;
}

/** Its members may load when first asked for, so a front of getters stands before them. */
function watchCollection(exports: Globals, drivers: Watched[]): unknown {
  const present = drivers.filter((watched) => watched.driver in exports);
  if (!present.length) return exports;
  const front = Object.create(exports);
  present.forEach(function (watched) {
    Object.defineProperty(front, watched.driver, {
      enumerable: true,
      get: () => watchDriver(exports[watched.driver], watched),
      set: (value) => (exports[watched.driver] = value),
    });
  });
  return front;
}

const modules: Record<string, { exports: unknown; given: unknown }> = {};

/** What `require(name)` gives for a module with these exports. */
export function watchModule(name: string, exports: unknown): unknown {
  const known = modules[":" + name];
  if (known && known.exports === exports) return known.given;
  const found = host("driversIn", [name]);
  let given = exports;
  if (found.own) watchDriver(exports, found.own);
  else if (exports && typeof exports == "object")
    given = watchCollection(exports as Globals, found.members);
  modules[":" + name] = { exports, given };
  return given;
}
