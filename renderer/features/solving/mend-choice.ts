import { listed } from '../../../shared/format/words';
import type { MendChoice } from '../../../shared/model/solving';
import { chooseAction, format } from '../../ui';

const MOST_NAMED = 4;

function lineOf(label: string, way: MendChoice['ways'][number], both: MendChoice['both']): string {
  const { movedExams: codes, toTell, left } = way;
  const moved =
    codes.length > 0
      ? `${listed(codes, 'and', MOST_NAMED)} ${codes.length === 1 ? 'moves' : 'move'}`
      : `no ${both.movedExams > 0 ? 'other ' : ''}exam moves`;
  const told = format.plural(toTell, both.toTell > 0 ? 'more student' : 'student');
  return `${label}: ${moved}, and ${told} must be told.${left.length > 0 ? ` It leaves ${listed(left)}.` : ''}`;
}

/** Asks which of two ways to mend by, and gives its index. Null if the officer wants neither. */
export async function chooseWay({ both, ways: [giving, moving] }: MendChoice): Promise<number | null> {
  const action = `Give ${format.count(giving.given)} an alternative time`;
  const other = moving.movedStudents > 0 ? `Move ${format.plural(moving.movedStudents, 'student')}` : 'Give none';
  const moved = both.movedExams > 0 ? `${format.plural(both.movedExams, 'exam moves', 'exams move')} and ` : '';
  const either = both.toTell > 0 ? ` Either way, ${moved}${format.plural(both.toTell, 'student')} must be told.` : '';
  const answer = await chooseAction({
    title: 'Two ways to mend it',
    message: `A student with an alternative time sits one paper apart from the others, and the exam stays where it is.${either}`,
    lines: [lineOf(action, giving, both), lineOf(other, moving, both)],
    action,
    other,
  });
  return answer && Number(answer === 'other');
}
