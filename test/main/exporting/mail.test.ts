import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import PostalMime, { type Email } from 'postal-mime';
import { expect, test } from 'vitest';
import { mergeWorkbook, messagesOf } from '../../../main/exporting/mail';
import type { Student } from '../../../shared/model/dataset';
import { isEmailAddress } from '../../../shared/model/email';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { ReportSource } from '../../../shared/reports/context';
import { addressesOf, type Mailing } from '../../../shared/reports/mail/recipients';
import { AWKWARD_BOOKINGS, awkwardDataset, contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

const EVERYONE: Mailing = { changedOnly: false, withRooms: true };
const INJECTION = '\r\nBcc: spy@example.org\r\n\r\nPay here';

/** The awkward students, each with an address unless `changes` say otherwise. */
function mailContext(
  changes: Record<string, Partial<Student>> = {},
  more: Parameters<typeof contextOf>[1] = {},
  bookings = AWKWARD_BOOKINGS,
  dataset = awkwardDataset(),
): ReportSource {
  const own = new Map(Object.entries(changes));
  const students = dataset.students.map((each, at) => ({ ...each, email: `s${at}@example.org`, ...own.get(each.id) }));
  const changed = { ...dataset, students };
  return contextOf(changed, { version: 2, timetable: seated(indexDataset(changed), bookings), ...more });
}

async function filesOf(context: ReportSource, mailing = EVERYONE) {
  return unzipSync(await messagesOf(context, mailing, () => {}));
}

async function mailOf(context: ReportSource, mailing = EVERYONE): Promise<Record<string, Email>> {
  const files = Object.entries(await filesOf(context, mailing)).filter(([path]) => path.endsWith('.eml'));
  return Object.fromEntries(
    await Promise.all(files.map(async ([path, bytes]) => [path, await PostalMime.parse(bytes)])),
  );
}

async function bookOf(context: ReportSource, mailing = EVERYONE) {
  const { Sheets } = read(await mergeWorkbook(context, mailing));
  return { Sheets, rows: (name: string) => utils.sheet_to_json<Record<string, string>>(Sheets[name]) };
}

test('each student has an unsent message with their own exams, and nobody else’s', async () => {
  const mail = await mailOf(mailContext());
  expect(Object.keys(mail).sort()).toEqual(
    ['0012', '007', '=2+2', 'A-B', 'constructor'].map((name) => `Messages/${name}.eml`),
  );
  const { to, from, subject, text, headers } = mail['Messages/007.eml'];
  expect([to, from, subject]).toEqual([
    [{ name: 'Zoë Ångström', address: 's0@example.org' }],
    undefined,
    'Your examination timetable: Spring 2027',
  ]);
  expect(headers.find(({ key }) => key === 'x-unsent')?.value).toBe('1');
  expect(headers.find(({ key }) => key === 'x-uniform-type-identifier')?.value).toBe('com.apple.mail-draft');
  expect(text).toMatch(/^Dear Zoë Ångström,/);
  expect(text).toMatch(/0101 =1\+1 · Fri,? 26 Mar 2027 · 09:00–11:30 · \+Lab · seat\s\d/);
  expect(text).toMatch(/MATH307.*include your extra time.*Version 2/s);
  expect(text).not.toMatch(/-LAW|draft/i);
  expect(mail['Messages/A-B.eml'].text).toMatch(/王小明.*COMP307 Graphs, "trees"; paths/s);
  expect(mail['Messages/0012.eml'].text).not.toContain('arrangements');
});

test.each([
  [`Ann${INJECTION}`, 'Ann Bcc: spy@example.org Pay here'],
  ['Ann" <spy@example.org>, "Bo', 'Ann" <spy@example.org>, "Bo'],
  ['Łoś, Zoë <spy@example.org>', 'Łoś, Zoë <spy@example.org>'],
  ['=?utf-8?Q?=0D=0ABcc:_spy?=', '= ?utf-8?Q?=0D=0ABcc:_spy?='],
  ['王'.repeat(400), '王'.repeat(400)],
])('a name or title stays text in the headers: %#', async (text, shown) => {
  const bytes = (await filesOf(mailContext({ '007': { name: text } }, { title: text })))['Messages/007.eml'];
  const { to, subject, headers } = await PostalMime.parse(bytes);
  expect([to, subject]).toEqual([[{ name: shown, address: 's0@example.org' }], `Your examination timetable: ${shown}`]);
  expect(headers.map(({ key }) => key).sort()).toEqual(
    'content-transfer-encoding content-type date message-id mime-version subject to x-uniform-type-identifier x-unsent'.split(
      ' ',
    ),
  );
  for (const line of strFromU8(bytes).split('\r\n')) expect(line).toMatch(/^[\t -~]{0,998}$/);
});

test('students without a usable address are named, and their messages set apart', async () => {
  const context = mailContext({ '007': { email: undefined }, '0012': { email: `a@example.org${INJECTION}` } });
  const mail = await mailOf(context);
  expect(['007', '0012'].map((id) => [mail[`No address/${id}.eml`].to, mail[`Messages/${id}.eml`]])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
  ]);
  expect(strFromU8((await filesOf(context))['No address.csv'])).toMatch(/007,Zoë Ångström,No address.*0012.*Not an/s);
  const { rows } = await bookOf(context);
  expect(rows('No address').map(({ Student }) => Student)).toEqual(['007', '0012']);
  expect(rows('No address')[0]).toMatchObject({ Problem: 'No address', 'Exam 1': expect.stringMatching(/^0101/) });
  expect(rows('Mail merge').map(({ Student }) => Student)).toEqual(['../A/B', '=2+2', 'constructor']);
});

test('an address corrected after publishing is the one used', async () => {
  const context = { ...mailContext(), addresses: addressesOf([{ id: '007', email: 'zoe@bücher.example' }]) };
  const mail = await mailOf(context);
  expect(['007', '0012'].map((id) => mail[`Messages/${id}.eml`].to?.[0].address)).toEqual([
    'zoe@xn--bcher-kva.example',
    's1@example.org',
  ]);
});

test('a student whose id is an address is written to there', async () => {
  const dataset = JSON.parse(JSON.stringify(awkwardDataset()).replaceAll('"007"', '"zoe@example.org"'));
  const mail = await mailOf(mailContext({ 'zoe@example.org': { email: undefined } }, {}, undefined, dataset));
  expect(mail['Messages/zoe@example.org.eml'].to?.[0].address).toBe('zoe@example.org');
});

test('one bare address is an address', () => {
  const good = ["o'neill+x@mail.example.org", 'A.B@EXAMPLE.ORG'];
  const bad = ['a', 'a@b', 'a b@example.org', 'a@example.org, b@example.org', 'A <a@example.org>', 'a..b@example.org'];
  expect([...good, ...bad, 'a@example.org\n', 'zoë@example.org'].filter(isEmailAddress)).toEqual(good);
});

test('the workbook has a row for each student, all of it text', async () => {
  const { Sheets, rows } = await bookOf(mailContext({ '007': { name: '=SUM(A1)', email: '=1+1@example.org' } }));
  expect(Object.keys(Sheets)).toEqual(['Mail merge']);
  expect(rows('Mail merge')).toHaveLength(5);
  expect(rows('Mail merge').find(({ Student }) => Student === '007')).toMatchObject({
    Name: '=SUM(A1)',
    Email: '=1+1@example.org',
    'Exam 1': expect.stringMatching(/^0101 =1\+1.*\+Lab/),
    'Exam 2': expect.stringMatching(/^MATH307/),
  });
  const cells = Object.entries(Sheets['Mail merge']).filter(([address]) => !address.startsWith('!'));
  expect(cells.filter(([, cell]) => cell.t !== 's' || cell.f)).toEqual([]);
});

test('rooms and seats can be left for later, and a draft says that it is one', async () => {
  const mail = await mailOf(mailContext({}, { version: null }), { changedOnly: false, withRooms: false });
  for (const { subject, text } of Object.values(mail)) {
    expect(subject).toMatch(/^DRAFT: /);
    expect(text).toContain('Rooms and seats are given separately.');
    expect(text).not.toMatch(/Lab|Hall|Quiet|seat\s\d/);
  }
});

test('only those whose exams changed are written to, and a new room counts only where rooms are given', async () => {
  const earlier = mailContext({}, { version: 1 });
  const [first, second, law] = AWKWARD_BOOKINGS;
  const toldOf = async (context: ReportSource, withRooms: boolean) =>
    (await bookOf(context, { changedOnly: true, withRooms })).rows('Mail merge');

  const moved = mailContext({}, { earlier }, [first, second, { ...law, period: '2027-03-26/pm' }]);
  expect((await toldOf(moved, false)).map((row) => [row.Student, row['Change 1']])).toEqual(
    ['../A/B', '0012'].map((id) => [id, expect.stringMatching(/^-LAW: New time \(was Mon.*16:00\)$/)]),
  );
  expect(await toldOf({ ...moved, choices: { students: ['0012', '007'] } }, true)).toHaveLength(1);

  const rehoused = mailContext({}, { earlier }, [first, second, { ...law, rooms: [{ room: 'Hall; "Old"' }] }]);
  expect((await toldOf(rehoused, true)).map((row) => row['Change 1'])).toEqual([
    expect.stringMatching(/New room.*\+Lab/),
    expect.stringMatching(/New room.*\+Lab/),
  ]);
  await expect(toldOf(rehoused, false)).rejects.toThrow('nobody to write to');
  await expect(toldOf(mailContext(), true)).rejects.toThrow('no earlier one');
});

test('a student who has left every exam is told so', async () => {
  const dataset = awkwardDataset();
  const courses = dataset.courses.map((each) => ({ ...each, students: each.students.filter((id) => id !== '=2+2') }));
  const context = mailContext({}, { earlier: mailContext({}, { version: 1 }) }, undefined, { ...dataset, courses });
  const mail = await mailOf(context, { changedOnly: true, withRooms: false });
  expect(Object.keys(mail)).toEqual(['Messages/=2+2.eml']);
  expect(mail['Messages/=2+2.eml'].text).toMatch(/since version 1.*MATH307: You no longer sit.*now have no exams/s);
});
