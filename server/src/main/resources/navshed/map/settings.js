// The settings form, as the parameters of the service's jobs.

import { byId, changed, element, on } from './page.js';

const form = byId('settings');
const TEXTS = ['navaid', 'site', 'antenna-height', 'obstacle-height', 'other-rules', 'range', 'declination', 'frequency', 'below-sea',
  'site-elevation', 'against', 'jurisdiction', 'other-accepts', 'max-move', 'shade', 'rotor-diameter', 'area'];
const USUAL = { 'antenna-height': '10m', 'obstacle-height': '150m', rule: 'faa-6820.10', 'max-move': '5km' };

/** The service takes no more values of one parameter. */
const MOST_VALUES = 8;

/** What was last entered. Jobs run on this, and not on text that is still being typed. */
let entered = new FormData(form);

export const value = (name) => (entered.get(name) ?? '').trim();
export const isAboutLists = () => value('against') === 'lists';
export const hasBeacon = () => !isAboutLists() && Boolean(value('navaid') || value('site'));
export const showsHeadroom = () => entered.has('headroom');

const listed = (name, other, separator) => [...new Set([...entered.getAll(name), ...value(other).split(separator)].map((text) => text.trim()))].filter(Boolean);
export const rules = () => listed('rule', 'other-rules', /\s+/);
export const accepted = () => listed('accept', 'other-accepts', ';');
const values = (...names) => Object.fromEntries(names.map((name) => [name, value(name)]));

/** Whether one of these fields holds text that has not been entered yet. */
export const isTyping = (names) => names.some((name) => form.elements[name].value.trim() !== value(name));
export const JUDGING_FIELDS = ['site', 'antenna-height', 'other-rules', 'other-accepts', 'range', 'declination', 'frequency', 'site-elevation'];
export const GROUND_FIELDS = [...JUDGING_FIELDS, 'obstacle-height', 'rotor-diameter', 'area'];

/** Why nothing can be judged yet, as what to do about it. Empty if it can. */
export function lack() {
  if (accepted().length > MOST_VALUES) return `Accept at most ${MOST_VALUES} things`;
  if (isAboutLists()) return '';
  if (!hasBeacon()) return 'Click the map to place the beacon';
  if (rules().length > MOST_VALUES) return `Choose at most ${MOST_VALUES} rules, or judge against every facility`;
  return rules().length === 0 ? 'Choose a rule' : '';
}

export const place = () => values(value('navaid') ? 'navaid' : 'site');
export const beacon = () => ({ ...place(), ...values('antenna-height', 'range', 'declination', 'frequency', 'site-elevation', 'below-sea') });
export const judging = () => ({ ...(isAboutLists() ? values('jurisdiction', 'below-sea') : { ...beacon(), rule: rules() }), accept: accepted() });
export const zoning = () => ({ ...beacon(), rule: rules(), ...values('obstacle-height') });
export const limiting = () => ({ ...judging(), ...values('area', 'obstacle-height', 'rotor-diameter') });

/** Sets some fields, and takes the whole form as entered. */
export function enter(texts = {}) {
  Object.entries(texts).forEach(([name, text]) => { form.elements[name].value = text; });
  entered = new FormData(form);
  form.dataset.against = value('against');
  changed();
}

/** Adds something to what is accepted also, or takes it out again. */
export function setAccepted(what, isAccepted) {
  const others = value('other-accepts').split(';').map((text) => text.trim()).filter((text) => text && text !== what);
  tick('accept', entered.getAll('accept').filter((text) => text !== what));
  enter({ 'other-accepts': [...others, ...(isAccepted ? [what] : [])].join('; ') });
}

/** As the service takes a box, and never smaller than these bounds. */
export function boxText(bounds) {
  const wrapped = (lonDeg) => L.Util.wrapNum(lonDeg, [-180, 180], true);
  const [west, east] = bounds.getEast() - bounds.getWest() < 359 ? [bounds.getWest(), bounds.getEast()].map(wrapped) : [-180, 180];
  return [Math.max(-89, bounds.getSouth()), west, Math.min(89, bounds.getNorth()), east]
    .map((edge, i) => (i < 2 ? Math.floor : Math.ceil)(edge * 1e4) / 1e4).join();
}

export function toLink() {
  const link = new URLSearchParams(TEXTS.map((name) => [name, value(name)]).filter(([, text]) => text));
  ['rule', 'accept', 'headroom'].forEach((name) => entered.getAll(name).forEach((text) => link.append(name, text)));
  return link;
}

/** Ticks the boxes of a name, and gives the values that have no box. */
function tick(name, wanted) {
  const boxes = [...form.querySelectorAll(`[name=${name}]`)];
  boxes.forEach((box) => { box.checked = wanted.includes(box.value); });
  return wanted.filter((text) => !boxes.some((box) => box.value === text));
}

/** Offers what the service has. */
function offer(terrain) {
  for (const navaid of terrain.navaids.toSorted((one, other) => one.name.localeCompare(other.name))) {
    form.elements.navaid.add(new Option(navaid.name, navaid.key));
  }
  byId('navaid-label').hidden = terrain.navaids.length === 0;
  for (const { rule, rule_name: name } of terrain.facility_rules) {
    const label = element('label', ` ${name}`);
    label.prepend(Object.assign(element('input'), { type: 'checkbox', name: 'rule', value: rule }));
    byId('facility-rules').append(label);
  }
  byId('facility-rules').hidden = terrain.facility_rules.length === 0;
  if (!terrain.facility_rules.some(({ rule }) => rule === 'part77:notice')) byId('accepts').querySelectorAll('input').forEach((box) => box.parentNode.remove());
  if (terrain.below_sea) form.elements['below-sea'].remove(0);
}

/** Fills the form from a link, or with the usual values if that is empty. */
export function start(terrain, given) {
  const link = given.size > 0 ? given : new URLSearchParams(USUAL);
  const texts = Object.fromEntries(TEXTS.map((name) => [name, link.get(name) ?? '']));
  const hasLists = Boolean(terrain.study_navaids) || terrain.study_facilities.length > 0;
  const wantsLists = texts.against ? texts.against === 'lists' : !texts.site && !texts.navaid;
  offer(terrain);
  byId('against').hidden = !hasLists;
  if (texts.navaid && !terrain.navaids.some(({ key }) => key === texts.navaid)) form.elements.navaid.add(new Option(texts.navaid, texts.navaid));
  form.elements.headroom.checked = link.has('headroom');
  on('settings', 'submit', (event) => event.preventDefault());
  on('settings', 'input', changed);
  on('settings', 'change', ({ target }) => enter({ site: { navaid: '' }, navaid: { site: '' } }[target.name]));
  enter({
    ...texts,
    against: hasLists && wantsLists ? 'lists' : 'beacon',
    shade: texts.shade || 'heights',
    'below-sea': texts['below-sea'] || terrain.below_sea,
    'other-rules': [texts['other-rules'], ...tick('rule', link.getAll('rule'))].filter(Boolean).join(' '),
    'other-accepts': [texts['other-accepts'], ...tick('accept', link.getAll('accept'))].filter(Boolean).join('; '),
  });
  byId('facility-rules').open = Boolean(byId('facility-rules').querySelector(':checked'));
}
