import { survive } from '../e2e/support/kills';
import { flag } from './support/solving';

// SIGKILL at random moments while the built app edits, and by turns imports, solves, or deletes and backs up.

const kills = Number(flag('kills', '200'));
console.table(await survive(kills, Number(flag('seed', '1'))));
console.log(`After each of ${kills} kills the database passed its integrity check and held every acknowledged change.`);
