// Free text from an import stays in the office until the officer approves it, phrase by phrase, as a note for invigilators.

import type { Arrangements, Dataset, Student } from '../model/dataset';

const DIVIDER = '; ';

function waitingIn({ comment = '', note = '' }: Arrangements): string[] {
  const approved = note.split(DIVIDER);
  return comment.split(DIVIDER).filter((phrase) => phrase && !approved.includes(phrase));
}

/** Each paper that differs, as the student has it. */
function papersOf(student: Student): [code: string, Arrangements][] {
  const { comment, note, exams = {} } = student;
  return Object.entries(exams).map(([code, own]) => [code, { comment, note, ...own }]);
}

/** The phrases of the student's comments that invigilators do not see. */
export function unapprovedOf(student: Student): string[] {
  if (!student.comment && !student.exams) return [];
  return [...new Set([student, ...papersOf(student).map(([, own]) => own)].flatMap(waitingIn))];
}

function approvedNote(own: Arrangements, phrases: ReadonlySet<string>): string | undefined {
  return (
    [own.note, ...waitingIn(own).filter((phrase) => phrases.has(phrase))].filter(Boolean).join(DIVIDER) || undefined
  );
}

/** Adds each phrase to the note of every student whose comment has it, for the same papers. */
export function withApproved(dataset: Dataset, phrases: ReadonlySet<string>): Dataset {
  const students = dataset.students.map((student) => {
    if (!unapprovedOf(student).some((phrase) => phrases.has(phrase))) return student;
    const note = approvedNote(student, phrases);
    const papers = papersOf(student).map(([code, all]) => {
      const own = approvedNote(all, phrases);
      return [code, own === note ? student.exams![code] : { ...student.exams![code], note: own ?? '' }];
    });
    return { ...student, ...(note && { note }), ...(student.exams && { exams: Object.fromEntries(papers) }) };
  });
  return { ...dataset, students };
}
