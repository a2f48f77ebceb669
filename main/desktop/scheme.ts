import { randomUUID } from 'node:crypto';
import { protocol } from 'electron';
import { type Page, pageOf } from '../services/pages';

const SCHEME = 'sittings';
export const HOME = `${SCHEME}://app/`;
/** Documents have an origin of their own, which has no scripts and may make no calls. */
const DOCUMENTS = `${SCHEME}://document/`;

/** Everything that can be loaded, by address. */
const served = new Map<string, Page>();

export function isOwn(url: string): boolean {
  return url.startsWith(`${SCHEME}://`);
}

/** Whether an address is the app's page, at any route. */
export function isHome(url: string): boolean {
  return url.split('#')[0] === HOME;
}

/** Before `ready`. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** After `ready`. */
export function serve(pages: Map<string, Page>): void {
  for (const [name, page] of pages) served.set(HOME + name, page);
  protocol.handle(SCHEME, ({ url }) => {
    const page = served.get(url.split('#')[0]);
    return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 });
  });
}

/** Gives a document an address while `use` runs. It is too large for a data URL, and must not touch the disk. */
export function whileServing<Result>(html: string, use: (url: string) => Promise<Result>): Promise<Result> {
  const url = DOCUMENTS + randomUUID();
  served.set(url, pageOf('.html', Buffer.from(html)));
  return use(url).finally(() => served.delete(url));
}
