import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const pins = ["A", "B", "D"].flatMap((port) => Array.from({ length: 48 }, (_, n) => port + n));
const natives =
  "BTN E I2C1 I2C2 Int16Array atob clearTimeout console exports getTime require setInterval setTimeout setWatch";

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/device/**", "src/sim/guest/**"],
    // ES5 has neither rest parameters nor spreading, and a short name for `this` saves bytes.
    rules: {
      "prefer-rest-params": "off",
      "prefer-spread": "off",
      "@typescript-eslint/no-this-alias": "off",
      // An add-on finds its driver on the board.
      "@typescript-eslint/no-require-imports": ["error", { allow: ["^ST7066U$"] }],
    },
  },
  {
    files: ["*.mjs", "build/**", "docs/**", "test/**"],
    languageOptions: { globals: globals.node },
  },
  {
    files: ["boards/**/*.js", "examples/**/*.js"],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: "script",
      globals: Object.fromEntries(
        [...pins, ...natives.split(" ")].map((name) => [name, "readonly"]),
      ),
    },
    // In ES5 a catch must name its error.
    rules: { "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
);
