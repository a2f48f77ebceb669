import { utils, write } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { sheetsOf } from '../../../main/importing/decoding/sheets';
import { decodeText } from '../../../main/importing/decoding/text';
import type { NamedFile } from '../../../shared/contract/call';
import { ENCODING_LABELS } from '../../../shared/model/importing';
import { open } from './open-wizard';
import { file, read, workbook, workbookOfXml } from './support';

function rowsOf(source: NamedFile): string[][] {
  const [{ grid }] = sheetsOf([source], {});
  return Array.from({ length: grid.length }, (_, index) => grid.row(index));
}

test.for([
  ['windows-1252', 'Name', ['Inês Amaro', 'Jörg Ødegård', 'Zoé']],
  ['windows-1252', 'Name', ['Jan Päname', 'Aino Mäki', 'Zoé']],
  ['windows-1252', 'Name', ['Inês Amaro', 'Jörg Brandt', 'Róisín O’Dea', 'Søren Holm', 'Åsa Lund']],
  ['windows-1252', 'Name', ['José Muñoz', 'Zoë Li']],
  ['windows-1252', 'Nombre', ['Lucía Muñoz', 'Raúl Ibáñez', 'Sofía Díaz', 'Ángel Pérez']],
  ['windows-1251', 'ФИО', ['Иванова Анна', 'Петров Сергей', 'Смирнова Ольга']],
  ['windows-1256', 'الاسم', ['محمد أحمد', 'فاطمة علي', 'خالد يوسف']],
  ['gb18030', '姓名', ['王小明', '李建国', '张丽']],
  ['shift_jis', '氏名', ['山田太郎', '佐藤花子', '鈴木一郎']],
  ['utf-16be', 'Name', ['Inês', '王小明', 'Zoé']],
] as const)('tells %s without a mark', ([encoding, heading, names]) => {
  const text = [`Student,${heading},Exam`, ...names.map((name, index) => `100${index},${name},MATH101`)].join('\r\n');
  expect(read(file(iconv.encode(text, encoding))).students.map(({ name }) => name)).toEqual(names);
});

test.for([
  ['gb18030', '学号,姓名,课程代码', ['王芳', '李娜']],
  ['shift_jis', '学籍番号,氏名,科目コード', ['林 翔', '原 舞']],
  ['euc-kr', '학번,성명,과목코드', ['김똠', '이수']],
  ['windows-1254', 'Öğrenci No,Adı Soyadı,Ders Kodu', ['Ayşe Yılmaz', 'Oğuz Şahin', 'Barış Aydın']],
  ['big5', '學號,姓名,課程代碼', ['王芳', '李娜']],
] as const)('a short file in %s is told by its text', ([encoding, headings, names]) => {
  const text = [headings, ...names.map((name, index) => `100${index},${name},MATH101`)].join('\r\n');
  expect(decodeText(iconv.encode(text, encoding)).text).toBe(text);
});

test.for(['xlsx', 'biff8'] as const)('B, the 1904 date system: dates in %s may count from it', (bookType) => {
  const book = utils.book_new(
    utils.aoa_to_sheet([
      [
        { t: 'n', v: 44936, z: 'dd/mm/yyyy' },
        { t: 'n', v: 0.375, z: 'hh:mm' },
      ],
    ]),
  );
  book.Workbook = { WBProps: { date1904: true } };
  const [{ grid }] = sheetsOf([file(write(book, { bookType, type: 'buffer' }))], {});
  expect(grid.row(0)).toEqual(['2027-01-11', '09:00']);
});

test('an accent far into a large UTF-8 file is kept', () => {
  const text = `${'1001,Ada Li,MATH101\n'.repeat(120_000)}1002,Zoë Ødegård,MATH101`;
  expect(decodeText(Buffer.from(text))).toEqual({ text, encoding: 'utf-8', guessed: false });
});

test.for([
  ['pl-PL', 'windows-1250', ['Łukasz Wąsik', 'Małgorzata Dąbrowska', 'Paweł Zieliński', 'Błażej Żak']],
  ['cs-CZ', 'windows-1250', ['Jiří Dvořák', 'Kateřina Němcová', 'Tomáš Růžička', 'Zdeněk Černý']],
  ['lv-LV', 'windows-1257', ['Jānis Bērziņš', 'Līga Kalniņa', 'Kārlis Eglītis', 'Māris Zariņš']],
] as const)('on a computer set to %s, names in %s are read as they were written', ([locale, encoding, names]) => {
  const text = `Student,Name,Exam\n${names.map((name, at) => `${1001 + at},${name},MATH101`).join('\n')}`;
  expect(decodeText(iconv.encode(text, encoding), undefined, locale).text).toBe(text);
});

test('bytes that the detected encoding cannot read are asked about, and never stored', () => {
  const rows = Array.from({ length: 9000 }, (_, at) => `${10_000 + at},Ada Li,MATH101,${'x'.repeat(220)}\n`);
  const bytes = iconv.encode(`Student,Name,Exam,Pad\n${rows.join('')}20000,Zoë Ødegård,MATH101,x`, 'windows-1252');
  const asked = open('enrolments', bytes);
  const [{ text, answers }] = asked.sheets[0].questions;
  expect([text, asked.figures]).toEqual([expect.stringContaining('Zo\uFFFD'), null]);
  const { decoding } = answers.find(({ label }) => label === 'Western European')!;
  expect(asked.revise({ decoding }).parts.students?.at(-1)?.name).toBe('Zoë Ødegård');
});

test('a replacement character that a sound UTF-8 file holds is only noted', () => {
  expect(read('Student,Name,Exam\n1001,Zo\uFFFD,MATH101').warnings).toContain('could not be read');
});

test('headings in capitals keep their accents, and a guessed encoding is shown with some accented words', () => {
  const text = 'CODE ÉPREUVE,LIBELLÉ,DURÉE,ENSEIGNANT\nART101,Rivers,90,Dr Ada\nLAW111,Contract law,120,Dr Bo';
  const { parts, warnings } = open('exams', iconv.encode(text, 'windows-1252'));
  expect(parts.courses?.map(({ minutes }) => minutes)).toEqual([90, 120]);
  expect(warnings.join()).toContain('“ÉPREUVE”, “LIBELLÉ”, “DURÉE”');
});

test('every encoding that is offered can be chosen', () => {
  for (const encoding of Object.keys(ENCODING_LABELS))
    expect(decodeText(iconv.encode('Ada', encoding), encoding).text).toBe('Ada');
});

test.for([
  ['#', '2\nGEO12A#Maps#31001,31008,31015\nHIS14A#History#31001,31015'],
  [';', 'Report, May 2027\n\nStudent;Exam\n1001;A101\n1002;B101\nTotal: 2'],
  [';', 'Student;Exams\n1001;A101,B101,C101\n1002;A101,B101,D101'],
  [',', 'Student #,Exams\n1001,A101;B101\n1002,A101;C101'],
  [',', '1001,A101,B101,C101\n1002,A101\n1003,B101,C101'],
  [':', '1001: A101, B101\n1002: A101'],
  [',', 'A101,09:00:00\nB101,14:00:00'],
  [',', 'English,2018-10-31T09:00:00+11:00\nPhysics,2018-11-01T14:00:00+11:00'],
  ['~', '1001~A101\n1002~B101'],
  [' ', '1001 A101\n1002 B101 C101'],
])('“%s” is found to divide %j', ([separator, text]) => {
  expect(sheetsOf([file(text)], {})[0].text?.separator).toBe(separator);
});

test('the encoding and the separator can be given', () => {
  const bytes = iconv.encode('Student#Name#Exam\n1001#Ķēniņš#MATH101', 'windows-1257');
  expect(read(file(bytes), { encoding: 'windows-1257', separator: '#' }).students[0].name).toBe('Ķēniņš');
  expect(() => read(file(bytes), { encoding: 'runes' })).toThrow(/not an encoding/);
});

test('a chosen encoding is remembered for the next file of its shape, unless that is Unicode', () => {
  const saved = (name: string, encoding: string) => iconv.encode(`Student,Name,Exam\n1001,${name},A101`, encoding);
  const first = open('enrolments', saved('Jiří Dvořák', 'windows-1250'));
  const { memory } = first.revise({ decoding: { encoding: 'windows-1250' } });
  for (const encoding of ['windows-1250', 'utf-8']) {
    const next = open('enrolments', saved('Łukasz Wąsik', encoding), undefined, { memory });
    expect(next.parts.students?.[0].name).toBe('Łukasz Wąsik');
  }
});

test('tidies what spreadsheets and people add to text', () => {
  const text = 'sep=;\r\n="007"; "Li; Ada";\u200Bx\u00A0\r\r\n\'008;１２;\'=1+1\n';
  expect(rowsOf(file(text)).slice(1, 3)).toEqual([
    ['007', 'Li; Ada', 'x'],
    ['008', '12', '=1+1'],
  ]);
});

test('ids come back from Excel’s number formats', () => {
  expect(read('Student;Exam\n40213.0;A101\n"40,213";B101\n40 220;A101').pairs).toEqual([
    '40213 A101',
    '40213 B101',
    '40220 A101',
  ]);
});

test.for(['xlsx', 'biff8', 'xlsb'] as const)('numbers in %s keep the formats that mean something', (bookType) => {
  const cells = [
    [40213, '0000000'],
    [40213, '#,##0.00'],
    [402130000001, '0.00E+00'],
    [0.0625, 'h:mm'],
    [46398, 'dd/mm/yyyy'],
    [46398.375, 'm/d/yy h:mm'],
    [0.25, '0%'],
    [1.3, '0.00'],
    [1.125, '0.0'],
    [30, '0.000'],
    [1.5, '[h]:mm:ss'],
    [1.375, 'h:mm'],
    [90 / 86_400, 'mm:ss'],
  ];
  const book = utils.book_new(utils.aoa_to_sheet([[], cells.map(([v, z]) => ({ t: 'n', v, z }))]));
  expect(rowsOf(file(write(book, { bookType, type: 'buffer' })))).toEqual([
    [],
    [
      '0040213',
      '40213',
      '402130000001',
      '01:30',
      '2027-01-11',
      '2027-01-11 09:00',
      '25%',
      '1.30',
      '1.125',
      '30.00',
      '36:00',
      '09:00',
      '01:30',
    ],
  ]);
});

test('reads a workbook with prefixes, inline text, formulas and no cell addresses', () => {
  const row =
    '<x:row><x:c t="inlineStr"><x:is><x:r><x:t>A &amp;</x:t></x:r><x:r><x:t xml:space="preserve"> B</x:t></x:r></x:is></x:c><x:c/><x:c><x:f>1+1</x:f><x:v>2</x:v></x:c></x:row>';
  expect(rowsOf(workbookOfXml(row))).toEqual([['A & B', '', '2']]);
});

test.for(['biff8', 'xlsb', 'xlml'] as const)('names in %s keep their letters', (bookType) => {
  const names = ['Zoë Ødegård', 'Иванова', '王小明'];
  expect(rowsOf(workbook({ A: [names] }, bookType))).toEqual([names]);
});

test('an Excel 95 workbook is read in its code page', () => {
  const book = utils.book_new(utils.aoa_to_sheet([['Anna']]));
  const bytes: Buffer = write(book, { bookType: 'biff5', type: 'buffer', codepage: 1252 });
  bytes.writeUInt16LE(1251, bytes.indexOf(Buffer.of(0x42, 0, 2, 0)) + 4);
  iconv.encode('Анна', 'windows-1251').copy(bytes, bytes.indexOf('Anna'));
  expect(rowsOf(file(bytes))).toEqual([['Анна']]);
});

test('hidden rows are read, with a note', () => {
  const [{ grid, notes }] = sheetsOf([workbookOfXml('<row hidden="1"><c><v>1</v></c></row>')], {});
  expect([grid.row(0), notes]).toEqual([['1'], [expect.stringMatching(/hidden/)]]);
});

test('a date in a format of an East Asian edition of Excel is a date', () => {
  const entries = unzipSync(workbookOfXml('<row><c s="1"><v>46398</v></c></row>').bytes);
  const styles = strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="31"/></cellXfs></styleSheet>');
  expect(rowsOf(file(zipSync({ ...entries, 'xl/styles.xml': styles })))).toEqual([['2027-01-11']]);
});

test('a sheet that is missing or cut short is damage, not an empty sheet', () => {
  const { 'xl/worksheets/sheet2.xml': second, ...rest } = unzipSync(workbook({ A: [['a']], B: [['b']] }).bytes);
  for (const entries of [rest, { ...rest, 'xl/worksheets/sheet2.xml': second.subarray(0, -40) }])
    expect(() => rowsOf(file(zipSync(entries)))).toThrow(/damaged or incomplete/);
});

test('an OpenDocument number without a format of its own keeps the zeros that it shows', () => {
  const cell = (value: number, shown: string) =>
    `<table:table-cell office:value-type="float" office:value="${value}"><text:p>${shown}</text:p></table:table-cell>`;
  const row = `<table:table-row>${cell(40213, '0040213')}${cell(1.1, '1.10')}${cell(1.125, '1.13')}</table:table-row>`;
  expect(rowsOf(workbookOfXml(row, 'ods'))).toEqual([['0040213', '1.10', '1.125']]);
});

test('an OpenDocument sheet may repeat empty rows to its edge', () => {
  const cell = (text: string, repeats = 1) =>
    `<table:table-cell table:number-columns-repeated="${repeats}"${text ? `><text:p>${text}</text:p></table:table-cell>` : '/>'}`;
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
  const content = `${row(cell('x', 2) + cell('', 16_000))}${row('')}${row(cell('y'))}${row(cell('', 16_384), 1_048_000)}`;
  expect(rowsOf(workbookOfXml(content, 'ods'))).toEqual([['x', 'x'], [], ['y']]);
});

test('a page’s merged cells, unclosed tags and headings between tables are followed', () => {
  const page =
    '<style>td{}</style><h2>Lists</h2><table><tr><td rowspan=2>1001<td>A&nbsp;1<tr><td>B1<br>C1<tr><td colspan=2>x<td>y</table>';
  expect(rowsOf(file(page))).toEqual([['Lists'], ['1001', 'A 1'], ['1001', 'B1\nC1'], ['x', '', 'y']]);
});
