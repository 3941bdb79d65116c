// The files of the released commits, from git's history.

import { spawnSync } from "node:child_process";
import { ROOT } from "./files.js";

export const RELEASES = ["02f356b", "be1c281"];
export const [FIRST_RELEASE, LAST_RELEASE] = RELEASES;

const git = (...args) => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });

/** A shallow clone or a packed copy lacks the releases. Tests ask with `needs("GIT_HISTORY")`. */
export const hasReleases = RELEASES.every((commit) => git("cat-file", "-e", commit).status === 0);
if (hasReleases) process.env.GIT_HISTORY = "whole";

export function releasedFile(commit, path) {
  const { status, stdout, stderr } = git("show", `${commit}:${path}`);
  if (status !== 0) throw new Error(`Cannot read ${path} at ${commit}: ${stderr}`);
  return stdout;
}

export const releasedModule = (commit, name) => releasedFile(commit, `dist/${name}.min.js`);
