// One Chromium and one written page for all of the playground's tests.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { cli, folderWith } from "../../support/files.js";
import { Playground } from "./user.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const UNWANTED_FEATURES = [
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "MediaRouter"],
  ...["OptimizationHints", "NetworkTimeServiceQuerying"],
];
const FLAGS = [
  // This and the first four features cost a second for each visit.
  "--disable-gpu",
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  // Without these, Chromium calls its makers. No name resolves, for what cannot be switched off.
  "--host-resolver-rules=MAP * ^NOTFOUND, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** What the page has said, for the message of a test that fails. */
const SAID = ".remark:nth-last-child(-n + 8), [role=status]:not(:empty)";

const onPath = NAMES.flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
).find(existsSync);
if (onPath) process.env.CHROMIUM ??= onPath;

let browser;
let writtenPage;
/** A visit takes a second or two, so tests that ask for nothing special share one. */
let shared;
let testsToCome = 0;

function writePage() {
  const folder = folderWith();
  assert.equal(cli(folder, "playground", "-o", "page.html").status, 0);
  return pathToFileURL(join(folder, "page.html")).href;
}

async function visit({ url, before, allows } = {}) {
  const { chromium } = await import("playwright-core");
  browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  const problems = [];
  const complain = (text) => allows?.test(text) || problems.push(text);
  const address = url ? await url() : (writtenPage ??= writePage());
  context.on("request", (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url()))
      complain(`a request for ${request.url()}`);
  });
  const page = await context.newPage();
  await before?.(page);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && complain(message.text()));
  await page.goto(address);
  return { play: new Playground(page), problems, close: () => context.close() };
}

async function run(body, start, own) {
  const current = own ? await visit(own) : (shared ?? (await visit()));
  if (!own) shared = undefined;
  try {
    await body(current.play, start).catch(async (error) => {
      error.message += `\n${[...current.problems, ...(await current.play.texts(SAID))].join("\n")}`;
      throw error;
    });
    assert.deepEqual(current.problems, []);
    if (!own) shared = current;
  } finally {
    if (current !== shared) await current.close();
  }
}

/**
 * Adds a test whose body gets the page, opened from disk, and fails it on an error of the page's or a
 * request for anything else. With `own` it is a first visit: `url` gives another address,
 * `before` gets the browser's tab ahead of it, and `allows` matches the requests and errors to expect.
 */
export function inBrowser(test, name, body, { needs = [], own } = {}) {
  const needed = ["CHROMIUM", ...needs];
  if (needed.every((variable) => process.env[variable])) testsToCome++;
  test.needs(...needed)(name, async (start) => {
    try {
      await run(body, start, own);
    } finally {
      if (--testsToCome === 0) await browser?.close();
    }
  });
}
