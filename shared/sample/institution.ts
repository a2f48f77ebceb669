import type { Institution } from '../model/library';

export const SAMPLE_INSTITUTION = {
  name: 'University of Aldermere (sample)',
  locale: 'en-GB',
  timeZone: 'Europe/London',
  paper: 'A4',
} satisfies Partial<Institution>;

export const SAMPLE_DATASET_NAME = 'January 2027 exams';
