// A board's console over Web Bluetooth.

import { InputError } from "../../host/errors.js";
import type { Link } from "../../upload/link.js";
import { CONSOLE_UUIDS, PACKET_BYTES } from "../../upload/links/bluetooth.js";
import { Inbox, toBytes } from "../../upload/links/inbox.js";

const { service: SERVICE, toBoard: TO_BOARD, fromBoard: FROM_BOARD } = CONSOLE_UUIDS;
/** A board names the service only in its answer to a scan, which not every system waits for. */
const BOARD_NAMES = ["Puck.js", "Pixl.js", "Jolt.js", "Bangle.js", "MDBT42Q", "Espruino"];
/** Left alone, a browser may wait for ever. */
const CONNECT_MILLISECONDS = 20_000;
const LOST = "the board went out of range, or lost its power";

class BluetoothLink implements Link {
  private readonly inbox = new Inbox();
  /** The browser hands out the same device each time, so our listeners must go with the link. */
  private readonly listening = new AbortController();
  private unsent = "";
  private isWriting = false;

  constructor(
    private readonly device: BluetoothDevice,
    private readonly toBoard: BluetoothRemoteGATTCharacteristic,
    fromBoard: BluetoothRemoteGATTCharacteristic,
  ) {
    const { inbox, listening } = this;
    const on = (target: EventTarget, type: string, listener: () => void): void =>
      target.addEventListener(type, listener, { signal: listening.signal });
    on(fromBoard, "characteristicvaluechanged", () => inbox.receive(fromBoard.value!));
    on(device, "gattserverdisconnected", () => inbox.hangUp(LOST));
  }

  write(bytes: string): void {
    this.unsent += bytes;
    if (!this.isWriting) void this.writeAll();
  }

  listen(...listeners: Parameters<Link["listen"]>): void {
    this.inbox.listen(...listeners);
  }

  async close(): Promise<void> {
    if (this.listening.signal.aborted) return;
    this.listening.abort();
    this.inbox.hangUp();
    this.device.gatt!.disconnect();
  }

  /** A browser refuses a write while another is under way, and may drop one that has no response. */
  private async writeAll(): Promise<void> {
    this.isWriting = true;
    try {
      while (this.unsent && this.inbox.isOpen) {
        const packet = this.unsent.slice(0, PACKET_BYTES);
        this.unsent = this.unsent.slice(PACKET_BYTES);
        await this.toBoard.writeValueWithResponse(toBytes(packet));
      }
    } catch (error) {
      this.inbox.hangUp(this.device.gatt!.connected ? (error as Error).message : LOST);
    }
    this.isWriting = false;
  }
}

/** Shows the browser's list of boards nearby. That needs a click just before it. */
export async function chooseBluetoothDevice(): Promise<BluetoothDevice> {
  const filters = [{ services: [SERVICE] }, ...BOARD_NAMES.map((namePrefix) => ({ namePrefix }))];
  try {
    return await navigator.bluetooth.requestDevice({ filters, optionalServices: [SERVICE] });
  } catch (error) {
    const { name, message } = error as Error;
    throw new InputError(
      name === "NotFoundError"
        ? "no board was chosen, so nothing was sent. If yours was not in the list, see that " +
            "Bluetooth is on, and that nothing else is connected to the board"
        : `the browser would not list the boards: ${message}`,
    );
  }
}

async function connect(device: BluetoothDevice): Promise<Link> {
  const service = await (await device.gatt!.connect()).getPrimaryService(SERVICE);
  const toBoard = await service.getCharacteristic(TO_BOARD);
  const fromBoard = await service.getCharacteristic(FROM_BOARD);
  const link = new BluetoothLink(device, toBoard, fromBoard);
  await fromBoard.startNotifications().catch(async (error: unknown) => {
    await link.close();
    throw error;
  });
  return link;
}

/** `cancel` gives up a connection that is still being made. */
export async function openBluetoothLink(
  device: BluetoothDevice,
  cancel: AbortSignal,
): Promise<Link> {
  const giveUp = (): void => device.gatt!.disconnect();
  const timer = setTimeout(giveUp, CONNECT_MILLISECONDS);
  cancel.addEventListener("abort", giveUp);
  try {
    return await connect(device);
  } catch (error) {
    giveUp();
    const name = device.name ?? "the board";
    throw new InputError(
      (error as Error).name === "NotFoundError"
        ? `${name} offers no console over Bluetooth, so nothing was sent. Its app may have ` +
            "turned that off"
        : `${name} did not take the connection, so nothing was sent. Bring it closer, and ` +
            "disconnect the Web IDE or any other device from it",
    );
  } finally {
    clearTimeout(timer);
    cancel.removeEventListener("abort", giveUp);
  }
}
