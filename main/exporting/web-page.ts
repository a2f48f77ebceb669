import { hash } from 'node:crypto';
import { madeFor } from '../../shared/reports/audience';
import { SEARCH_SCRIPT, webPageHtml } from '../../shared/reports/html/web-page';

export const webPageOf = madeFor('public', (context) =>
  webPageHtml(context, `sha256-${hash('sha256', SEARCH_SCRIPT, 'base64')}`),
);
