export type Color = number | string;
export type Image = string | ArrayBuffer | Uint8Array | {
    width: number;
    height: number;
    bpp?: number;
    transparent?: number;
    buffer: string | ArrayBuffer | Uint8Array;
};
export interface Area {
    x1: number;
    y1: number;
    x2: number;
    y2: number;
}
/** The everyday part of Espruino's `Graphics`. The object itself has all that the firmware has. */
export interface Graphics {
    buffer: ArrayBuffer;
    getWidth(): number;
    getHeight(): number;
    getModified(reset?: boolean): Area | undefined;
    reset(): this;
    clear(reset?: boolean): this;
    setColor(color: Color, green?: number, blue?: number): this;
    setBgColor(color: Color, green?: number, blue?: number): this;
    getColor(): number;
    getBgColor(): number;
    setRotation(quarterTurns: number, reflect?: boolean): this;
    setClipRect(x1: number, y1: number, x2: number, y2: number): this;
    getPixel(x: number, y: number): number;
    setPixel(x: number, y: number, color?: Color): this;
    moveTo(x: number, y: number): this;
    lineTo(x: number, y: number): this;
    drawLine(x1: number, y1: number, x2: number, y2: number): this;
    drawRect(x1: number, y1: number, x2: number, y2: number): this;
    fillRect(x1: number, y1: number, x2: number, y2: number): this;
    clearRect(x1: number, y1: number, x2: number, y2: number): this;
    drawCircle(x: number, y: number, radius: number): this;
    fillCircle(x: number, y: number, radius: number): this;
    drawEllipse(x1: number, y1: number, x2: number, y2: number): this;
    fillEllipse(x1: number, y1: number, x2: number, y2: number): this;
    drawPoly(vertices: ArrayLike<number>, closed?: boolean): this;
    fillPoly(vertices: ArrayLike<number>): this;
    setFont(name: string, size?: number): this;
    setFontBitmap(): this;
    setFontVector(size: number): this;
    setFontAlign(x: number, y?: number, quarterTurns?: number): this;
    getFontHeight(): number;
    stringWidth(text: string | number): number;
    drawString(text: string | number, x?: number, y?: number, solid?: boolean): this;
    drawImage(image: Image, x?: number, y?: number, options?: {
        scale?: number;
        rotate?: number;
        frame?: number;
    }): this;
    scroll(x: number, y: number): this;
}
