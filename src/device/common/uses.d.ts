// What the build knows of the app. It replaces each of these by a constant, and drops the code that
// is then dead. In a whole module the app may do anything.

/** The name of the controller, for errors. */
declare const CHIP: string;

/** Whether the app may use this method, or this function of the module. */
declare function calls(name: string): boolean;

/**
 * Whether the app may give this option, or give it this value. A few more names stand for the form
 * of a call: "callback", "address argument", "options first" (in the address's place), "text" (for
 * a segment field) and "loose methods" (taken off their display).
 */
declare function gives(option: string, value?: string): boolean;

/** Whether the app may give this option anything but a whole number from `min` to `max`. */
declare function givesOutside(option: string, min: number, max: number): boolean;

/** Whether the app may connect without this option. */
declare function omits(option: string): boolean;

/** Whether this is the only value that the app gives the option. In a whole module, no. */
declare function givesOnly(option: string, value: string): boolean;
