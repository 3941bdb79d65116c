import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../host/errors.js";
import { fileError, packagePath } from "../node/files/read.js";
import { checkOutput, writeOutput } from "./common/output.js";

const LOOPBACK = "127.0.0.1";
/** A browser keeps the work by address, so the port is the same each time. */
const USUAL_PORT = 7548;
/** How the page of any version begins. */
const PAGE_START = /^<!doctype html>[^]{0,1000}<title>espruino-lcd playground</;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError("Give a number up to 65535, or 0 for any free port.");
}

async function serve(page: Buffer, port: number): Promise<void> {
  const server = createServer(({ url = "" }, response) => {
    if (url.split("?")[0] !== "/") return response.writeHead(404).end("Not found\n");
    const headers = { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-cache" };
    return response.writeHead(200, headers).end(page);
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const refusal = fileError(`port ${port}`, error);
    refusal.message += "; choose another with --port";
    throw refusal;
  }
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`The playground is at ${address}\nCtrl-C ends.\n`);
}

function holdsOtherWork(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0) return false;
    return !PAGE_START.test(readFileSync(path, "latin1"));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The command takes no app, so `-o app.js` is an easy slip. Only an earlier page is replaced. */
function write(output: string, source: string): void {
  checkOutput(output, [source]);
  if (holdsOtherWork(output))
    throw new InputError(
      `${output}: this is no playground page; remove it, or choose another name`,
    );
  writeOutput(output, readFileSync(source), [source]);
}

async function playground({ output, port }: { output?: string; port: number }): Promise<void> {
  const path = packagePath("dist/host/playground.html");
  if (output === undefined) await serve(readFileSync(path), port);
  else write(output, path);
}

export function addPlaygroundCommand(program: Command): void {
  program
    .command("playground")
    .description(
      "serve a page that simulates an app and sends it to a board, on this computer only",
    )
    .option("-o, --output <file>", "write the page as one file instead")
    .addOption(
      new Option("--port <number>", "the port to serve on")
        .argParser(portNumber)
        .default(USUAL_PORT)
        .conflicts("output"),
    )
    .action(playground);
}
