import { Command } from 'commander';
import { KIND_LABELS } from '../../shared/model/importing';
import { sum } from '../../shared/model/sum';
import { placeOf } from '../importing/decoding/grid';
import { indexDataset, paperByPaper } from '../../shared/model/indexed-dataset';
import { counted } from '../../shared/format/words';
import type { ReadOptions } from '../importing/command-line/options';
import { loadInputs, withInputOptions } from './inputs';
import { printedQuestions, questionLines } from './questions';

const EXAMS_LISTED = 10;

function inspect(paths: string[], options: ReadOptions & { json?: boolean }): void {
  const { format, dataset, warnings, sheets } = loadInputs(paths, { ...options, takesListAlone: true });
  const data = indexDataset(dataset);
  const [students, exams] = [data.students, paperByPaper(data.exams)];
  const sizes = exams.map((exam): [string, number] => [exam.code, exam.students.length]);
  const enrolments = sizes.reduce((sum, [, size]) => sum + size, 0);
  const [rooms, seats] = [dataset.rooms.length, sum(dataset.rooms.map((room) => room.seats))];
  for (const warning of warnings) console.error(`warning: ${warning}`);
  for (const line of questionLines(data)) console.error(line);
  if (options.json) {
    const examSizes = Object.fromEntries(sizes);
    console.log(
      JSON.stringify({
        format,
        students: students.length,
        exams: exams.length,
        enrolments,
        examSizes,
        rooms,
        seats,
        sheets,
        warnings,
        questions: printedQuestions(data),
      }),
    );
    return;
  }
  console.log(
    `${counted(students.length, 'student')}, ${counted(exams.length, 'exam')}, ${counted(enrolments, 'enrolment')}`,
  );
  if (rooms > 0) console.log(`${counted(rooms, 'room')}, ${counted(seats, 'seat')}`);
  if (dataset.staff?.length) console.log(counted(dataset.staff.length, 'invigilator'));
  for (const [code, size] of sizes.sort((a, b) => b[1] - a[1]).slice(0, EXAMS_LISTED))
    console.log(`${String(size).padStart(7)}  ${code}`);
  if (sizes.length > EXAMS_LISTED)
    console.log(`and ${counted(sizes.length - EXAMS_LISTED, 'smaller exam')}; --json lists them all`);
  for (const { file, sheet = '', kind, unusedColumns } of sheets) {
    const unused = kind && unusedColumns.length > 0 ? `; not used: ${unusedColumns.join(', ')}` : '';
    console.log(`${placeOf({ file, name: sheet })}: ${kind ? KIND_LABELS[kind].toLowerCase() : 'not read'}${unused}`);
  }
}

export const command = withInputOptions(
  new Command('inspect')
    .description('show what the import wizard’s own guesses make of the files')
    .argument('<input...>', 'exports, lists or a folder of them, a Toronto .stu, or an ITC2007 .exam')
    .option('--json', 'print one JSON object'),
).action(inspect);
