import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, since an SSH tunnel may listen on another. Any other name may be one that a web page has pointed here. */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::(\d{1,5}))?$/;

const newSecret = (): string => randomBytes(24).toString('base64url');

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const isSame = (given: string, secret: string): boolean => timingSafeEqual(digest(given), digest(secret));

/** null unless the request names this computer, and comes from no page but our own. */
export function ownUrl({ headers: { host = '', origin }, url = '' }: IncomingMessage): URL | null {
  if (!LOOPBACK_HOST.test(host) || !url.startsWith('/')) return null;
  return origin === undefined || origin === `http://${host}` ? URL.parse(`http://${host}${url}`) : null;
}

/** The secrets of one launch. */
export class Guard {
  readonly token = newSecret();
  /** A browser sends a cookie to every port of this computer, so this one opens the renderer's files and no more. */
  readonly #assetKey = newSecret();

  hasToken(url: URL): boolean {
    return isSame(url.searchParams.get('token') ?? '', this.token);
  }

  #cookie(url: URL): string {
    return `reradia-${url.port}=${this.#assetKey}`;
  }

  assetCookie(url: URL): string {
    return `${this.#cookie(url)}; Path=/; HttpOnly; SameSite=Strict`;
  }

  hasAssetCookie(request: IncomingMessage, url: URL): boolean {
    return (request.headers.cookie ?? '').split(';').some((cookie) => isSame(cookie.trim(), this.#cookie(url)));
  }
}

/** Things that each wait behind an address that cannot be guessed, for one visit. */
export class Tickets<T> {
  readonly #prefix: string;
  readonly #lifeMs: number;
  readonly #waiting = new Map<string, T>();

  constructor(prefix: string, lifeMs: number) {
    this.#prefix = prefix;
    this.#lifeMs = lifeMs;
  }

  /** Gives the address's path. */
  issue(thing: T): string {
    const path = this.#prefix + newSecret();
    this.#waiting.set(path, thing);
    setTimeout(() => this.#waiting.delete(path), this.#lifeMs).unref();
    return path;
  }

  redeem(path: string): T | undefined {
    const thing = this.#waiting.get(path);
    this.#waiting.delete(path);
    return thing;
  }
}
