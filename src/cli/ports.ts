import type { Command } from "commander";
import { printable } from "../host/printable.js";
import { listPorts, type ListedPort } from "../node/ports/index.js";
import { complain } from "./common/output.js";

/** The length of a Bluetooth address, and of most paths. */
const COLUMN = 17;

async function ports(): Promise<void> {
  let count = 0;
  const show = ({ port, description }: ListedPort): void => {
    count++;
    process.stdout.write(`${printable(`${port.padEnd(COLUMN)}  ${description}`).trimEnd()}\n`);
  };
  if (process.stderr.isTTY) process.stderr.write("Looking for boards; this takes some seconds\n");
  await listPorts(show, complain);
  if (count === 0) complain("no port was found");
}

export function addPortsCommand(program: Command): void {
  program
    .command("ports")
    .description("list the serial ports and Bluetooth boards, each as upload's --port takes it")
    .action(ports);
}
