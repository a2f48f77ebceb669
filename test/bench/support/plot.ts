const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 380, 56, 90, 24, 48];

/** An SVG of each set's percent above its record against seconds, on a logarithmic axis, with their mean in bold. */
export function plot(seconds: number[], gaps: Map<string, number[]>, means: number[]): string {
  const all = [...gaps.values()].flat();
  const [low, high] = [Math.min(0, Math.floor(Math.min(...all))), Math.ceil(Math.max(...all))];
  const span = Math.log(seconds.at(-1)! / seconds[0]);
  const x = (time: number) => (LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(time / seconds[0])) / span).toFixed(1);
  const y = (gap: number) => (TOP + ((HEIGHT - TOP - BOTTOM) * (high - gap)) / (high - low)).toFixed(1);
  const text = (left: string | number, top: string | number, words: string, anchor = 'middle') =>
    `<text x="${left}" y="${top}" dy="4" text-anchor="${anchor}">${words}</text>`;
  const line = (values: number[], colour: string, width: number) =>
    `<polyline points="${values.map((gap, index) => `${x(seconds[index])},${y(gap)}`).join(' ')}" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
  const [worst, worstGaps] = [...gaps].sort((a, b) => b[1].at(-1)! - a[1].at(-1)!)[0];
  const levels = Array.from({ length: high - low + 1 }, (_, index) => low + index);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...levels.map(
      (gap) => line([gap, ...seconds.slice(1).fill(gap)], '#eee', 1) + text(LEFT - 8, y(gap), `${gap}%`, 'end'),
    ),
    ...seconds.map((time) => text(x(time), HEIGHT - BOTTOM + 14, `${time} s`)),
    ...[...gaps.values()].map((values) => line(values, '#9aa5b1', 1)),
    line(means, '#2952cc', 3),
    text(WIDTH - RIGHT + 8, y(means.at(-1)!), 'mean', 'start'),
    text(WIDTH - RIGHT + 8, y(worstGaps.at(-1)!), worst, 'start'),
    text(WIDTH / 2, HEIGHT - 12, 'Cost above the best known against the time allowed: the Toronto sets, two threads'),
    '</svg>\n',
  ].join('\n');
}
