// eslint-disable-next-line no-restricted-imports -- Every other link goes through this one.
import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Every page depends on who is asking, so a prefetch would cost the server a request and bring nothing to show. */
export function Link(props: Omit<ComponentProps<typeof NextLink>, "prefetch">): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
