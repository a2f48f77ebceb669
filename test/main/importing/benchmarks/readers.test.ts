import { describe, expect, test } from 'vitest';
import { writeSol } from '../../../../main/exporting/sol';
import { readItc } from '../../../../main/importing/benchmarks/itc';
import { readSol } from '../../../../main/importing/benchmarks/sol';
import { readToronto } from '../../../../main/importing/benchmarks/toronto';
import { checkDataset } from '../../../../shared/model/consistency';
import { type Dataset, datasetSchema } from '../../../../shared/model/dataset';
import { indexDataset } from '../../../../shared/model/indexed-dataset';
import { LIMITS } from '../../../../shared/model/limits';
import { seat } from '../../../../shared/seating/seat';
import { survivesDamage } from '../../../support/damage';
import { people } from '../../../support/examples';
import { evaluated, seated } from '../../../support/timetables';

const file = (text: string) => ({ name: 'set', text });

function sound(dataset: Dataset) {
  checkDataset(datasetSchema.parse(dataset));
  return indexDataset(dataset);
}

describe('Toronto', () => {
  const STU = '0010 0002 \r\n\r\n2 0002 0003\r\n';
  const data = indexDataset({ ...readToronto(file(STU)), calendar: { kind: 'numbered', count: 3 } });
  const courses = (crs?: string) => readToronto(file(STU), crs ? file(crs) : undefined).courses;

  test('exams come by number, or in the order of the .crs', () => {
    expect(courses().map(({ code, students }) => `${code}:${students}`)).toEqual(['0002:1,2', '0003:2', '0010:1']);
    expect(courses('0010 1\n0007 0\n').map(({ code }) => code)).toEqual(['0010', '0007', '0002', '0003']);
  });

  test('a solution names exams by number, and is written back without the unplaced', () => {
    expect(writeSol(seat(data, readSol(file('10 2\n0002\t0\n'), data)))).toBe('0002 0\n0010 2\n');
  });

  test('faults are named with their line', () => {
    expect(() => readToronto(file('1 2\n\n3 x'))).toThrow('set, line 3: an exam should be a whole number, but is "x".');
    expect(() => readToronto(file(' \n'))).toThrow('has no students');
    expect(() => readToronto(file(people('', LIMITS.exams + 1).join(' ')))).toThrow('more than 30,000 exams');
    expect(() => readSol(file('2 0\n3 3'), data)).toThrow('line 2: there is no period 3');
    expect(() => readSol(file('2 0\n02 1'), data)).toThrow('comes twice');
    expect(() => readSol(file('4 0'), data)).toThrow('there is no exam "4"');
  });

  test('damaged files give a result or a plain error', async () => {
    await survivesDamage(STU, (text) => sound(readToronto(file(text), file(text))));
    await survivesDamage('2 0\n3 1\n10 2\n', (text) => evaluated(data, seated(data, readSol(file(text), data))));
  });
});

describe('ITC2007', () => {
  const EXAM = `[Exams:4]
    120, 1, 2
    0, 2
    60
    60, 3
    [Periods:4]
    15:04:2005, 09:30:00, 210, 0
    15:04:2005, 11:00:00, 120, 7
    31:02:2005, 09:30:00, 120, 0
    01:01:1999, 09:30:00, 120, 0
    [Rooms:2]
    2, 0
    5, 30
    [PeriodHardConstraints]
    0, EXAM_COINCIDENCE, 1
    3, EXAM_COINCIDENCE, 3
    2, EXAM_COINCIDENCE, 3
    1, AFTER, 0
    1, AFTER, 0
    0, EXCLUSION, 3
    [RoomHardConstraints]
    2, ROOM_EXCLUSIVE
    [InstitutionalWeightings]
    TWOINAROW, 1000
    TWOINADAY, 0
    PERIODSPREAD, 1
    FRONTLOAD, 1, 4, 500`;
  const SOL = '0, 0\n1, 0\n2, 1\n2, 0\n';
  const data = sound(readItc(file(EXAM)));
  const score = (text: string, of = data) => evaluated(of, seated(of, readSol(file(text), of)));

  test('periods keep the file’s order and never overlap, whatever their dates and times', () => {
    const times = data.periods.map(({ date, start }) => `${date} ${start}`);
    expect(times).toEqual(['2005-04-15 09:30', '2005-04-15 13:00', '2005-04-16 09:30', '2005-04-17 09:30']);
  });

  test('repeats, and coincidences with itself or a shared student, are dropped', () => {
    expect(data.rules.filter((rule) => rule.must)).toMatchObject([
      { kind: 'one-room' },
      { kind: 'same-period', exams: ['2', '3'] },
      { kind: 'in-order', exams: ['0', '1'] },
      { kind: 'different-period' },
      { kind: 'room-to-itself', exams: ['2'] },
    ]);
    expect(score(SOL, indexDataset(readItc(file(EXAM.replace('1, AFTER, 0', '1, AFTER, 1'))))).feasible).toBe(false);
  });

  test('an exam without students still takes a room, and pays for it', () => {
    expect(score(SOL)).toMatchObject({ feasible: true, points: 1000 + 1 + 500 + 7 + 30 });
    expect(score(SOL.replace('2, 0', '2, 1')).broken).toMatchObject([{ kind: 'room-to-itself' }]);
  });

  test('an unplaced exam keeps its line', () => {
    const text = SOL.replace('1, 0', '-1, -1');
    expect(writeSol(seat(data, readSol(file(text), data)))).toBe(text);
  });

  test.each([
    ['[Exams:4]', '[Exams:5]', 'line 1: the heading promises 5 lines, but 4 follow'],
    ['[Rooms:2]', '[Halls:2]', '"Halls" is not a section'],
    ['0, EXCLUSION, 3', '0, EXCLUSION, 4', 'line 20: the exam is "4", and the most it can be is 3'],
    ['AFTER', 'BEFORE', '"BEFORE" is not a constraint'],
    ['11:00:00', 'noon', 'line 8: the time should look like'],
    ['01:01:1999', '15:04:2005', 'should be listed together'],
  ])('%s changed to %s is refused', (before, after, message) => {
    expect(() => readItc(file(EXAM.replace(before, after)))).toThrow(message);
  });

  test('damaged files give a result or a plain error', async () => {
    await survivesDamage(EXAM, (text) => sound(readItc(file(text))));
    await survivesDamage(SOL, score);
  });
});
