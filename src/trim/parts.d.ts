/** Each device module as a script that still asks what the app uses. The build writes it. */
declare module "*/parts.mjs" {
  const parts: Record<string, string>;
  export default parts;
}
