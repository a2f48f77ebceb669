import { z } from 'zod';

/** What the officer has chosen for one document. Whatever is absent does not narrow it. */
export const choicesSchema = z.object({
  /** The first and last day, as `Period.day` counts them. */
  from: z.int().optional(),
  to: z.int().optional(),
  department: z.string().optional(),
  room: z.string().optional(),
  /** Students' ids. */
  students: z.array(z.string()).optional(),
  /** Ids of staff, for the documents of the rota. */
  staff: z.array(z.string()).optional(),
  /** Whether lists for public display carry names beside the ids. */
  names: z.boolean().optional(),
  /** Whether students' timetables and duty slips share pages, to be cut apart. */
  slips: z.boolean().optional(),
  /** Whether the printer is known to print on one side only, so that no blank backs are needed. */
  oneSided: z.boolean().optional(),
  /** In place of the institution's own. */
  paper: z.enum(['A4', 'Letter']).optional(),
});
export type Choices = z.infer<typeof choicesSchema>;

/** The choices that hold whichever documents are wanted, without the filters. */
export function withoutFilters({ names, slips, oneSided, paper }: Choices): Choices {
  return { names, slips, oneSided, paper };
}
