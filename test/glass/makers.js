import { readReference } from "../support/files.js";

/** Each with its rules, and a field with a number that it must show. */
export const MAKERS = {
  "gdc03849.csv": ["T = 1-5; H = 6-10; P1 = 3dp; P2 = 8dp", "T", "21.75"],
  "gdc0689-drawing.csv": [
    "T = 1-4; M = 5-10; COL1 = 2col; COL2 = 6col; COL3 = 8col; W5 = bat1; W4 = bat2; W3 = bat3; W2 = bat4; W1 = batFrame",
    "M",
    "1234.56",
  ],
  "three-digits.md": ["", "", "123"],
  "stc-six-digits.csv": ["", "", "21.5"],
  "stc-six-digits.txt": ["", "", "21.5"],
  "dial-gauge.csv": ["p1 = 1dp; p2 = 2dp; p3 = 3dp; p4 = 4dp; p5 = 5dp; sign = minus", "", "-21.5"],
  "clock.csv": ["P1 = 2col; P2 = 2col", "", "1234"],
  "stm32l-discovery.csv": [
    "*G = *g1; *M = *g2; *J = *i; *K = *j; *Q = *k; *P = *l; *N = *m",
    "",
    "1234.56",
  ],
  "st-varitronix.csv": ["*G = *g1; *K = *g2; *L = *k; *M = *l; *N = *m", "", "21.5"],
};

export const makersTable = (file) =>
  `${MAKERS[file][0].replaceAll("; ", "\n")}\n${readReference(`glasses/makers/${file}`)}`;
