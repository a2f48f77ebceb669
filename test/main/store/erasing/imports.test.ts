import { expect, test } from 'vitest';
import { nextTerm } from '../../../../shared/dataset-edits/next-term';
import { temporaryFolder } from '../../../support/folders';
import { searchFor } from '../../../support/traces';
import { type Edit, edited, exported, importing } from '../../importing/editing';
import { storeIn } from '../example';
import { eraseStudent, holdingsOf } from './example';

const OTHERS = ['S1002 ART10', 'S1002 BIO10', 'S1003 BIO10', 'S1003 LAW10', 'S1004 LAW10', 'S1004 ART10'];
const HERS = ['S1001 ART10', 'S1001 LAW10'];
const arrangements = (percent: number) =>
  importing(
    'students',
    `Student ID,Name,Extra time,Other arrangements,Comments
     s1001,Ada Quill,${percent}%,ask about insulin,Diabetic
     S1002,Ben Reed,25%,,Cousin of Ada Quill
     S7777,Cy Late,25%,,`,
  );

test('a student who came from files leaves last term and the next, and a file that has them brings them back', async () => {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  const institutionId = store.institutions.create({ name: 'College' }).id;
  const today = (id: number) => store.datasets.open(id).dataset;
  function apply(id: number, ...edits: Edit[]) {
    for (const edit of edits)
      store.datasets.update(id, store.datasets.open(id).revision, 'Import', edited(today(id), edit));
  }
  const winter = store.datasets.create(institutionId, 'Winter').id;
  const byHand: Edit = ({ students }) => ({ students: students.with(0, { ...students[0], extraTimePercent: 33 }) });
  apply(winter, exported([...HERS, ...OTHERS]), arrangements(25), byHand, arrangements(50));
  const choices = { datedRules: true, arrangements: true };
  const summer = store.datasets.create(institutionId, 'Summer', nextTerm(today(winter), choices).dataset).id;
  apply(summer, exported(OTHERS));
  await store.backups.create();
  expect(await holdingsOf(store, 'S1001')).toMatchObject([{ today: 'traces' }, { today: 'student' }]);

  const traces = searchFor(folder, ['S1001', 's1001', 'Quill', 'insulin', 'Diabetic', 'S7777']);
  expect(traces()).not.toEqual([]);
  for (const id of ['S1001', 'S7777']) await eraseStudent(store, id);
  expect(traces()).toEqual([]);

  apply(winter, exported([...HERS, ...OTHERS]));
  expect(today(winter).students.find(({ id }) => id === 'S1001')).toEqual({ id: 'S1001' });
  expect(today(winter).students[0]).toMatchObject({ id: 'S1002', extraTimePercent: 25 });
});
