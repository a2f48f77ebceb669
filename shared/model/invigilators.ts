export const STUDENTS_PER_INVIGILATOR = 30;

/** Invigilators for a room in one period: the room's own figure, or else one for every 30 students. */
export function invigilatorsFor(room: { invigilators?: number } | null, students: number): number {
  return students === 0 ? 0 : (room?.invigilators ?? Math.ceil(students / STUDENTS_PER_INVIGILATOR));
}
