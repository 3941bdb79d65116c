// Which modules are ours, and what the guest is to watch of each.

import type { AddOn, Driver, Method } from "../chips/common/driver.js";
import { ADD_ONS } from "../chips/hd44780/driver.js";
import { CHIPS, chipOf, type DisplayModel } from "../chips/index.js";
import type { HostCalls, Watched } from "../guest/link/protocol.js";
import { moduleStem } from "./module-stem.js";

/** The module that holds other drivers as its members. */
const COLLECTION = "lcd";

export const DRIVERS = new Map(
  CHIPS.flatMap(({ controller }) =>
    chipOf({ controller }).drivers.map(
      (driver) => [driver.module, { controller, driver }] as const,
    ),
  ),
);

export const addOnNamed = (name: string): AddOn | undefined =>
  ADD_ONS.find(({ module }) => module === name);

export function isDriverModule(name: string): boolean {
  const stem = moduleStem(name);
  return stem === COLLECTION || DRIVERS.has(stem) || addOnNamed(stem) !== undefined;
}

function watchedMethods(methods: Record<string, Method>): Watched["methods"] {
  return Object.fromEntries(
    Object.entries(methods).map(([name, { parameters, telling, bound }]) => [
      name,
      { telling: telling ? parameters.indexOf(telling.parameter) : -1, blur: telling?.blur, bound },
    ]),
  );
}

function watchedDriver({ module, functions, methods }: Driver<DisplayModel>): Watched {
  return { driver: module, functions: Object.keys(functions), methods: watchedMethods(methods) };
}

function watchedAddOn({ module, methods }: AddOn): Watched {
  const functions = Object.keys(methods).length > 0 ? ["use"] : [];
  return { driver: module, functions, methods: watchedMethods(methods), isAddOn: true };
}

export const driversIn: HostCalls["driversIn"] = (name) => {
  const stem = moduleStem(name);
  const [driver, addOn] = [DRIVERS.get(stem)?.driver, addOnNamed(stem)];
  const members = stem === COLLECTION ? [...DRIVERS.values()] : [];
  return {
    own: driver ? watchedDriver(driver) : addOn && watchedAddOn(addOn),
    members: members.map((member) => watchedDriver(member.driver)),
  };
};
