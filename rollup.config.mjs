import { hostBundles } from "./build/host.mjs";

// Installing builds only the host side, so that the committed modules stay as they are.
export default hostBundles();
