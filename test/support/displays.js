/** Board options for one display. */
export const only = (display) => ({ wiring: { displays: [display] } });

export const darkPixels = (board) => board.ST7548.pixels.flat().filter(Boolean).length;
