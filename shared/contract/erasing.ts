import { z } from 'zod';
import {
  datasetKeySchema,
  type DoubtfulText,
  type KnownDataset,
  type StudentSearch,
  type UnreadableFiles,
} from '../model/erasure';
import { nothing, takes } from './call';

const student = z.object({ studentId: z.string().trim().min(1) });
/** With the keys of the holdings that are theirs. */
const chosenStudent = student.extend({ holdings: z.array(z.string()).min(1) });

/** The calls that erase give the files that they had to delete whole. */
export const erasingCalls = {
  /** Looks in every institution, and in every backup. */
  'erasing.findStudent': takes(student).gives<StudentSearch>(),
  'erasing.printStudent': takes(chosenStudent).gives<void>(),
  'erasing.findDoubtfulTexts': takes(chosenStudent).gives<DoubtfulText[]>(),
  /** `confirmed` has those of the doubtful texts that do mean the student. */
  'erasing.eraseStudent': takes(
    chosenStudent.extend({ confirmed: z.array(z.string()).optional() }),
  ).gives<UnreadableFiles>(),
  /** Every dataset that is here or in a backup, with how many backups hold it. */
  'erasing.findDatasets': takes(nothing).gives<{
    datasets: (KnownDataset & { backups: number })[];
    unreadable: UnreadableFiles;
  }>(),
  'erasing.eraseDataset': takes(datasetKeySchema).gives<UnreadableFiles>(),
  /** Tries again where an erasure could not be finished. */
  'erasing.finish': takes(nothing).gives<UnreadableFiles>(),
};
