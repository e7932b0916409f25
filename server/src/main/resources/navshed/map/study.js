// Writes what is on screen as a study file. What would keep it from running is refused here, by the name of its field.

import { fieldOf, labelOf } from './field-names.js';
import * as layout from './layout.js';
import { digits } from './lengths.js';
import { callForJson } from './service.js';
import * as settings from './settings.js';
import { cardOf, whole } from './verdicts.js';

const { value } = settings;

/** JSON's strings and lists are TOML's too, but for one control character. Blank values are left out. */
function keys(values) {
  const written = (given) => JSON.stringify(given, (_, one) => (typeof one === 'string' ? one.toWellFormed().replace(/[\x7f\u00a0\u201c\u201d\u201e]/g, (letter) => (letter < '\u201c' ? ' ' : "'")) : one));
  return Object.entries(values).filter(([, given]) => given.length > 0).map(([key, given]) => `${key} = ${written(given)}\n`).join('');
}

function need(name, why) {
  const field = fieldOf('settings', name);
  if (!value(name)) throw Object.assign(new Error(`A study needs “${labelOf(field)}”. ${why}`), { field });
}

const keyOf = ({ line }) => line.split(' ')[0];

function aboutBeacon(terrain, heights) {
  need('antenna-height', 'Type it, as in 14m.');
  const rules = settings.rules().map((rule) => rule.toLowerCase());
  const used = terrain.study_facilities.filter((list) => list.rules.some((rule) => rules.includes(rule)) || (keyOf(list) === 'minima' && rules.includes('terps:approach')));
  return {
    top: { title: `Turbines around ${value('navaid') || value('site')}`, range: value('range') },
    tables: `\n[beacon]\n${keys(settings.place())}${value('navaid') ? `navaids = ${terrain.study_navaids}\n` : ''}`
      + keys({ antenna_height: value('antenna-height'), elevation: value('site-elevation'), declination: value('declination'), frequency: value('frequency') })
      + (used.length > 0 ? `\n[facilities]\n${used.map(({ line }) => line).join('')}` : '')
      + `\n[rules]\n${keys({ apply: settings.rules(), accept: settings.accepted(), heights })}`,
  };
}

async function aboutLease(terrain, heights, signal) {
  need('area', 'Press “Use this view”.');
  need('obstacle-height', 'Type it, as in 150m.');
  // The study's own job, which refuses an area or a rotor that will not do.
  await callForJson('map/land', settings.limiting(), { signal });
  return {
    top: { title: layout.source().name ? `The site of ${layout.source().name}` : `The land within ${value('area')}` },
    tables: `\n[lease]\n${keys({ area: value('area'), rotor_diameter: value('rotor-diameter') })}`
      + `\n[facilities]\n${terrain.study_navaids ? `navaids = ${terrain.study_navaids}\n` : ''}${terrain.study_facilities.map(({ line }) => line).join('')}`
      + `\n[rules]\n${keys({ jurisdiction: value('jurisdiction'), accept: settings.accepted(), heights })}`,
  };
}

/** Gives its text. A layout's name is empty if there is none. */
export async function studyToml(terrain, layoutName, signal) {
  if (layoutName && !whole().tallies) throw new Error('A study is saved once the layout has been judged.');
  if (layoutName && !settings.isAboutLists() && layout.rows().every((row) => !layout.isPlaced(row) || !cardOf(row).limits)) {
    throw new Error('A study needs a turbine in range of the beacon.');
  }
  const { json: typed } = await callForJson('map/typed', { 'obstacle-height': value('obstacle-height') }, { signal });
  const heights = (typed.heights_m ?? []).map((heightM) => `${digits(heightM)}m`);
  const { top, tables } = await (settings.isAboutLists() ? aboutLease : aboutBeacon)(terrain, heights, signal);
  const { note, warnings, leftOut } = layout.source();
  const notes = [note && `${note}${layout.isEdited() ? ' Edited on the live map.' : ''}`, leftOut && `Left out: ${leftOut}.`, ...warnings].filter(Boolean);
  return `# ${layoutName ? `Keep ${layoutName} beside this file, and run` : 'Run'}: navshed run study.toml -o results\nformat = 1\n`
    + keys({ ...top, notes }) + tables
    + `\n[terrain]\n${terrain.study_terrain}${keys({ below_sea: value('below-sea') })}`
    + (layoutName ? `\n[farm]\n${keys({ file: layoutName })}` : '');
}
