import { deviceBundles } from "./build/device.mjs";
import { hostBundles } from "./build/host.mjs";

// Installing builds only the host side, so that the committed modules stay as they are.
export default [...(process.env.HOST_ONLY ? [] : deviceBundles()), ...hostBundles()];
