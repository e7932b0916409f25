// Reads a turbine's size as it is typed. What could mean two things is refused.

const TALLEST_M = 1000;
const LENGTH = /^(\d+)(?:([.,])(\d+))?\s*(?:(m|met(?:re|er)s?)|(ft|feet|foot|['’′]))?$/i;

/** In metres, which a number with no unit is taken to be. */
export function parseLengthM(text) {
  const [, whole, mark, fraction = '0', , feet] = text.trim().match(LENGTH) ?? [];
  if (!whole) throw new Error(`“${text}” is not a length. Write one as in 150m, 140.5m or 492ft.`);
  if (fraction.length === 3 && (mark === ',' || whole.length === 1)) {
    throw new Error(`“${text}” could mean ${whole}${fraction}, or a little over ${whole}. Write it with no mark, or with two decimals.`);
  }
  const number = Number(`${whole}.${fraction}`);
  const metres = Number((feet ? number * 0.3048 : number).toFixed(6));
  if (metres <= 0 || metres > TALLEST_M) throw new Error(`“${text}” is not from 0 to ${TALLEST_M} m. Check its unit.`);
  return metres;
}

/** Text that reads back as the same length. Three decimals get a fourth, since they could be thousands. */
export const digits = (number) => number.toFixed(7).replace(/\.?0+$/, '').replace(/\.\d{3}$/, '$&0');

export const sizeText = (metres) => `${Number(metres.toFixed(2))} m (${Number((metres / 0.3048).toFixed(1))} ft)`;
