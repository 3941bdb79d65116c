import type { Call, Driver, Method } from "../chips/common/driver.js";
import { describeFullSlots } from "../chips/hd44780/slot-advice.js";
import type { Controller, DisplayModel } from "../chips/index.js";
import type { HostCalls } from "../guest/link/protocol.js";
import type { Follower } from "../wiring/follower.js";
import { readCall } from "./arguments.js";
import type { Explanations } from "./explanations.js";
import { NO_PIN } from "./kinds.js";
import { addOnNamed, DRIVERS, driversIn } from "./modules.js";
import type { Sources } from "./sources.js";
import type { Warnings } from "./warnings.js";

type DriverCalls = Pick<
  HostCalls,
  | "driversIn"
  | "connecting"
  | "connected"
  | "extended"
  | "calling"
  | "returned"
  | "failed"
  | "noSlot"
>;

/** Where the app's calls are reported to. */
export interface Listeners {
  warnings: Warnings;
  explanations: Explanations;
  sources: Sources;
  follower?: Follower;
}

interface Connection {
  controller: Controller;
  driver: Driver<DisplayModel>;
  call: Call;
  keys: Record<string, unknown>;
  stack: string;
  /** They wait for the call to end, since a driver that refuses it says more. */
  doubts: string[];
  undo?: () => boolean;
  /** The driver's, and those of the add-ons in use. */
  methods: Record<string, Method>;
  addOns: string[];
  /** By method, the latest calls that the guest has told of. */
  calls: Map<string, Call[]>;
}

const MOST_CALLS_KEPT = 16;

const looseMessage = (name: string): string =>
  `${name} was called without its display, as happens to a method that is passed on by itself; ` +
  `pass an arrow function such as () => lcd.${name}(), or lcd.${name}.bind(lcd)`;

/** The app's own arrays and objects have only Espruino's methods. */
const copied = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data)) as Data;

/** Hears the app's calls of the drivers. It explains mistakes, and lets a follower wire the displays. */
export function driverCalls({ warnings, explanations, sources, follower }: Listeners): DriverCalls {
  const connections: Connection[] = [];
  /** Gives the advice on the call that is under way. */
  let advise: (romCodes: number[]) => void;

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
    driversIn,

    connecting(module, name, args, stack) {
      const { controller, driver } = DRIVERS.get(module)!;
      const connect = driver.functions[name];
      const { call, mistakes, doubts } = readCall(connect, copied(args));
      for (const mistake of mistakes) warnings.addAt(stack, `${module}.${name} ${mistake}`);
      const connection: Connection = {
        controller,
        driver,
        call,
        keys: connect.wiring(call),
        stack,
        doubts: doubts.map((doubt) => `${module}.${name} ${doubt}`).concat(driver.caveat ?? []),
        undo: follower?.checkpoint(),
        methods: driver.methods,
        addOns: [],
        calls: new Map(),
      };
      const model = follow(connection);
      if (model) connect.fit?.(model, call);
      return connections.push(connection) - 1;
    },

    connected(id, error) {
      const { doubts, stack, undo } = connections[id];
      // This error is the board's, and names no option.
      if (error?.startsWith("Invalid pin"))
        explanations.expect({
          message: error,
          advice: doubts.find((doubt) => doubt.endsWith(NO_PIN)),
        });
      if (error && (!undo || undo())) return;
      for (const doubt of doubts) warnings.addAt(stack, doubt);
    },

    extended(id, addOn) {
      const connection = connections[id];
      connection.addOns.push(addOn);
      connection.methods = { ...connection.methods, ...addOnNamed(addOn)!.methods };
    },

    calling(id, name, args, wide, stack) {
      const connection = connections[id];
      const { call: connect, addOns, calls } = connection;
      const method = connection.methods[name];
      const { call, mistakes, doubts } = readCall(method, copied(args));
      for (const mistake of mistakes) warnings.addAt(stack, `${name} ${mistake}`);
      const revealed = method.reveals?.(call, connect);
      if (revealed) follow({ ...connection, keys: { ...connection.keys, ...revealed } });
      const codePoints = method.lookUps?.(call) ?? [];
      advise = (codes) => {
        const earlier = calls.get(name) ?? [];
        const romCodes = new Map(codes.map((code, n) => [codePoints[n], code]));
        const isTyped = (text: string): boolean => sources.includes(text);
        const situation = { connect, addOns, earlier, romCodes, wide: copied(wide), isTyped };
        for (const doubt of doubts)
          warnings.addAt(stack, `${name} ${doubt}`, `${name} ${doubt.split(":")[0]}`);
        for (const { topic, message } of method.advise?.(call, situation) ?? [])
          warnings.addAt(stack, message, topic);
        calls.set(name, [call, ...earlier].slice(0, MOST_CALLS_KEPT));
      };
      return codePoints;
    },

    returned: (romCodes) => advise(romCodes),

    failed(id, name, args, message, isLoose) {
      if (isLoose) {
        explanations.expect({ message: looseMessage(name), place: sources.whereHandedOn(name) });
        return looseMessage(name);
      }
      const { methods, call: connect } = connections[id];
      const advice = methods[name].explain?.(readCall(methods[name], copied(args)).call, connect);
      if (advice) explanations.expect({ message, advice });
      return undefined;
    },

    noSlot(id, firstRows, stack) {
      warnings.addAt(stack, describeFullSlots(firstRows, connections[id].call), "slots");
    },
  };
}
