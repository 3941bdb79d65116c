import type { Display, Options, Send } from "../base/types.js";
/**
 * Makes a display on any connection.
 * @param prepare Quiets the bus, at every start-up and recovery. It is told the backlight's state.
 * @param setLight Switches a backlight, at once or with the next `send`.
 * @param busWidth 8 where the chip takes whole bytes.
 */
export declare function connectLink(prepare: (light: number) => void, send: Send, options?: Options, setLight?: (on: number) => void, busWidth?: number): Display;
