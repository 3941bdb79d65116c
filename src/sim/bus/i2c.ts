import { hex } from "./bytes.js";
import type { Clock } from "./clock.js";
import { NativeError } from "../../host/errors.js";
import type { Bus } from "../guest/link/protocol.js";
import type { Reporter } from "./recorder.js";

export interface I2CDevice {
  readonly address: number;
  /** A transfer to this device begins. */
  start(bitrate: number): void;
  write(byte: number): void;
  read(): number;
  /** The transfer has ended, early if `cutShort`. */
  stop(cutShort: boolean): void;
}

export interface I2CTotals {
  writes: number;
  reads: number;
  /** Address bytes included. */
  bytes: number;
  longestWrite: number;
  microseconds: number;
}

export interface I2CFault {
  /** Writes that succeed before the fault. */
  afterWrites?: number;
  /** Bytes that arrive before the write is cut short. Without it, the address is not acknowledged. */
  afterBytes?: number;
}

/** Hardware I2C on nRF52832 takes the length as one byte. */
const LONGEST_WRITE = 255;
const CLOCKS_PER_BYTE = 9;

const noTraffic = (): I2CTotals => ({
  writes: 0,
  reads: 0,
  bytes: 0,
  longestWrite: 0,
  microseconds: 0,
});

/** All the I2C buses of a board. Start and stop conditions take no time, which is the worst case. */
export class I2CBuses {
  totals = noTraffic();
  /** The buses that were used without `setup`, on which a real board sends nothing. */
  readonly notSetUp = new Set<string>();
  private fault?: I2CFault;
  private devices: { bus?: string; device: I2CDevice }[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly report: Reporter,
  ) {}

  /** A device with no `bus` answers on every bus. */
  attach(device: I2CDevice, bus?: string): void {
    this.devices.push({ bus, device });
  }

  detach(device: I2CDevice): void {
    this.devices = this.devices.filter((each) => each.device !== device);
  }

  /** Returns the totals so far and starts counting afresh. */
  takeTotals(): I2CTotals {
    const totals = this.totals;
    this.totals = noTraffic();
    return totals;
  }

  /** Makes one coming write fail. */
  failWrite(fault: I2CFault = {}): void {
    this.fault = { ...fault };
  }

  cancelFault(): void {
    this.fault = undefined;
  }

  write(master: Bus, address: number, bytes: number[]): void {
    if (bytes.length === 0) return;
    this.totals.writes++;
    this.totals.longestWrite = Math.max(this.totals.longestWrite, bytes.length);
    this.report.trace(`${master.name} writes ${bytes.length} to ${hex(address)}`);
    if (bytes.length > LONGEST_WRITE && !master.software) {
      this.report.violation(
        `a write of ${bytes.length} bytes; hardware I2C on nRF52832 sends at most ${LONGEST_WRITE}`,
      );
      bytes = bytes.slice(0, bytes.length % (LONGEST_WRITE + 1));
    }
    const fault = this.takeFault();
    const device = this.address(master, address, !fault || fault.afterBytes !== undefined);
    if (!device) return;
    for (const byte of bytes.slice(0, fault?.afterBytes)) {
      this.clockByte(master);
      device.write(byte);
    }
    device.stop(fault !== undefined);
    if (fault && !master.software)
      throw new NativeError(`I2C write to 0x${hex(address)} was cut short`);
  }

  read(master: Bus, address: number, count: number): number[] {
    this.totals.reads++;
    this.report.trace(`${master.name} reads ${count} from ${hex(address)}`);
    const device = this.address(master, address, true);
    const bytes = Array.from({ length: count }, () => {
      const byte = device ? device.read() : 0xff;
      this.clockByte(master);
      return byte;
    });
    device?.stop(false);
    return bytes;
  }

  private takeFault(): I2CFault | undefined {
    const fault = this.fault;
    if (fault?.afterWrites) {
      fault.afterWrites--;
      return undefined;
    }
    this.fault = undefined;
    return fault;
  }

  private address(master: Bus, address: number, heard: boolean): I2CDevice | undefined {
    if (master.bare) this.notSetUp.add(master.name);
    this.clockByte(master);
    const found = this.devices.find(
      ({ bus, device }) =>
        heard && device.address === address && [undefined, master.name, master.id].includes(bus),
    );
    if (!found && !master.software)
      throw new NativeError(`I2C: no acknowledge from 0x${hex(address)} on ${master.name}`);
    found?.device.start(master.bitrate);
    return found?.device;
  }

  private clockByte({ bitrate }: Bus): void {
    const microseconds = (CLOCKS_PER_BYTE * 1e6) / bitrate;
    this.clock.advance(microseconds);
    this.totals.bytes++;
    this.totals.microseconds += microseconds;
  }
}

export function checkBitrate(report: Reporter, bitrate: number, limit: number, when = ""): void {
  if (bitrate > limit)
    report.violation(`a clock of ${bitrate / 1000} kHz; the limit is ${limit / 1000} kHz${when}`);
}
