import { customFetch } from "next-auth";
import type { Provider } from "next-auth/providers";
import type { Config } from "@/lib/platform/config";

export const SSO_PROVIDER = "oidc";

export type Oidc = NonNullable<Config["oidc"]>;

/** What depends on the provider's own description of itself. */
export interface Terms {
  /** The parameters of the request to sign in. */
  request?: Record<string, string>;
  authMethod?: string;
}

/** `origin` is the server's address as the browser knows it. The provider accepts only one that is registered there. */
export function ssoProvider(oidc: Oidc, origin: string, { request, authMethod }: Terms): Provider {
  const redirect = `${origin}/api/auth/callback/${SSO_PROVIDER}`;
  return {
    ...oidc,
    id: SSO_PROVIDER,
    name: "Single sign-on",
    type: "oidc",
    client: { token_endpoint_auth_method: authMethod },
    checks: ["pkce", "state", "nonce"],
    // Makes next-auth ask for the user's info as well, where many providers keep the e-mail and the groups.
    idToken: false,
    authorization: { params: { redirect_uri: redirect, ...request } },
    profile: ({ sub }) => ({ id: String(sub) }),
    [customFetch]: (input, init) => {
      // Next.js calls every loopback address `localhost`, and the provider insists on the address that it was given.
      if (init?.body instanceof URLSearchParams && init.body.has("redirect_uri"))
        init.body.set("redirect_uri", redirect);
      return fetch(input, { ...init, signal: AbortSignal.timeout(10_000) });
    },
  };
}
