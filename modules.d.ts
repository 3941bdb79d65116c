// The types of the modules under the names that an app on the board knows them by.

/* eslint-disable @typescript-eslint/triple-slash-reference, @typescript-eslint/no-explicit-any */
/// <reference path="./boards/espruino.d.ts" />
/// <reference path="./dist/modules.d.ts" />

/** Declare this interface again to give a module of your own a type. */
interface EspruinoModules {
  Storage: Espruino.Storage;
}

declare function require<Name extends keyof EspruinoModules>(name: Name): EspruinoModules[Name];
/** A module written by `espruino-lcd glass`. */
declare function require(name: `${string}glass`): import("./dist/AiP16C22.js").Glass;
declare function require(name: string): any;
