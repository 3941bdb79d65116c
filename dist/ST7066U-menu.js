var BACK = "< Back";
function itemAt(menu, index) {
    return (!index && menu._settings.back) || menu._items[menu._labels[index]];
}

// What a press does. The behaviour is that of Espruino's `graphical_menu`.
/** Moves the choice on, round the ends of the list. */
function choose(menu, steps) {
    var count = menu._labels.length;
    menu._settings.selected =
        ((((menu._settings.selected | 0) + (steps | 0)) % count) + count) % count;
}
/**
 * No comparison with a limit that is left out holds.
 * @inline
 */
function adjust(setting, steps) {
    var value = setting.value - (steps || 1) * (setting.step || 1);
    if (value < setting.min)
        value = setting.wrap ? setting.max : setting.min;
    if (value > setting.max)
        value = setting.wrap ? setting.min : setting.max;
    setting.value = value;
}
/** @inline */
function reportChange(setting) {
    if (setting.onchange)
        setting.onchange(setting.value);
}
function move(steps) {
    var edited = this.selectEdit;
    if (edited) {
        adjust(edited, steps);
        reportChange(edited);
    }
    else
        choose(this, steps);
    this.draw();
}
function select() {
    var menu = this;
    var item = itemAt(menu, menu._settings.selected);
    // An action may have opened another menu, so nothing is drawn after it.
    if (typeof item == "function")
        item();
    else if (item) {
        if (typeof item.value == "number")
            menu.selectEdit = menu.selectEdit ? undefined : item;
        else {
            if (typeof item.value == "boolean")
                item.value = !item.value;
            reportChange(item);
        }
        menu.draw();
    }
}

// Text as the cells that it takes on a character display.
/**
 * With a second argument, `E.toString` gives the UTF-8 of a Unicode string, on which patterns go wrong.
 * @inline
 */
function bytesOf(value) {
    return E.toString("" + value, "");
}
/**
 * As in the driver: a whole sequence of UTF-8, or else one byte. Latin-1 has nothing from 80 to 9F.
 * @inline
 */
function signsOf(bytes) {
    return (bytes.match(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf][\x80-\xbf]|\xf0[\x80-\x9f]..|[^]/g) || []);
}
/**
 * The bytes of each cell. Without `rom`, the driver takes each character as a code.
 * @inline
 */
function cellsOf(lcd, text) {
    return true && lcd.cells
        ? lcd.cells(text)
        : true && lcd.rom
            ? signsOf(E.toString(text, ""))
            : text.split("");
}

function cellsFor(lcd, text) {
    return cellsOf(lcd, text);
}
/** The marker, the label and, at the right, the value. The label gives way to the value and a space. */
function rowOf(menu, index) {
    var lcd = menu._lcd;
    var item = itemAt(menu, index);
    var shown = item && (item.format ? item.format(item.value) : item.value);
    var value = cellsFor(lcd, shown == undefined ? "" : "" + shown);
    var room = lcd.options.cols - 1 - value.length;
    var label = cellsFor(lcd, menu._labels[index]).slice(0, Math.max(value.length ? room - 1 : room, 0));
    return ((index != menu._settings.selected
        ? " " /* Marker.None */
        : menu.selectEdit
            ? "*" /* Marker.Edited */
            : ">" /* Marker.Chosen */) +
        label.join("") +
        "".padEnd(room - label.length) +
        value.join(""));
}
/** The chosen item stays in the middle. A title is the row above the first item, and scrolls away on two rows. */
function draw() {
    var menu = this;
    var panel = menu._lcd.options;
    var height = panel.rows || (true && panel.split ? 1 : 2);
    var title = menu._settings.title;
    var count = menu._labels.length;
    var first = Math.max(Math.min(menu._settings.selected - (height >> 1), count - height), title ? -1 : 0);
    var rows = [];
    for (var y = 0, index = first; y < height && index < count; y++, index++)
        rows[y] = title && !y && (index < 0 || height > 2) ? title : rowOf(menu, index);
    menu._lcd.show(rows);
}

// A menu on a character display, for the items that Espruino's `graphical_menu` takes.
/** Draws a menu, and returns what the buttons are to call. The display needs the option `cols`. */
function list(lcd, items) {
    // A whole driver says this itself.
    if (!true)
        throw Error("ST7066U-menu" + ": lcd needs the option cols");
    items = items || {};
    var settings = items[""] || {};
    var labels = Object.keys(items).filter(String);
    var menu = { _lcd: lcd, _items: items, _labels: labels, _settings: settings };
    if (settings.back)
        labels.unshift(BACK);
    if (!labels.length)
        throw Error("ST7066U-menu" + ": no items");
    // These work without their menu too, as in `setWatch(menu.select, ...)`.
    menu.draw = draw.bind(menu);
    menu.move = move.bind(menu);
    menu.select = select.bind(menu);
    choose(menu, 0);
    menu.draw();
    return menu;
}

exports.list = list;
