import { hash } from 'node:crypto';
import type { ReportContext } from '../../shared/reports/context';
import { SEARCH_SCRIPT, webPageHtml } from '../../shared/reports/html/web-page';

export function webPageOf(context: ReportContext): string {
  return webPageHtml(context, `sha256-${hash('sha256', SEARCH_SCRIPT, 'base64')}`);
}
