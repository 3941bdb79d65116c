import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 30_000;

/** Playwright's own waits soon look only twice a second. */
export async function until(what, holds) {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; !(await holds()); await sleep(30))
    assert.ok(Date.now() < end, `waited in vain for ${what}`);
}

const appears = (locator) => until(locator, () => locator.count());

/** The page, with what a user does there. */
export class Playground {
  constructor(page) {
    this.page = page;
  }

  /** Pastes over all that an editor holds. */
  async write(text, tab = "app") {
    await this.press(`#${tab}-tab`);
    await this.page.locator(`#${tab}-editor .cm-content`).press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** Restart spares the wait for a pause in typing. */
  async run(text, tab) {
    await this.write(text, tab);
    await this.press("#restart");
  }

  /** Unlike a click, a key waits for no frames. */
  press(selector) {
    return this.page.locator(selector).press("Enter");
  }

  async choose(label) {
    await this.page.selectOption("#samples", { label });
  }

  /** Answers the browser's chooser of files, which `click` opens, with texts or bytes by name. */
  async pickFiles(files, click = () => this.press("#open")) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), click()]);
    const asFile = ([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await chooser.setFiles(Object.entries(files).map(asFile));
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async enter(line, prompt = "#prompt") {
    await this.page.fill(prompt, line);
    await this.page.keyboard.press("Enter");
  }

  /** Waits until an element holds this text. */
  sees(selector, hasText) {
    return appears(this.page.locator(`${selector}:visible`, { hasText }));
  }

  /** Waits until a display reads so. */
  shows(text) {
    return appears(
      this.page.locator(`#displays:not(.stale) [aria-label*=${JSON.stringify(text)}]`),
    );
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  async pixels(selector) {
    const read = ([canvas]) => canvas.toDataURL().split(",")[1];
    return Buffer.from(await this.page.locator(selector).evaluateAll(read), "base64");
  }

  /** The texts of the lines that are marked as an `error` or a `warning`. */
  marked(severity) {
    return this.texts(`.cm-line:visible:has(.cm-lintRange-${severity})`);
  }
}
