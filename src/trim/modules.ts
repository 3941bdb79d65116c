// What trimming needs to know of our modules.

/** A function that makes a display. */
export interface Connector {
  /** The position of the options among the arguments. */
  options: number;
  /** What may stand just before the options, or make way for them. */
  optional?: "address" | "callback";
}

export interface ModuleFacts {
  /** The driver that an add-on stands on. */
  base?: string;
  /** The functions, methods and fields of that driver that the add-on uses. */
  needs?: string[];
  connectors?: Record<string, Connector>;
  /** The functions that take a display and do not pass it on. */
  extenders?: string[];
  /** The names of the options that a method takes as its second argument. */
  methodOptions?: Record<string, string[]>;
  /** Whether methods return their display. */
  chains?: boolean;
  /** Methods that work without their display too. */
  bound?: string[];
  /** Methods that are never left out. */
  always?: string[];
}

/** The module that holds the drivers as its members. */
export const COLLECTION = "lcd";

/** Each add-on comes after its driver. */
export const MODULES: Record<string, ModuleFacts> = {
  ST7548: {
    connectors: { connect: { options: 2, optional: "callback" } },
    chains: true,
    always: ["flip", "init"],
  },
  AiP16C22: {
    connectors: { connect: { options: 1 } },
    methodOptions: { print: ["decimals", "zeros", "align"] },
    always: ["clear"],
  },
  ST7066U: {
    connectors: {
      connect: { options: 6 },
      connect8: { options: 3 },
      connectI2C: { options: 2, optional: "address" },
      HD44780: { options: 1 },
      connectLink: { options: 2 },
    },
    bound: ["print", "setCursor", "clear", "write", "cursor", "createChar"],
  },
};

export const DRIVERS = Object.keys(MODULES).filter((name) => !MODULES[name].base);

export const driverOf = (module: string): string => MODULES[module].base ?? module;
