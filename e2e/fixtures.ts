export { expect } from "@playwright/test";
export { test } from "@/lib/testing/browser/fixtures";
