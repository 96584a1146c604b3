import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider, { type AccountClaims, type JWK } from "oidc-provider";

/** A real OpenID provider on loopback, which asks no questions of whoever is `signedIn` there. */
export interface OpenIdProvider {
  settings: Record<"OIDC_ISSUER" | "OIDC_CLIENT_ID" | "OIDC_CLIENT_SECRET", string>;
  signedIn: AccountClaims;
  /** Starts afresh, with Stagedoor at this address as its client. With `isForged` it signs with a key it does not publish. */
  serve: (stagedoorUrl: string, isForged?: boolean) => void;
  stop: () => void;
}

export async function startOpenIdProvider(): Promise<OpenIdProvider> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = { client_id: "stagedoor", client_secret: randomUUID() };
  const key = newKey();

  const self: OpenIdProvider = {
    settings: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: client.client_id, OIDC_CLIENT_SECRET: client.client_secret },
    signedIn: { sub: "nobody" },
    serve(stagedoorUrl, isForged) {
      const provider = new Provider(issuer, {
        clients: [{ ...client, redirect_uris: [`${stagedoorUrl}/api/auth/callback/oidc`] }],
        claims: { email: ["email", "email_verified"], profile: ["name"], groups: ["groups"] },
        cookies: { keys: [randomUUID()] },
        features: { devInteractions: { enabled: false } },
        findAccount: (_context, accountId) => ({ accountId, claims: () => self.signedIn }),
        jwks: { keys: [key] },
        ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
      });
      const handle = provider.callback();
      server.removeAllListeners("request").on("request", async (request, response) => {
        if (isForged && request.url === "/jwks") {
          const { kty, n, e, kid } = newKey();
          return response.end(JSON.stringify({ keys: [{ kty, n, e, kid }] }));
        }
        if (!request.url?.startsWith("/interaction/")) return handle(request, response);
        const accountId = self.signedIn.sub;
        const grant = new provider.Grant({ accountId, clientId: client.client_id });
        grant.addOIDCScope(String((await provider.interactionDetails(request, response)).params.scope));
        const result = { login: { accountId }, consent: { grantId: await grant.save() } };
        return provider.interactionFinished(request, response, result);
      });
    },
    stop: () => server.close().closeAllConnections(),
  };
  return self;
}

function newKey(): JWK {
  return { ...generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" }), kid: "one" };
}
