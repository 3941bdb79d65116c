import type { Clock } from "./clock.js";

export interface LogEntry {
  /** Microseconds since power-up. */
  time: number;
  /** The display or bus that it concerns. */
  source: string;
  message: string;
}

/** What a model or a bus reports to. */
export interface Reporter {
  trace(message: string): void;
  /** A read that changes nothing in the chip, as a scan of the bus makes. */
  traceProbe(message: string): void;
  violation(message: string): void;
}

export function formatEntry({ time, source, message }: LogEntry): string {
  return `${(time / 1000).toFixed(4)} ms  ${source}: ${message}`;
}

/** Collects the decoded trace and the violations of a board. */
export class Recorder {
  readonly trace: LogEntry[] = [];
  readonly violations: LogEntry[] = [];
  /** The sources that have had anything but probes to report. */
  readonly active = new Set<string>();

  constructor(
    private readonly clock: Clock,
    private readonly tracing: boolean,
  ) {}

  reporterFor(source: string): Reporter {
    const entry = (message: string): LogEntry => ({ time: this.clock.now, source, message });
    const record = (message: string): void => {
      if (this.tracing) this.trace.push(entry(message));
    };
    return {
      trace: (message) => {
        this.active.add(source);
        record(message);
      },
      traceProbe: record,
      violation: (message) => {
        this.violations.push(entry(message));
        record(`VIOLATION: ${message}`);
      },
    };
  }
}
