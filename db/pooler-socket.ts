import { once } from "node:events";
import { Socket } from "node:net";

const CANCEL_REQUEST = 80877102;

/**
 * The driver hangs up as it sends a cancel request. PgBouncer 1.18 crashes if that comes before PostgreSQL has taken the
 * request, so this socket leaves the hanging up to the pooler.
 */
class PoolerSocket extends Socket {
  private awaitsPooler = false;

  override end(data?: unknown): this {
    if (!(data instanceof Buffer)) return super.end();
    if (data.length < 16 || data.readInt32BE(4) !== CANCEL_REQUEST) return super.end(data);
    this.awaitsPooler = true;
    this.unref().write(data);
    return this.once("end", () => super.destroy());
  }

  override destroy(error?: Error): this {
    return this.awaitsPooler && !error ? this : super.destroy(error);
  }
}

export async function poolerSocket({ path }: { path?: string | false }, host: string, port: number): Promise<Socket> {
  const socket = new PoolerSocket().connect(path ? { path } : { host, port });
  await once(socket, "connect");
  return socket.setNoDelay();
}
