import { InvalidArgumentError } from "commander";

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function duration(text: string): number {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)(ms|s|m|h)?$/.exec(text) ?? [];
  if (!amount) throw new InvalidArgumentError("Give a length of time, such as 500ms, 2s or 10m.");
  return Number(amount) * MILLISECONDS[unit];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
