import type { Crumb } from "@/components/shell/page";
import { routes } from "@/lib/base/routes";

export const INDEX_CRUMB: Crumb = { label: "Public pages", href: routes.publicIndex };
