import type { Call, Driver } from "../chips/common/driver.js";
import { CHIPS, chipOf, type Controller, type DisplayModel } from "../chips/index.js";
import type { HostCalls, Watched } from "../guest/protocol.js";
import type { Follower } from "../wiring/follower.js";
import { readCall } from "./arguments.js";
import type { Warnings } from "./warnings.js";

type DriverCalls = Pick<HostCalls, "driversIn" | "connecting" | "connected" | "calling">;

interface Connection {
  controller: Controller;
  driver: Driver<DisplayModel>;
  call: Call;
  keys: Record<string, unknown>;
  stack: string;
  /** They wait for the call to end, since a driver that refuses it says more. */
  doubts: string[];
  undo?: () => boolean;
}

/** The module that holds other drivers as its members. */
const COLLECTION = "lcd";

const DRIVERS = new Map(
  CHIPS.flatMap(({ controller }) =>
    chipOf({ controller }).drivers.map(
      (driver) => [driver.module, { controller, driver }] as const,
    ),
  ),
);

/** A URL stands for the module of its file name. */
export const moduleStem = (name: string): string =>
  name.replace(/^.*\//, "").replace(/(\.min)?\.js$/, "");

export const isDriverModule = (name: string): boolean =>
  moduleStem(name) === COLLECTION || DRIVERS.has(moduleStem(name));

function toWatched({ module, functions, methods }: Driver<DisplayModel>): Watched {
  const telling = Object.entries(methods).map(([name, { parameters, reveals }]) => [
    name,
    reveals ? parameters.indexOf(reveals.parameter) : -1,
  ]);
  return {
    driver: module,
    functions: Object.keys(functions),
    methods: Object.fromEntries(telling),
  };
}

/** Hears the app's calls of the drivers. It warns of mistakes, and lets a follower wire the displays. */
export function driverCalls(warnings: Warnings, follower?: Follower): DriverCalls {
  const connections: Connection[] = [];

  function follow({ controller, keys, call, doubts }: Connection): DisplayModel | undefined {
    const result = follower?.follow(
      controller,
      keys,
      typeof call.i2c === "string" ? call.i2c : undefined,
    );
    if (typeof result !== "string") return result;
    doubts.push(`no display is wired for this call: ${result}`);
    return undefined;
  }

  return {
    driversIn(name) {
      const own = DRIVERS.get(moduleStem(name));
      const members = moduleStem(name) === COLLECTION ? [...DRIVERS.values()] : [];
      return {
        own: own && toWatched(own.driver),
        members: members.map(({ driver }) => toWatched(driver)),
      };
    },

    connecting(module, name, args, stack) {
      const { controller, driver } = DRIVERS.get(module)!;
      const connect = driver.functions[name];
      const { call, mistakes } = readCall(connect, args);
      for (const mistake of mistakes) warnings.addAt(stack, `${module}.${name} ${mistake}`);
      const doubts = driver.caveat ? [driver.caveat] : [];
      const connection = {
        controller,
        driver,
        call,
        keys: connect.wiring(call),
        stack,
        doubts,
        undo: follower?.checkpoint(),
      };
      const model = follow(connection);
      if (model) connect.fit?.(model, call);
      return connections.push(connection) - 1;
    },

    connected(id, returned) {
      const { doubts, stack, undo } = connections[id];
      if (!returned && (!undo || undo())) return;
      for (const doubt of doubts) warnings.addAt(stack, doubt);
    },

    calling(id, name, args, stack) {
      const connection = connections[id];
      const method = connection.driver.methods[name];
      const { call, mistakes } = readCall(method, args);
      for (const mistake of mistakes) warnings.addAt(stack, `${name} ${mistake}`);
      const revealed = method.reveals?.wiring(call[method.reveals.parameter], connection.call);
      if (revealed) follow({ ...connection, keys: { ...connection.keys, ...revealed } });
    },
  };
}
