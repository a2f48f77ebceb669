import assert from 'node:assert';
import type { Dataset } from '../../shared/model/dataset';
import { sampleDataset } from '../../shared/sample';
import { openApp } from '../e2e/support/app';
import { button, enter, goToStep } from '../e2e/support/screens';

// How long the data screens take to answer on eight copies of the sample: from the action until its result shows.

const COPIES = 8;

function manySamples(): Dataset {
  const sample = sampleDataset();
  const copies = Array.from({ length: COPIES }, (_, copy) => (copy ? `${copy}.` : ''));
  return {
    ...sample,
    students: copies.flatMap((mark) => sample.students.map((student) => ({ ...student, id: mark + student.id }))),
    courses: copies.flatMap((mark) =>
      sample.courses.map(({ code, title, minutes, students }) => ({
        code: mark + code,
        title,
        minutes,
        students: students.map((id) => mark + id),
      })),
    ),
    rooms: copies.flatMap((mark) =>
      sample.rooms.map((room) => ({ ...room, id: mark + room.id, name: mark + room.name })),
    ),
  };
}

await using app = await openApp();
const { page } = app;
const parts = manySamples();
const institution = await app.call('institutions.create', { name: 'Large University' });
await app.call('datasets.create', { institutionId: institution.id, name: 'Large', parts });
await app.goto('/');
await page.getByRole('link', { name: /^Large/ }).waitFor();

const rows: { action: string; milliseconds: number }[] = [];
async function time(action: string, work: () => Promise<unknown>, result: string): Promise<void> {
  const start = performance.now();
  await work();
  while ((await page.locator(result).count()) === 0) assert(performance.now() - start < 60_000, `${action} failed`);
  rows.push({ action, milliseconds: Math.round(performance.now() - start) });
}

await time('Open the dataset', () => page.getByRole('link', { name: /^Large/ }).click(), '[role=gridcell]');
await time('Sort by name', () => button(page, 'Name').click(), '[aria-sort]');
await time('Search for a student', () => page.getByRole('searchbox').fill('7.0400122'), '[aria-rowcount="2"]');
await time('Open their panel', () => page.getByRole('gridcell').first().click(), 'aside');
await time('Save extra time', () => enter(page, 'Extra time (%)', '25'), '[title^="Change the extra time"]');
await time(
  'Remove an enrolment and save',
  () => button(page, 'Remove from 7.MATH301').click(),
  '[title="Remove 7.0400122 from 7.MATH301"]',
);
await time('Go to Exams', () => goToStep(page, 'Exams'), '[role=gridcell]');
await time('Open an exam', () => page.getByRole('gridcell').first().click(), 'aside');
await time(
  'Find a student to enrol',
  () => page.getByRole('combobox', { name: 'Enrol' }).fill('côté'),
  '[role=listbox]',
);
await page.keyboard.press('Escape');
await time('Go to Rules', () => goToStep(page, 'Rules'), 'main li');

console.log(`${parts.students.length} students, ${parts.courses.length} exams`);
console.table(rows);
