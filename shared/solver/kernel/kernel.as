// The loops in which the search spends its time, in AssemblyScript, most of them four periods at a stroke.
// `CostTables` and `LimitTables` lay out the memory and say what the tables mean.

export let cost: i32, neighboursIn: i32, edges: i32, first: i32, period: i32, sidePoints: i32;
export let pairPoints: i32, barred: i32, order: i32, scratch: i32, limits: i32;
/** Bytes in a row of periods. */
export let row: i32;
export let orderLength: u32, position: u32, visits: i32;
export let temperature: f32;
export let state: u32;
/** Two words that `seek` fills: a period for the unit, and the most that the move may add. */
export let offer: i32;
/** Of one cap on seats: by unit, its seats; by period, those vacant and the price of each too many. */
export let seats: i32, vacant: i32, seatPrices: i32;
export let countsSeats: bool;

/** Brings the rows of a unit's neighbours up to date after it has moved. Period -1 is nowhere. */
export function shift(unit: i32, from: i32, to: i32): void {
  const bytes = row;
  const start = scratch;
  let end = start;
  for (let at: i32 = 0; at < bytes; at += 16) {
    const points = i32x4.sub(v128.load(pairPoints + to * bytes + at), v128.load(pairPoints + from * bytes + at));
    const bars = i32x4.sub(v128.load(barred + to * bytes + at), v128.load(barred + from * bytes + at));
    v128.store(end, points);
    v128.store(end, bars, 16);
    store<i32>(end, at, 32);
    end += select<i32>(48, 0, v128.any_true(v128.or(points, bars)));
  }
  const costs = cost;
  const left = neighboursIn + from * 8;
  const entered = neighboursIn + to * 8;
  const neighboursRow = 2 * bytes + 8;
  const last = edges + 12 * load<i32>(first + 4 * unit, 4);
  for (let edge = edges + 12 * load<i32>(first + 4 * unit); edge < last; edge += 12) {
    const other = load<i32>(edge);
    const both = load<i64>(edge, 4);
    store<i64>(left + other * neighboursRow, load<i64>(left + other * neighboursRow) - both);
    store<i64>(entered + other * neighboursRow, load<i64>(entered + other * neighboursRow) + both);
    const shared = v128.load32_splat(edge, 4);
    const price = v128.load32_splat(edge, 8);
    const own = costs + other * bytes;
    for (let block = start; block < end; block += 48) {
      const cell = own + load<i32>(block, 32);
      const change = i32x4.add(i32x4.mul(shared, v128.load(block)), i32x4.mul(price, v128.load(block, 16)));
      v128.store(cell, i32x4.add(v128.load(cell), change));
    }
  }
}

/** A copy of the unit's row, with what its seats beyond the cap would add. */
function rowWithSeats(unit: i32, now: i32): i32 {
  const own = cost + unit * row;
  const count = load<i32>(seats + 4 * unit);
  const counts = i32x4.splat(count);
  let periods = i32x4(0, 1, 2, 3);
  for (let at: i32 = 0; at < row; at += 16) {
    const lacking = i32x4.sub(v128.andnot(counts, i32x4.eq(periods, i32x4.splat(now))), v128.load(vacant + at));
    const beyond = i32x4.min_s(counts, i32x4.max_s(lacking, i32x4.splat(0)));
    const points = f32x4.pmin(f32x4.mul(f32x4.convert_i32x4_s(beyond), v128.load(seatPrices + at)), f32x4.splat(1e7));
    v128.store(scratch + at, i32x4.add(v128.load(own + at), i32x4.trunc_sat_f32x4_s(points)));
    periods = i32x4.add(periods, i32x4.splat(4));
  }
  return scratch;
}

/** Visits units in turn until one has another period within a random allowance. Gives -1 when the visits run out. */
export function seek(): i32 {
  const bytes = row;
  const scale = temperature * <f32>(Math.LN2 / 8388608);
  let bits = state;
  let at = position;
  let left = visits;
  let found = -1;
  while (found < 0 && left > 0) {
    left--;
    at = select<u32>(0, at + 1, at + 1 >= orderLength);
    const unit = load<i32>(order + 4 * at);
    bits = bits * 1664525 + 1013904223;
    // The bits of a float are nearly its logarithm, which makes the allowance exponential.
    const logarithm: i32 = 0x4f800000 - reinterpret<i32>(f32(bits | 1));
    const slack = i32(min<f32>(scale * f32(logarithm), 1e8));
    const now = load<i16>(period + 2 * unit);
    const own = countsSeats ? rowWithSeats(unit, now) : cost + unit * bytes;
    const limit = load<i32>(own + 4 * now) + slack + load<i32>(sidePoints + 4 * unit);
    const limits = i32x4.splat(limit);
    let counts = i32x4.splat(0);
    for (let cell = own; cell < own + bytes; cell += 16) counts = i32x4.sub(counts, i32x4.le_s(v128.load(cell), limits));
    counts = i32x4.add(counts, i32x4.shuffle(counts, counts, 2, 3, 0, 1));
    const others = i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 1) - 1;
    if (others <= 0) continue;
    bits = bits * 1664525 + 1013904223;
    let skip = <i32>((<u64>bits * others) >> 32);
    let choice = -1;
    while (skip >= 0) {
      choice++;
      skip -= i32(load<i32>(own + 4 * choice) <= limit) & i32(choice != now);
    }
    found = unit;
    store<i32>(offer, choice);
    store<i32>(offer, slack, 4);
  }
  state = bits;
  position = at;
  visits = left;
  return found;
}

/** In place of the period of a unit that is already in the set in hand. */
const TAKEN: i16 = -2;

/**
 * Takes `lacking` more of a cohort's units, from the entry `next` on, in every way that fits one window with the periods
 * `low` to `high`. Each other unit is then charged `points` wherever it would fit too. Counts those that are there now.
 */
export function chargeSets(cohort: i32, windows: i32, next: i32, lacking: i32, low: i32, high: i32, points: i32): i32 {
  const end = cohort + 12 + 4 * load<i32>(cohort, 8);
  let there = 0;
  for (let entry = lacking > 0 ? next : cohort + 12; entry < end; entry += 4) {
    const unit = load<i32>(entry);
    const at: i32 = load<i16>(period + 2 * unit);
    const fits = <u32>(at - low) <= <u32>(high - low);
    if (lacking == 0 && at != TAKEN) {
      there += i32(fits);
      const own = cost + unit * row;
      for (let cell = own + 4 * low; cell <= own + 4 * high; cell += 4) store<i32>(cell, load<i32>(cell) + points);
    } else if (fits) {
      const from = max(low, load<i32>(windows + 8 * at));
      const to = min(high, load<i32>(windows + 8 * at, 4));
      store<i16>(period + 2 * unit, TAKEN);
      there += chargeSets(cohort, windows, entry + 4, lacking - 1, from, to, points);
      store<i16>(period + 2 * unit, at);
    }
  }
  return there;
}

/**
 * Brings the rows up to date, under one limit of `most` exams in a window, after a unit has entered (1) or left (-1) the
 * period `at`. Its cohorts are listed from `first` up to `last`. Gives the change in what their breaches cost.
 */
export function shiftLimit(unit: i32, at: i32, sign: i32, first: i32, last: i32, windows: i32, most: i32): i32 {
  const low = load<i32>(windows + 8 * at);
  const high = load<i32>(windows + 8 * at, 4);
  const now = load<i16>(period + 2 * unit);
  let change = 0;
  store<i16>(period + 2 * unit, TAKEN);
  for (let item = first; item < last; item += 4) {
    const cohort = limits + 4 * load<i32>(item);
    // Most students have too few exams near, and counting them has no branch to guess.
    let near = 0;
    for (let entry = cohort + 12, end = entry + 4 * load<i32>(cohort, 8); entry < end; entry += 4)
      near += i32(<u32>(load<i16>(period + 2 * load<i32>(entry)) - low) <= <u32>(high - low));
    if (near < most - 1) continue;
    const points = sign * load<i32>(cohort);
    const there = chargeSets(cohort, windows, cohort + 12, most - 1, low, high, points);
    if (there == 0) continue;
    const breaches = there / most;
    store<i32>(cohort, load<i32>(cohort, 4) + sign * breaches, 4);
    change += points * breaches;
  }
  store<i16>(period + 2 * unit, now);
  return change;
}
