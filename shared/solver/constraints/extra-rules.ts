import type { Period } from '../../model/calendar';
import type { RoomRequest } from '../../rooms/requests';
import type { Link } from './links';
import type { Cohorts } from './load';
import type { LoadSource } from './load-rules';
import type { RoomRules } from './rooms';
import type { SeatLimit } from './seat-cap';
import type { TakeHomeCohort } from './take-home';

/** A rule about students, for those `among` the cohorts. */
export type StudentLoad = LoadSource & { price: number; among: Int32Array };

/** A load that allows `max` exams in any window of periods. Each set of one more is a breach. */
export interface LoadLimit extends StudentLoad {
  max: number;
  /** For each period, the first and the last that share a window with it. */
  windows: Int32Array;
  /** By unit: the most breaches that it could be part of. */
  sets: Float64Array;
}

/** The rules that the tables of `Problem` cannot hold, as data that can be sent to a thread. */
export interface ExtraRules {
  periods: Period[];
  pin: Int16Array;
  links: Link[];
  /** By period: where an exam's next sitting is, or `UNPLACED`. */
  nextPeriod: Int16Array;
  loads: StudentLoad[];
  /** Annealing has these in its own tables. */
  limits: LoadLimit[];
  cohorts: Cohorts;
  takeHome: TakeHomeCohort[];
  seatCaps: SeatLimit[];
  requests: RoomRequest[];
  unitOfRequest: Int32Array;
  rooms: RoomRules | null;
  /** Whether improvement can use `WholeRooms`. */
  wholeRooms: boolean;
  /** The rooms that the pinned units have. */
  pinnedRooms: Int32Array;
  /** What the points of `Problem` were multiplied by. */
  scale: number;
}
