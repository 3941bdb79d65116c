// The one list of our modules. The build, the types of `require` and trimming all go by it.

/** A function that makes a display. */
export interface Connector {
  /** The position of the options among the arguments. */
  options: number;
  /** What may stand just before the options, or make way for them. */
  optional?: "address" | "callback";
  /** The methods that an app needs if it makes this call itself. */
  needs?: string[];
}

export interface ModuleFacts {
  /** The bytes that it may take when minified. */
  limit: number;
  /** The driver that an add-on stands on. */
  base?: string;
  /** The functions, methods and fields of that driver that the add-on uses, or that others ask it by. */
  needs?: string[];
  connectors?: Record<string, Connector>;
  /** The functions that take a display and do not pass it on. */
  extenders?: string[];
  /** The functions that take a display, keep it to themselves, and return something else. */
  borrowers?: string[];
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
export const COLLECTION_LIMIT = 14700;

/** An add-on that gives the character driver another connection. */
const CHARACTER_LINK = {
  base: "ST7066U",
  needs: ["connectLink"],
  connectors: { connect: { options: 1 } },
};

/** Each is a folder of `src/device`. An add-on comes after its driver. */
export const MODULES: Record<string, ModuleFacts> = {
  ST7548: {
    limit: 2650,
    connectors: { connect: { options: 2, optional: "callback" } },
    chains: true,
    always: ["flip", "init"],
  },
  AiP16C22: {
    limit: 4500,
    connectors: { connect: { options: 1 } },
    methodOptions: { print: ["decimals", "zeros", "align", "colon"] },
    always: ["clear"],
  },
  ST7066U: {
    limit: 7750,
    connectors: {
      connect: { options: 6 },
      connect8: { options: 3 },
      connectI2C: { options: 2, optional: "address" },
      HD44780: { options: 1 },
      // The app's own functions must hear that the light is on, also if it is never switched.
      connectLink: { options: 2, needs: ["backlight"] },
    },
    bound: ["print", "setCursor", "clear", "write", "cursor", "createChar"],
  },
  "ST7066U-mcp23008": { limit: 875, ...CHARACTER_LINK },
  AiP31068: { limit: 1000, ...CHARACTER_LINK },
  "ST7066U-letters": {
    limit: 4650,
    base: "ST7066U",
    needs: ["ram", "options", "put", "letters"],
    extenders: ["use"],
  },
  "ST7066U-widgets": {
    limit: 2000,
    base: "ST7066U",
    needs: ["ram", "options", "put", "cells"],
    extenders: ["use"],
  },
  "ST7066U-menu": {
    limit: 1400,
    base: "ST7066U",
    needs: ["show", "options", "cells"],
    borrowers: ["list"],
  },
};

export const DRIVERS = Object.keys(MODULES).filter((name) => !MODULES[name].base);

export const driverOf = (module: string): string => MODULES[module].base ?? module;
