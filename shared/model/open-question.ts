import type { Answer, Question, QuestionSubject } from './question';

/** A question that waits for the officer: one that an import stored, or one that follows from the data as it is. */
export interface OpenQuestion {
  of: QuestionSubject | 'rules';
  /** The codes or ids of those whom it concerns. A rule's key is its position among the rules, from 0. */
  keys: string[];
  /** Questions of one topic are alike, and can be answered together. */
  topic: string;
  text: string;
  answers: Answer[];
  /** Whether it can be closed with the data left as it is. The others go only when the data is mended. */
  canSettle: boolean;
  /** Its record in `Dataset.questions`, if an import raised it. */
  stored?: Question;
}

/** The topics of the questions that follow from the data. A settled one is stored under its topic, for each key. */
export const TOPICS = {
  noEnrolments: 'No enrolments',
  nobodyEnrolled: 'Exams with nobody enrolled',
  noDate: 'Exams without a date from the board',
  fixedDate: 'Fixed dates that this calendar does not have',
  readingTime: 'Reading time without a length',
  workingTime: 'Working time without a window',
  validUntil: 'Arrangements that end too soon',
  needs: 'Needs without rooms',
  campus: 'Rooms without a campus',
  times: 'Times that this calendar does not have',
  must: 'Musts that cannot apply',
} as const;
