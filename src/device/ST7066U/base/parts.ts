// Which parts an app needs, from what it calls and gives.

export const HAS_PANEL = gives("cols") || gives("rows") || gives("split");
export const MAY_LACK_PANEL = !HAS_PANEL || omits("cols");
export const HAS_THIRD_ROW = MAY_LACK_PANEL || givesOutside("rows", 1, 2);
export const MAY_LACK_ROM = omits("rom");
export const HAS_RAW = calls("write");
export const HAS_HOME = calls("home") || HAS_RAW;
export const HAS_READS = calls("read") || calls("status");
export const HAS_CURSOR = calls("cursor") || HAS_RAW;
export const HAS_CONTROL = HAS_CURSOR || calls("noCursor") || calls("on") || calls("off");
export const HAS_ENTRY_MODE = calls("setEntryMode") || HAS_RAW;
export const HAS_SHIFT = calls("scroll") || HAS_ENTRY_MODE;
export const HAS_LIGHT = calls("backlight") || gives("backlight");
export const HAS_EIGHT_BITS = calls("connect8") || calls("connectLink");
/** Whether anything but two lines of 5x8 dots on a 4-bit bus can come up. */
export const HAS_MODES = givesOutside("rows", 2, 4) || gives("font") || HAS_EIGHT_BITS || HAS_RAW;
/** A write to pins cannot fail, so there the copy of RAM is kept only for those who read it. */
export const HAS_RECOVERY =
  calls("connectI2C") ||
  calls("HD44780") ||
  calls("connectLink") ||
  calls("init") ||
  calls("show") ||
  calls("ram") ||
  HAS_RAW;
export const HAS_OPTIONS = HAS_PANEL || gives("font") || gives("rom") || gives("backlight");
