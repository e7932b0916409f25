// What an edit does to the rest of a turbine's row. Each gives a new row.

const tidy = (number, places) => Number(number.toFixed(places));

/** A hub that would not be above the ground is dropped. */
const hubAt = (heightM) => (heightM > 0 ? tidy(heightM, 6) : null);

/**
 * A turbine keeps its height, and stands on the terrain. If its tip kept its elevation, it would shrink on higher ground.
 * One that is given by that alone takes judgedHeightM, and keeps the elevation if it was never judged.
 */
export function movedTo(row, { lat, lng }, judgedHeightM) {
  const heightM = row.height_m ?? judgedHeightM ?? null;
  return { ...row, lat: tidy(lat, 7), lon: tidy(lng, 7), height_m: heightM, tip_elevation_m: heightM === null ? row.tip_elevation_m : null };
}

/**
 * The hub goes up or down with the tip, and so does a listed top, since its listed ground still counts. A row that could
 * not be trusted is mended by a height that the user vouches for.
 */
export function withHeight(row, heightM, judgedHeightM) {
  const riseM = heightM - (row.height_m ?? judgedHeightM ?? NaN);
  return {
    ...row,
    height_m: heightM,
    tip_elevation_m: row.tip_elevation_m == null || row.height_m == null ? null : tidy(row.tip_elevation_m + riseM, 6),
    hub_height_m: row.hub_height_m == null ? null : hubAt(row.hub_height_m + riseM),
    fault: null,
  };
}

/** The tip stays, so the hub gives way. Null leaves the rotor to be assumed. */
export function withRotor(row, rotorM, judgedHeightM) {
  const heightM = row.height_m ?? judgedHeightM ?? NaN;
  const moves = row.hub_height_m != null && rotorM !== null;
  return { ...row, rotor_m: rotorM, hub_height_m: moves ? hubAt(heightM - rotorM / 2) : row.hub_height_m };
}
