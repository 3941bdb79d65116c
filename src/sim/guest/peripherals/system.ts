import { accepting, type Members } from "./core.js";

/** On the real interpreter these would wipe the simulator's half along with the app. */
function refuseRestart(owner: Members, name: string): void {
  owner[name] = function () {
    throw Error(name + "() has no stand-in in the simulator, which cannot restart the interpreter");
  };
}

export function installSystem(): void {
  accepting("save echo setDeepSleep setBusyIndicator setSleepIndicator", global);
  accepting("enableWatchdog kickWatchdog setConsole setBootCode setPassword", E);
  refuseRestart(global, "reset");
  refuseRestart(global, "load");
  refuseRestart(E as Members, "reboot");
}
