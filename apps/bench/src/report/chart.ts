import { labelOf, libraryOf } from '../contenders/contender';
import type { Race, Standing } from '../measure/race';
import { duration } from './units';

const WIDTH = 340;
const LONGEST_BAR = 250;
const LINE = 34;
const MARGIN = 16;
/** A bar stops at this multiple of the median time, so that one slow peer cannot flatten the rest. */
const CUT = 4;

/** The few contenders that a newcomer knows, so that the chart fits a phone. */
const CHARTED: Record<string, string[] | undefined> = {
  get: ['core', 'pathlens-compile', 'pathlens-lodash', 'lodash', 'hand'],
  set: ['core', 'pathlens-compile', 'effect', 'immer', 'lodash-fp', 'hand'],
  'rows-10k': ['core', 'pathlens-compile', 'effect', 'mutative', 'hand'],
};

// The chart paints its own background: an image cannot see the theme of the page around it, only
// the system's, and must stay readable when the two differ.
const STYLE = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title, text.ours { font-weight: 600 }
.title { font-size: 15px }
.paper { fill: #ffffff; stroke: #d0d7de }
.ours.bar { fill: #0b62d6 }
.peer.bar { fill: #8c959f }
.hand.bar { fill: #b35900 }
.cut { stroke: #ffffff; stroke-width: 4 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .paper { fill: #16181d; stroke: #3d444d }
  .ours.bar { fill: #58a6ff }
  .peer.bar { fill: #6e7681 }
  .hand.bar { fill: #f0a35e }
  .cut { stroke: #16181d }
}`;

const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function bar(standing: Standing, scale: number, y: number): string {
  const { role } = libraryOf(standing);
  const width = Math.max(1, Math.round(Math.min(1, standing.time / scale) * LONGEST_BAR));
  const end = MARGIN + width;
  return [
    `<text class="${role}" x="${MARGIN}" y="${y - 15}">${escaped(labelOf(standing))}</text>`,
    `<rect class="${role} bar" x="${MARGIN}" y="${y - 11}" width="${width}" height="13"/>`,
    standing.time > scale ? `<path class="cut" d="M${end - 20} ${y + 4}l8 -17"/>` : '',
    `<text class="${role}" x="${end + 6}" y="${y}">${duration(standing.time)}</text>`,
  ].join('');
}

/** A bar chart in SVG, with a panel for each workload. */
export function chart(races: Race[]): string {
  const parts: string[] = [];
  let y = MARGIN;
  for (const { id, title, standings: all } of races) {
    const standings = all.filter((each) => CHARTED[id]?.includes(each.id));
    if (!standings.length) continue;
    const times = standings.map(({ time }) => time);
    const scale = Math.min(Math.max(...times), times[Math.floor(times.length / 2)] * CUT);
    y += MARGIN;
    parts.push(`<text class="title" x="${MARGIN}" y="${y - 4}">${escaped(title)}</text>`);
    for (const standing of standings) {
      y += LINE;
      parts.push(bar(standing, scale, y));
    }
    y += MARGIN + 4;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" viewBox="0 0 ${WIDTH} ${y}" role="img">
<title>Time for one operation. Shorter is faster.</title>
<style>${STYLE}
</style>
<rect class="paper" x="0.5" y="0.5" width="${WIDTH - 1}" height="${y - 1}" rx="8"/>
${parts.join('\n')}
</svg>
`;
}
