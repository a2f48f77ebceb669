// Files for the office's own mail program. Nothing here sends anything.

import MimeNode from 'nodemailer/lib/mime-node';
import { UserError } from '../../shared/model/errors';
import { madeFor } from '../../shared/reports/audience';
import type { ReportContext } from '../../shared/reports/context';
import { letterTo, oneLine } from '../../shared/reports/mail/letter';
import { type Mailing, type Recipient, recipientsOf } from '../../shared/reports/mail/recipients';
import { mergeTables, NO_ADDRESS, unreachableTable } from '../../shared/reports/mail/tables';
import { Archive } from './archive';
import { csvOf } from './csv';
import { workbookOf } from './workbook';

function someRecipients(context: ReportContext, mailing: Mailing): Recipient[] {
  const recipients = recipientsOf(context, mailing);
  if (recipients.length === 0) throw new UserError('There is nobody to write to, with these choices and filters.');
  return recipients;
}

function workbookForMerge(context: ReportContext, mailing: Mailing): Uint8Array {
  return workbookOf(context, mergeTables(context, someRecipients(context, mailing), mailing));
}

/** A mail program would decode `=?…?=` into other text, even within quotes. */
function headerText(text: string): string {
  return oneLine(text).replaceAll('=?', '= ?');
}

/** They make Outlook and Apple Mail open a message ready to send. */
const DRAFT_HEADERS = { 'X-Unsent': '1', 'X-Uniform-Type-Identifier': 'com.apple.mail-draft' };

/** It has no sender, so the mail program uses its own account. */
function messageTo(context: ReportContext, recipient: Recipient, mailing: Mailing): Promise<Uint8Array> {
  const { student, address } = recipient;
  const { subject, text } = letterTo(context, recipient, mailing);
  const message = new MimeNode('text/plain; charset=utf-8', { hostname: 'sittings.invalid', newline: 'windows' });
  if (address) message.setHeader('To', { name: headerText(student.name ?? ''), address });
  return message.setHeader('Subject', headerText(subject)).setHeader(DRAFT_HEADERS).setContent(text).build();
}

/** A zip with a message for each student. Those that have nowhere to go are set apart, and listed. */
async function zipOfMessages(
  context: ReportContext,
  mailing: Mailing,
  onProgress: (fraction: number) => void,
): Promise<Uint8Array> {
  const recipients = someRecipients(context, mailing);
  const archive = new Archive();
  const unreachable = unreachableTable(context, recipients);
  if (unreachable.rows.length > 0) archive.add([NO_ADDRESS], 'csv', csvOf(unreachable));
  const messages = recipients.map((each) => ({
    names: [each.address ? 'Messages' : NO_ADDRESS, each.student.id],
    write: () => messageTo(context, each, mailing),
  }));
  await archive.addMany([], 'eml', messages, onProgress);
  return archive.finish();
}

export const mergeWorkbook = madeFor('student', workbookForMerge);
export const messagesOf = madeFor('student', zipOfMessages);
