// What the page offers where an app needs a module that it lacks.

import { moduleFinder } from "../../../program/modules.js";
import { moduleStem } from "../../../sim/app/module-stem.js";
import { MODULE_SITE } from "../../library.js";
import { button, element } from "../common/dom.js";
import { decode } from "./disk.js";
import type { FileButtons } from "./file-buttons.js";
import type { Workspace } from "./workspace.js";

const download = moduleFinder({ places: [MODULE_SITE], read: () => undefined, decode });

/** A name that holds a path or another site's address is the user's own business. */
const mayBeOnSite = (name: string): boolean =>
  /^[\w.-]+$/.test(name) || name.startsWith(`${MODULE_SITE}/`);

function linkTo(stem: string): HTMLElement {
  const href = `${MODULE_SITE}/${encodeURIComponent(stem)}.js`;
  return Object.assign(element("a", "", `${stem}.js`), {
    href,
    target: "_blank",
    rel: "noreferrer",
  });
}

/** Nothing is fetched before the user asks. What comes is kept as a tab, so it is fetched only once. */
export function offerModule(
  name: string,
  workspace: Workspace,
  files: FileButtons,
  draftTitle: () => string,
): HTMLElement {
  const stem = moduleStem(name);
  const outcome = Object.assign(element("span", ""), { role: "status" });

  async function fetchIt(): Promise<void> {
    const title = draftTitle();
    outcome.textContent = "Fetching…";
    try {
      const found = await download(stem);
      if (!found) outcome.textContent = `espruino.com has no ${stem}. Capitals count in the name.`;
      else if (title !== draftTitle() || workspace.find(stem)) outcome.textContent = "";
      else {
        workspace.put({ file: found.file.slice(MODULE_SITE.length + 1), text: found.text });
        outcome.textContent = "It has been added as a tab.";
      }
    } catch {
      outcome.replaceChildren(
        "espruino.com could not be reached. Try again, or save ",
        linkTo(stem),
        " yourself and add it as a file.",
      );
    }
  }

  const offer = element("div", "offer");
  if (mayBeOnSite(name)) offer.append(button("", "Fetch from espruino.com", fetchIt));
  offer.append(
    button("", "Add as a file…", () => files.choose(name)),
    outcome,
  );
  return offer;
}
