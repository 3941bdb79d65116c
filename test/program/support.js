import { importSource } from "../../build/import-source.mjs";
import { powerUp } from "../support/power-up.js";
import { written } from "../support/uploads.js";

const { asTyped, statementsOf } = await importSource("upload/statements");

/** Types an upload at an interpreter's console, which ends once the app has printed `count` lines. */
export async function printedAfterUpload(interpreter, app, count) {
  const { text } = await written(app);
  const recorder = `var _left=${count};global.print=function(){
    console.log("<"+"line>"+[].slice.call(arguments).map(function(v){return ""+v}).join(" "));
    if(!--_left)setTimeout(quit,0)};setTimeout(quit,30000);`;
  const { printed } = await powerUp(
    interpreter,
    statementsOf(recorder + text)
      .map(asTyped)
      .join(""),
  );
  return [...printed.matchAll(/<line>(.*)|Uncaught.*/g)].map(([all, line]) => line ?? all);
}
