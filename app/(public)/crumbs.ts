import type { Crumb } from "@/components/shell/page";
import { routes } from "@/lib/routes";

export const INDEX_CRUMB: Crumb = { label: "Public pages", href: routes.publicIndex };
