// A board's console over Bluetooth LE.

import type { Link } from "../../upload/link.js";
import { CONSOLE_UUIDS, PACKET_BYTES } from "../../upload/links/bluetooth.js";
import { PortError } from "./libraries.js";
import type { Characteristic, Peripheral } from "./noble.js";
import type { Radio } from "./radio.js";
import { Wire } from "./wire.js";

/** The library spells ids without their dashes. */
const bare = (uuid: string): string => uuid.replaceAll("-", "");
export const CONSOLE_SERVICE = bare(CONSOLE_UUIDS.service);
const TO_BOARD = bare(CONSOLE_UUIDS.toBoard);
const FROM_BOARD = bare(CONSOLE_UUIDS.fromBoard);
/** A connection begins at an advertisement, so a slow board takes a while. */
const CONNECT_SECONDS = 30;
const NO_ANSWER = "it did not answer; bring it nearer, and disconnect any other program from it";

async function findConsole(board: Peripheral): Promise<[Characteristic, Characteristic]> {
  const { characteristics } = await board
    .discoverSomeServicesAndCharacteristicsAsync([CONSOLE_SERVICE], [TO_BOARD, FROM_BOARD])
    .catch((error: unknown) => {
      // The library rejects with a plain string when the service is missing.
      if (typeof error !== "string") throw error;
      return { characteristics: [] };
    });
  const [toBoard, fromBoard] = [TO_BOARD, FROM_BOARD].map((wanted) =>
    characteristics.find(({ uuid }) => uuid === wanted),
  );
  if (toBoard && fromBoard) return [toBoard, fromBoard];
  throw new PortError("it has no Espruino console; its app may have switched that off");
}

async function disconnect(board: Peripheral): Promise<void> {
  if (board.state === "connecting") board.cancelConnect();
  else if (board.state === "connected") await board.disconnectAsync();
}

/** The link stops the radio when it is closed. */
export async function openBluetooth(radio: Radio, board: Peripheral): Promise<Link> {
  let toBoard: Characteristic;
  let writes = Promise.resolve();
  const wire: Wire = new Wire({
    send(bytes) {
      for (let at = 0; at < bytes.length; at += PACKET_BYTES) {
        const packet = bytes.subarray(at, at + PACKET_BYTES);
        // One at a time, and acknowledged: some systems drop the others when their queue is full.
        writes = writes.then(() => toBoard.writeAsync(packet, false));
      }
      writes.catch((error: unknown) => wire.hangUp(causeOf(error)));
    },
    close: () => disconnect(board).finally(() => radio.stop()),
  });

  async function connect(): Promise<void> {
    await board.connectAsync();
    board.once("disconnect", () => wire.hangUp("the Bluetooth connection was lost"));
    const [input, output] = await findConsole(board);
    toBoard = input;
    await output.on("data", (bytes: Buffer) => wire.receive(bytes)).subscribeAsync();
  }

  try {
    await radio.within(CONNECT_SECONDS, NO_ANSWER, connect());
    return wire;
  } catch (error) {
    await wire.close();
    throw error instanceof PortError ? error : new PortError(`${NO_ANSWER} (${causeOf(error)})`);
  }
}

const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
