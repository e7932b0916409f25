// What is drawn on the ground. Old shapes go at once, so that none is ever shown under settings that did not make it.

import { drawBuildable, drawLimits } from './land.js';
import { HATCH, showKey, swatchLine } from './legend.js';
import { byId, element, latest, on, onChange, showWarnings, whenNew } from './page.js';
import { callForJson } from './service.js';
import * as settings from './settings.js';
import { drawZones } from './zones.js';

/** The relief shows through this much of the allowed height. */
const HEIGHTS_OPACITY = 0.75;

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
      // The layout's own summary says what was not checked, and so does the key of an area.
      showWarnings(topic, last.warnings.filter((text) => !last.json.said?.includes(text)));
      showKey(topic, draw(last.json, group));
    });
  });
  return (route, parameters, draw, variant) => show(JSON.stringify(route ? [route, parameters] : []), variant, draw);
}

/** The hatching behind the picture shows where that is unknown, as it does behind the same colours in the key. */
function drawHeights({ url, bounds, key }, group) {
  const className = `heights${settings.isAboutLists() ? '' : ' round'}`;
  L.imageOverlay(url, [bounds.slice(0, 2), bounds.slice(2)], { pane: 'heights', className, opacity: HEIGHTS_OPACITY }).addTo(group);
  const steps = key.map(({ name, colour }) => swatchLine(name, `linear-gradient(${colour}, ${colour}), ${HATCH}`, 'step'));
  steps.forEach((step) => { step.firstChild.style.opacity = HEIGHTS_OPACITY; });
  return [element('li', 'How tall one may build, to the tip:'), ...steps];
}

/** Outlines the area, and adds what is to be said of it. */
function overArea(draw) {
  return (answer, group) => {
    const key = draw(answer, group);
    L.rectangle([answer.bounds.slice(0, 2), answer.bounds.slice(2)], { color: '#111', weight: 1, dashArray: '6 5', fill: false, interactive: false }).addTo(group);
    const unchecked = answer.not_checked.length > 0 ? ` Not checked: ${answer.not_checked.join('; ')}.` : '';
    return [...key, ...answer.findings.map((text) => element('li', text, 'note')), element('li', `No ground is judged outside the dashed box.${unchecked}`, 'note')];
  };
}

/** The listener hears the answer of zones, once it is drawn. */
export function startGround(map, onZones) {
  map.createPane('heights').style.zIndex = 300;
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
    byId('map').classList.toggle('outdated', settings.isTyping(settings.GROUND_FIELDS));
    if (settings.isAboutLists()) {
      const shade = ready && settings.value('area') ? settings.value('shade') : 'none';
      heights(shade === 'heights' && 'map/heights', settings.limiting(), overLand.heights);
      shapes(['buildable', 'limits'].includes(shade) && hasTip && 'map/land', settings.limiting(), overLand[shade]);
    } else {
      heights(ready && settings.showsHeadroom() && 'headroom', settings.zoning(), drawHeights);
      shapes(ready && 'zones', settings.zoning(), zones, settings.showsHeadroom());
    }
  });
}
