package navshed.internal.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Beacon;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;

/**
 * A rule's ceiling round one antenna, in one reading of its site and of the sea.
 *
 * @param terrain the antenna's own
 * @param sea present in the reading where ground under 0 m is water
 */
record BeaconReading(Ceiling ceiling, PlacedTerrain terrain, Optional<SeaCeiling> sea) {
    private static final int SIDE = CellRows.SIDE;

    /** On land, and then over water if some ground may be that. */
    static List<BeaconReading> all(BeaconRule rule, Beacon beacon, PlacedTerrain terrain, Sweep sweep) {
        Function<Beacon, Ceiling> ceilingOf =
                one -> rule.ceilings(List.of(one), terrain, sweep).getFirst();
        BeaconReading dry = new BeaconReading(ceilingOf.apply(beacon), terrain, Optional.empty());
        return terrain.sea()
                .map(sea -> SeaCeiling.of(dry.ceiling, beacon, ceilingOf, sea))
                .map(wet -> List.of(dry, new BeaconReading(wet.afloat(), terrain, Optional.of(wet))))
                .orElse(List.of(dry));
    }

    /** As {@link CellLimit#leastM}. */
    double leastM(Tile tile) {
        Footprint footprint = tile.footprintIn(terrain.plane().site()::offsetTo);
        if (footprint.nearM() > terrain.rangeM()) {
            return Ceiling.UNLIMITED;
        }
        return ceiling instanceof SurfaceCeiling closed
                ? closed.bounds(footprint).lowM() - Math.max(0, tile.relief().maxM())
                : 0;
    }

    Rows rows(Tile tile) {
        return new Rows(tile);
    }

    /** Reads it on a tile, for one thread. */
    final class Rows {
        private final Tile tile;
        private final CellRows own = new CellRows(terrain);
        private final RowCeiling quickly;
        private final AreaCeiling singly;
        private final Optional<Cells> shift;
        private final float[] ceilingM = new float[SIDE];

        private Rows(Tile tile) {
            this.tile = tile;
            this.quickly = ceiling.overRows(terrain, tile.thresholds);
            this.singly = ceiling.overArea(tile.thresholds);
            this.shift =
                    tile.terrain.primary().lattice().shiftTo(terrain.primary().lattice());
        }

        /** Whether it may give the tile other heights than the antenna's first reading. */
        boolean mayDiffer() {
            return sea.isEmpty()
                    || sea.get().moves()
                    || ceiling.isBeaconShadow()
                    || tile.relief().minM() < 0;
        }

        /** A shadow has whole rows only on the lattice that it was swept on. */
        void fill(CellBounds into) {
            Function<LatLon, Xy> plane = terrain.plane().site()::offsetTo;
            boolean inRows = !ceiling.isBeaconShadow() || shift.isPresent();
            if (ceiling.isBeaconShadow() && shift.isPresent()) {
                Cells cells =
                        tile.cells().shifted(shift.get().col0(), shift.get().row0());
                own.load(cells, Footprint.of(terrain, cells.box()));
            } else {
                own.loadPlaces(tile.cells(), tile.footprintIn(plane), tile.mapTo(plane));
            }
            if (inRows) {
                quickly.start(own);
            }
            Arrays.fill(into.surface, (short) 0);
            for (int row = 0; row < tile.cells().height(); row++) {
                own.moveTo(row);
                if (inRows) {
                    quickly.read(own, ceilingM);
                } else {
                    Arrays.fill(ceilingM, Float.NaN);
                }
                takeRow(row * SIDE, inRows && quickly.someBlind(), into);
            }
        }

        @InnerLoop
        private void takeRow(int start, boolean someBlind, CellBounds into) {
            float[] groundM = tile.rows.allGroundM();
            float[] distanceM = own.distanceM();
            float rangeM = (float) terrain.rangeM();
            boolean bySight = ceiling.isBeaconShadow();
            boolean flooded = sea.isPresent();
            for (int col = 0, width = own.width(); col < width; col++) {
                float terrainM = groundM[start + col];
                float elevationM =
                        distanceM[col] > rangeM || Float.isNaN(terrainM) ? Float.POSITIVE_INFINITY : ceilingM[col];
                boolean blind = someBlind && quickly.isBlind(own, col);
                if (Float.isNaN(elevationM)) {
                    elevationM = (float) singly.elevationM(spot(col), terrainM);
                    blind = singly.lastWasBlind();
                }
                if (flooded && bySight) {
                    elevationM = (float) sea.get().elevationM(elevationM, own.spot(col));
                }
                float headroomM =
                        elevationM == Ceiling.NO_BUILDING ? 0 : elevationM - (flooded && terrainM < 0 ? 0 : terrainM);
                headroomM = bySight && headroomM < 0 ? 0 : headroomM;
                into.passesM[start + col] = headroomM;
                into.failsM[start + col] = blind ? Float.POSITIVE_INFINITY : headroomM;
            }
        }

        private Spot spot(int col) {
            Spot spot = own.spot(col);
            if (shift.isEmpty() && ceiling.isBeaconShadow()) {
                Xy cell = terrain.primary().planeToCell().apply(spot.eastM(), spot.northM());
                spot.moveTo(cell.x(), cell.y(), spot.eastM(), spot.northM());
            }
            return spot;
        }
    }
}
