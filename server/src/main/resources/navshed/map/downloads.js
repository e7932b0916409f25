// The files and the link that the page hands out.

import { layoutCsv } from './layout-csv.js';
import * as layout from './layout.js';
import { address } from './link.js';
import { byId, latest, on, onChange, whenNew } from './page.js';
import { call } from './service.js';
import * as settings from './settings.js';
import { studyToml } from './study.js';

function save(name, content) {
  const link = Object.assign(document.createElement('a'), { download: name, href: URL.createObjectURL(new Blob([content])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Its name depends on its content, so that a study never picks up an earlier download, or the user's own file. */
function layoutFile() {
  const text = layoutCsv(layout.rows(), { whole: true });
  const hash = [...text].reduce((sum, letter) => Math.imul(sum ^ letter.codePointAt(0), 0x01000193) >>> 0, 0x811c9dc5);
  return { name: `turbines-${hash.toString(16).padStart(8, '0')}.csv`, text };
}

const linkCaveat = () => (layout.source().linked && layout.source().name ? `A link carries none of the other columns of ${layout.source().name}.` : '');

/** The work gives the names of the files that it saved, and then anything else that is to be said. */
function saving(what, work) {
  return () => latest('saving', `Making ${what}…`, async (signal) => {
    byId('saved').textContent = '';
    const [names, ...caveats] = await work(signal);
    byId('saved').textContent = [`Saved ${names}.`, ...caveats].join(' ').trim();
  });
}

async function fetchAndSave(name, route, parameters, options) {
  save(name, (await call(route, parameters, { ...options, toSave: true })).blob);
  return [name];
}

function saveZones(signal) {
  return settings.isAboutLists()
    ? fetchAndSave('limits.geojson', 'limits', settings.limiting(), { signal })
    : fetchAndSave('zones.geojson', 'zones', settings.zoning(), { signal });
}

function saveVerdicts(signal) {
  const route = settings.isAboutLists() ? 'screen' : 'assess';
  return fetchAndSave('turbines.geojson', route, { ...settings.judging(), format: 'geojson' }, { body: layoutCsv(layout.rows()), signal });
}

function saveLayout() {
  const { name, text } = layoutFile();
  save(name, text);
  return [name, linkCaveat()];
}

async function saveStudy(terrain, signal) {
  const turbines = layout.rows().length > 0 ? layoutFile() : null;
  const text = await studyToml(terrain, turbines?.name ?? '', signal);
  save('study.toml', text);
  if (!turbines) return ['study.toml'];
  save(turbines.name, turbines.text);
  return [`study.toml and ${turbines.name}. Keep them in one folder`, linkCaveat()];
}

async function share(map) {
  const link = Object.assign(byId('link'), { value: address(map), hidden: false });
  link.select();
  // A page may write to the clipboard only on loopback or over HTTPS. Elsewhere the link is left selected.
  await navigator.clipboard?.writeText(link.value).then(() => { byId('share').textContent = 'Copied'; }, () => {});
}

export function startDownloads(map, terrain) {
  const forget = whenNew(() => {
    byId('link').hidden = true;
    byId('share').textContent = 'Copy a link';
    byId('saved').textContent = '';
    // A file that is still being made would be of what is no longer on screen.
    latest('saving', '', () => {});
  });
  on('get-zones', 'click', saving('the zones', saveZones));
  on('get-verdicts', 'click', saving('the verdicts', saveVerdicts));
  on('get-layout', 'click', saving('the layout', saveLayout));
  on('get-study', 'click', saving('the study', (signal) => saveStudy(terrain, signal)));
  on('share', 'click', () => share(map));
  onChange(() => {
    const ready = !settings.lack();
    const hasRows = layout.rows().length > 0;
    byId('get-zones').disabled = !ready || !settings.value(settings.isAboutLists() ? 'area' : 'obstacle-height');
    byId('get-layout').disabled = !hasRows;
    byId('get-verdicts').disabled = !(ready && hasRows);
    byId('get-study').disabled = !(ready && (hasRows || settings.isAboutLists()));
    forget(layout.rows(), String(settings.toLink()));
  });
}
