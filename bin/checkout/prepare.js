import { realpathSync } from "node:fs";
import { root } from "../launch.js";

// For an install from a git URL, npm runs `prepare` in its own clone, and never `prepack`. It also runs it on every
// install within a checkout, which must not wait for a build.
const installingInto = process.env.npm_config_local_prefix;
if (!installingInto || realpathSync(installingInto) !== realpathSync(root)) await import("./pack.js");
