// What is drawn on the ground. Old shapes go at once, so that none is ever shown under settings that did not make it.

import { drawBuildable, drawLimits } from './land.js';
import { HATCH, showKey, swatchLine } from './legend.js';
import { byId, element, latest, on, onChange, showHint, showWarnings, whenNew } from './page.js';
import { callForJson } from './service.js';
import * as settings from './settings.js';
import { drawZones } from './zones.js';

/** Gives a function that shows the answer of a route, or with no route nothing, in place of what it showed before. */
function layer(map, topic, doing) {
  const group = L.layerGroup().addTo(map);
  let last = {};
  const show = whenNew((question, unused, draw) => {
    const [route, parameters] = JSON.parse(question);
    group.clearLayers();
    showKey(topic, []);
    latest(topic, route ? doing : '', async (signal) => {
      if (!route) return;
      if (last.question !== question) last = { question, ...await callForJson(route, parameters, { signal }) };
      // The key of an area says for itself what was not checked.
      showWarnings(topic, last.warnings.filter((text) => !last.json.said?.includes(text)));
      showKey(topic, draw(last.json, group));
    });
  });
  return (route, parameters, draw, variant) => show(JSON.stringify(route ? [route, parameters] : []), variant, draw);
}

/** The hatching behind the picture shows where that is unknown, as it does behind the same colours in the key. */
function drawHeights({ url, bounds, key }, group) {
  const className = `heights${settings.isAboutLists() ? '' : ' round'}`;
  L.imageOverlay(url, [bounds.slice(0, 2), bounds.slice(2)], { pane: 'tints', className }).addTo(group);
  const steps = key.map(({ name, colour }) => swatchLine(name, `linear-gradient(${colour}, ${colour}), ${HATCH}`, 'step tint'));
  const all = !settings.isAboutLists() && settings.accepted().length > 0 ? ', under accepted limits too' : '';
  return [element('li', `How tall one may build, to the tip${all}:`), ...steps];
}

/** Outlines the area, and adds what is to be said of it. */
function overArea(draw) {
  return (answer, group) => {
    const key = draw(answer, group);
    L.rectangle([answer.bounds.slice(0, 2), answer.bounds.slice(2)], { color: '#111', weight: 1, dashArray: '6 5', fill: false, interactive: false }).addTo(group);
    const unchecked = answer.not_checked.length > 0 ? ` Not checked: ${answer.not_checked.join('; ')}.` : '';
    // The page accepts the limits that hold everywhere by a button, and not by their codes.
    const findings = answer.findings.map((text) => text.replace(/: \S+@anywhere(, \S+@anywhere)*\./, '.'));
    return [...key, ...findings.map((text) => element('li', text, 'note')), element('li', `No ground is judged outside the dashed box.${unchecked}`, 'note')];
  };
}

function hint() {
  const shade = settings.isAboutLists() ? settings.value('shade') : 'zones';
  if (shade === 'none' || settings.lack()) return '';
  if (shade !== 'zones' && !settings.value('area')) return 'Open a layout, or zoom in on a site and press “Use this view”';
  return shade !== 'heights' && !settings.value('obstacle-height') ? 'Type a height in “For a tip of”' : '';
}

/** The listener hears the answer of zones, once it is drawn. */
export function startGround(map, onZones) {
  map.createPane('tints').style.zIndex = 300;
  const heights = layer(map, 'heights', 'Computing the allowed height…');
  const shapes = layer(map, 'shapes', 'Computing the zones…');
  const overLand = { heights: overArea(drawHeights), buildable: overArea(drawBuildable), limits: overArea(drawLimits) };
  const zones = (answer, group) => {
    onZones(answer);
    return drawZones(answer, group, !settings.showsHeadroom());
  };
  on('area-in-view', 'click', () => settings.enter({ area: settings.boxText(map.getBounds().pad(-0.03)) }));
  onChange(() => {
    const ready = !settings.lack();
    const hasTip = Boolean(settings.value('obstacle-height'));
    showHint('ground', hint());
    byId('map').classList.toggle('outdated', settings.isTyping(settings.GROUND_FIELDS));
    if (settings.isAboutLists()) {
      const shade = ready && settings.value('area') ? settings.value('shade') : 'none';
      heights(shade === 'heights' && 'map/heights', settings.limiting(), overLand.heights);
      shapes(['buildable', 'limits'].includes(shade) && hasTip && 'map/land', settings.limiting(), overLand[shade]);
    } else {
      heights(ready && hasTip && settings.showsHeadroom() && 'headroom', settings.zoning(), drawHeights);
      shapes(ready && hasTip && 'zones', settings.zoning(), zones, settings.showsHeadroom());
    }
  });
}
