// The card's pictures: the ground and the ceilings through the turbine, and the radio path to it.

import * as layout from './layout.js';
import { byId, changed, element, latest, on, onChange, pause, whenNew } from './page.js';
import { call } from './service.js';
import * as settings from './settings.js';
import { ask, cardOf, presentRound } from './verdicts.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [410, 170, 44, 402, 8, 136];
const COLOURS = ['#d55e00', '#0072b2', '#009e73', '#cc79a7'];
const DASHES = ['', '7 3', '2 3', '9 3 2 3'];

function shape(tag, attributes, text = '') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  return Object.assign(made, { textContent: text });
}

function ticks(from, to) {
  const power = 10 ** Math.floor(Math.log10((to - from) / 5));
  const step = power * [1, 2, 5, 10].find((factor) => (to - from) / (power * factor) <= 5);
  return Array.from({ length: 6 }, (_, i) => Number(((Math.ceil(from / step) + i) * step).toPrecision(6))).filter((tick) => tick <= to);
}

/** The stretches over which the values are known, each as its points. */
function runs(distancesM, elevationsM) {
  const found = [[]];
  elevationsM.forEach((elevationM, i) => (elevationM === '' ? found.push([]) : found.at(-1).push([distancesM[i], elevationM])));
  return found.filter((run) => run.length > 0);
}

function chart(profile) {
  const { distances_m: distancesM, ground_m: groundM, ceilings } = profile;
  const known = [...groundM, ...ceilings.flatMap((ceiling) => ceiling.elevations_m), profile.tip_m].filter(Number.isFinite);
  const lowM = Math.min(...known);
  // A ceiling far above the tip would flatten all else.
  const nearM = Math.max(...groundM.filter(Number.isFinite), profile.tip_m);
  const highM = Math.min(Math.max(...known), nearM + 1.5 * (nearM - lowM));
  const [fromM, toM] = [lowM - 0.06 * (highM - lowM), highM + 0.08 * (highM - lowM)];
  const x = (distanceM) => LEFT + ((RIGHT - LEFT) * (distanceM - distancesM[0])) / (distancesM.at(-1) - distancesM[0]);
  const y = (elevationM) => BOTTOM - ((BOTTOM - TOP) * (elevationM - fromM)) / (toM - fromM);
  const through = (run) => `M${run.map(([distanceM, elevationM]) => `${x(distanceM).toFixed(1)} ${y(elevationM).toFixed(1)}`).join('L')}`;
  const svg = shape('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': 'The ground and the ceilings along a line through this turbine' });
  const [towerX, tipY] = [x(profile.distance_m), y(profile.tip_m)];
  svg.append(
    ...ticks(fromM, toM).flatMap((tick) => [
      shape('path', { d: `M${LEFT} ${y(tick)}H${RIGHT}`, stroke: '#ddd' }),
      shape('text', { x: LEFT - 4, y: y(tick) + 4, 'text-anchor': 'end' }, tick),
    ]),
    ...ticks(distancesM[0] / 1000, distancesM.at(-1) / 1000).map((tick) => shape('text', { x: x(1000 * tick), y: BOTTOM + 14, 'text-anchor': 'middle' }, tick)),
    ...runs(distancesM, groundM).map((run) => shape('path', { d: `${through(run)}V${BOTTOM}H${x(run[0][0])}Z`, fill: '#b5a88f' })),
    ...ceilings.map((ceiling, i) => shape('path', {
      class: 'ceiling', d: runs(distancesM, ceiling.elevations_m).map(through).join(''), fill: 'none', stroke: COLOURS[i], 'stroke-width': 2, 'stroke-dasharray': DASHES[i],
    })),
    shape('path', { class: 'tower', d: `M${towerX} ${y(profile.foot_m)}V${tipY}m-4 0h8`, stroke: '#111', 'stroke-width': 2, fill: 'none' }),
    shape('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 4, 'text-anchor': 'middle' }, `km ${profile.from ? `from ${profile.from}` : 'from west to east'}; heights in m above the sea`),
  );
  return svg;
}

function caption({ ceilings, ground_m: groundM }) {
  const lines = ceilings.map((ceiling, i) => {
    const sample = shape('svg', { width: 24, height: 8 });
    sample.append(shape('path', { d: 'M0 4H24', stroke: COLOURS[i], 'stroke-width': 2, 'stroke-dasharray': DASHES[i] }));
    const line = element('div', ` Ceiling of ${ceiling.rule_name}${ceiling.facility_kind === 'height' ? '' : ` at ${ceiling.facility}`}`);
    line.prepend(sample);
    return line;
  });
  const made = element('figcaption');
  made.append(...lines, `The black post is the turbine, to its tip.${groundM.includes('') ? ' Gaps in the ground are unknown.' : ''}`);
  return made;
}

/** The old picture goes at once, since it shows a tip under its ceiling. */
function showProfile(row, round) {
  byId('profile').replaceChildren();
  latest('profile', '', async (signal) => {
    if (!row) return;
    await pause(signal);
    try {
      const { json } = await ask('map/profile', round, [row], signal);
      byId('profile').replaceChildren(chart(json), caption(json));
    } catch (error) {
      if (!signal.aborted) byId('profile').textContent = `No profile: ${error.message}`;
    }
  });
}

function showRadioPath(row) {
  const [image, note] = ['img', 'p'].map((tag) => byId('radio').querySelector(tag));
  image.hidden = true;
  note.textContent = '';
  latest('radio', '', async (signal) => {
    if (!row) return;
    await pause(signal);
    const path = { ...settings.beacon(), to: `${row.lat},${row.lon}`, 'target-height': `${cardOf(row).height_m}m`, format: 'svg' };
    try {
      const { blob } = await call('los', { ...path, range: '' }, { signal });
      URL.revokeObjectURL(image.src);
      Object.assign(image, { src: URL.createObjectURL(blob), hidden: false });
    } catch (error) {
      if (!signal.aborted) note.textContent = error.message;
    }
  });
}

export function startProfile() {
  const [profile, radioPath] = [showProfile, showRadioPath].map(whenNew);
  on('radio', 'toggle', changed);
  onChange(() => {
    const row = layout.selected();
    const card = row && cardOf(row);
    const drawn = card?.height_m != null && card.ground_m != null ? row : null;
    byId('radio').hidden = !drawn || !settings.hasBeacon();
    profile(drawn, presentRound());
    radioPath(byId('radio').open && settings.hasBeacon() ? drawn : null, presentRound());
  });
}
