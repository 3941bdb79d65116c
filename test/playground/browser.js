// One Chromium and one written page for all of the playground's tests.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { cli, folderWith } from "../support/files.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** Without these, Chromium calls its makers. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const onPath = NAMES.flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
).find(existsSync);
if (onPath) process.env.CHROMIUM ??= onPath;

let browser;
let writtenPage;
let testsToCome = 0;

function writePage() {
  const folder = folderWith();
  assert.equal(cli(folder, "playground", "-o", "page.html").status, 0);
  return pathToFileURL(join(folder, "page.html")).href;
}

/** The page, with what a user does there. */
class Playground {
  constructor(page) {
    this.page = page;
  }

  async write(text, editor = "App") {
    await this.page.getByRole("textbox", { name: editor, exact: true }).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  click(name, role = "button") {
    return this.page.getByRole(role, { name }).click();
  }

  /** Waits until an element holds this text. */
  sees(selector, hasText) {
    return this.page.locator(selector, { hasText }).first().waitFor();
  }

  /** Waits until a display reads so. */
  shows(name) {
    return this.page.locator("#displays:not(.stale)").getByRole("img", { name }).first().waitFor();
  }

  async pixels(selector) {
    const read = (canvas) => canvas.toDataURL().split(",")[1];
    return Buffer.from(await this.page.locator(selector).evaluate(read), "base64");
  }

  /** The texts of the lines that are marked as an `error` or a `warning`. */
  marked(severity) {
    return this.page.locator(`.cm-line:visible:has(.cm-lintRange-${severity})`).allInnerTexts();
  }
}

async function visit(body, start, { url, before, ...options }) {
  const { chromium } = await import("playwright-core");
  browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });
  writtenPage ??= writePage();
  const context = await browser.newContext(options);
  const problems = [];
  const address = url ? await url() : writtenPage;
  context.on("request", (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url()))
      problems.push(`a request for ${request.url()}`);
  });
  try {
    if (before) await context.addInitScript(before);
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.goto(address);
    await body(new Playground(page), start);
    assert.deepEqual(problems, []);
  } finally {
    await context.close();
  }
}

/**
 * Adds a test whose body gets the page at a first visit, and fails it on an error of the page's or a
 * request for anything else. `url` gives another address, and `before` runs ahead of the page.
 */
export function inBrowser(test, name, body, { needs = [], ...options } = {}) {
  const needed = ["CHROMIUM", ...needs];
  if (needed.every((variable) => process.env[variable])) testsToCome++;
  test.needs(...needed)(name, async (start) => {
    try {
      await visit(body, start, options);
    } finally {
      if (--testsToCome === 0) await browser?.close();
    }
  });
}
