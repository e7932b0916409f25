// The nearest places at which failing turbines pass, as the service finds them. A move is kept for the very row and
// settings that it was found for, and a turbine that makes one is judged again like any other.

import { movedTo } from './edits.js';
import * as layout from './layout.js';
import { byId, changed, latest, on, onChange, setText, whenNew } from './page.js';
import * as settings from './settings.js';
import { ask, cardOf, judgedHeightM, presentRound } from './verdicts.js';
import { count, distanceText, sentence } from './words.js';

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];
const UNCHECKED = 'Spacing, water, roads and houses are not checked.';

/** A county's moves in one call would outlast the service's patience. */
const ROWS_A_CALL = 30;

/** By row, under the present settings. */
let found = new WeakMap();
let version = 0;
let search = null;

const fails = (row) => cardOf(row).verdict === 'fail';
const moveOf = (row) => (row && fails(row) ? found.get(row) : undefined);
const canMove = (row) => moveOf(row)?.status === 'moved';

/** Turbines of one size share their search, so they are asked for together. */
function find(rows) {
  const [into, round] = [found, presentRound()];
  const reach = { 'max-move': settings.value('max-move') };
  const bySize = rows.toSorted((one, other) => one.height_m - other.height_m || one.rotor_m - other.rotor_m);
  latest('moves', `Finding ${rows.length === 1 ? 'a move' : 'moves'}…`, async (signal) => {
    search = signal;
    changed();
    try {
      for (let first = 0; first < rows.length; first += ROWS_A_CALL) {
        const { json, worded, rowAt } = await ask('map/moves', round, bySize.slice(first, first + ROWS_A_CALL), signal, reach);
        json.moves.forEach((move) => into.set(rowAt(move.line), { ...move, note: worded(move.note) }));
        version++;
        changed();
      }
    } finally {
      if (search === signal) search = null;
      changed();
    }
  });
}

const stop = () => latest('moves', '', () => {});

function make(rows) {
  const moved = rows.map((row) => movedTo(row, { lat: moveOf(row).lat, lng: moveOf(row).lon }, judgedHeightM(row)));
  layout.replace(`moving ${rows.length === 1 ? rows[0].id : count(rows.length, 'turbine')}`, moved);
}

function moveText(move) {
  if (move.status === 'too-tall') return 'No move helps: it breaks a limit that holds everywhere. Lower it, or accept that limit.';
  if (move.status !== 'moved') return sentence(move.note);
  return `It passes ${distanceText(move.moved_m)} to the ${COMPASS[Math.round(move.azimuth_deg / 45) % 8]}. ${UNCHECKED}`;
}

function summary(searched, movable) {
  if (searched.length === 0) return '';
  const tooTall = searched.filter((row) => moveOf(row).status === 'too-tall').length;
  return [
    `Of ${searched.length} tried, ${movable.length} can move to a passing place within ${settings.value('max-move') || '20km'}.`,
    tooTall > 0 && `No move helps ${tooTall} unless a limit that holds everywhere is accepted.`,
    movable.length > 0 && UNCHECKED,
  ].filter(Boolean).join(' ');
}

export function startMoves(map) {
  const lines = L.layerGroup().addTo(map);
  const forget = whenNew(() => {
    found = new WeakMap();
    stop();
  });
  const draw = whenNew(() => {
    lines.clearLayers();
    for (const row of layout.rows().filter(canMove)) {
      const to = [moveOf(row).lat, moveOf(row).lon];
      const style = { pane: 'moves', color: '#111', weight: 2, interactive: false };
      lines.addLayer(L.polyline([[row.lat, row.lon], to], { ...style, dashArray: '4 4' }));
      lines.addLayer(L.circleMarker(to, { ...style, radius: 5, fillColor: '#fff', fillOpacity: 1 }));
    }
  });
  map.createPane('moves').style.zIndex = 450;
  onChange(() => {
    forget(presentRound(), settings.value('max-move'));
    const row = layout.selected();
    const searched = layout.rows().filter(moveOf);
    const movable = searched.filter(canMove);
    draw(version, movable.map(({ key }) => key).join());
    byId('moves').hidden = layout.rows().length === 0;
    byId('find-moves').disabled = !search && !layout.rows().some(fails);
    setText(byId('find-moves'), search ? 'Stop looking' : 'Find moves for all that fail');
    byId('make-moves').hidden = movable.length === 0;
    setText(byId('make-moves'), `Make ${count(movable.length, 'move')}`);
    setText(byId('moves-note'), summary(searched, movable));
    byId('find-move').disabled = !row || !fails(row);
    byId('make-move').hidden = !canMove(row);
    setText(byId('turbine-move').firstChild, moveOf(row) ? moveText(moveOf(row)) : '');
  });
  on('find-moves', 'click', () => (search ? stop() : find(layout.rows().filter((row) => fails(row) && !moveOf(row)))));
  on('find-move', 'click', () => find([layout.selected()]));
  on('make-moves', 'click', () => {
    make(layout.rows().filter(canMove));
    byId('undo').focus();
  });
  on('make-move', 'click', () => {
    make([layout.selected()]);
    byId('steer').focus();
  });
}
