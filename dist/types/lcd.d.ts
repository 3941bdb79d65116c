import { connect as connectAiP16C22 } from "./AiP16C22/index.js";
import { connect, connect8, connectI2C } from "./ST7066U/index.js";
import { connect as connectST7548 } from "./ST7548/index.js";
export declare const ST7548: {
    connect: typeof connectST7548;
};
export declare const AiP16C22: {
    connect: typeof connectAiP16C22;
};
export declare const ST7066U: {
    connect: typeof connect;
    connect8: typeof connect8;
    connectI2C: typeof connectI2C;
    HD44780: {
        (write: import("./ST7066U/types.js").Write, options?: import("./ST7066U/types.js").Options): import("./ST7066U/types.js").Display;
        new (write: import("./ST7066U/types.js").Write, options?: import("./ST7066U/types.js").Options): import("./ST7066U/types.js").Display;
    };
};
