import { STUDENTS_PER_INVIGILATOR } from '../../../shared/model/invigilators';

export const USUAL_INVIGILATORS = `1 per ${STUDENTS_PER_INVIGILATOR}`;
