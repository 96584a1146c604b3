import path from "node:path";
import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // A list is served as it is, as Stagedoor's API serves it.
  compress: false,
  turbopack: { root: path.join(import.meta.dirname, "../..") },
  typescript: { ignoreBuildErrors: true },
};

export default config;
