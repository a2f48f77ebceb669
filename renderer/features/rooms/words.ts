import { STUDENTS_PER_INVIGILATOR } from '../../../shared/rules/invigilators';

export const USUAL_INVIGILATORS = `1 per ${STUDENTS_PER_INVIGILATOR}`;
