import { hash } from 'node:crypto';
import { SEARCH_SCRIPT, webPageHtml } from '../../shared/reports/html/web-page';
import type { Source } from '../../shared/reports/source';

export function webPageOf(source: Source): string {
  return webPageHtml(source, `sha256-${hash('sha256', SEARCH_SCRIPT, 'base64')}`);
}
