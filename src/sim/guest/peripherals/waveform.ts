import type { Core, Members } from "./core.js";

type Samples = Uint8Array | Uint16Array;

interface Waveform {
  buffer: Samples;
  buffer2?: Samples;
  /** Stands for one start, so that the timer of an earlier one does nothing. */
  running?: object;
  emit(event: string, buffer: Samples): void;
}

interface StartOptions {
  repeat?: boolean;
}

function Waveform(
  this: Waveform,
  samples: number | Samples,
  options?: { doubleBuffer?: boolean; bits?: number },
): void {
  options = options || {};
  const Kind = options.bits == 16 ? Uint16Array : Uint8Array;
  this.buffer = typeof samples == "number" ? new Kind(samples) : samples;
  if (options.doubleBuffer) this.buffer2 = new Kind(this.buffer.length);
}

/** Asks `analogRead` as it is by then, since a set-up may replace it. */
function record(buffer: Samples, pin: unknown): void {
  const steps = buffer instanceof Uint16Array ? 65536 : 256;
  const read = global.analogRead as (pin: unknown) => number;
  for (let n = 0; n < buffer.length; n++) buffer[n] = Math.min(read(pin) * steps, steps - 1);
}

function stop(this: Waveform): void {
  if (!this.running) throw Error("Waveform is not running");
  this.running = undefined;
  this.emit("finish", this.buffer);
}

export function installWaveform(core: Core): void {
  function starter(isInput: boolean) {
    return function (this: Waveform, pin: unknown, rate: number, options?: StartOptions): void {
      if (this.running) throw Error("Waveform is already running");
      if (!(rate >= 0.001)) throw Error("Frequency must be above 0.001Hz");
      core.pin(pin);
      const start = (this.running = {});
      const play = (buffer: Samples, next?: Samples): void =>
        core.after((1000 * buffer.length) / rate, () => {
          if (this.running !== start) return;
          if (isInput) record(buffer, pin);
          if (!options || !options.repeat) return stop.call(this);
          if (next) this.emit("buffer", buffer);
          play(next || buffer, next && buffer);
        });
      play(this.buffer, this.buffer2);
    };
  }
  const methods: Members = { startInput: starter(true), startOutput: starter(false), stop };
  Waveform.prototype = methods;
  global.Waveform = Waveform;
}
