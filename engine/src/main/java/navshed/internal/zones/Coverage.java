package navshed.internal.zones;

import navshed.internal.geo.Shapes;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Walls;
import navshed.internal.terrain.ResultRaster;
import org.locationtech.jts.geom.MultiPolygon;

/** Where an aircraft sees the beacon. */
public final class Coverage {
    /**
     * The airspace at one altitude.
     *
     * @param blind where known ground does not hide the aircraft, but unknown ground under its path might
     * @param seaDoubt where it is in view in just one of the two readings of ground under 0 m
     * @param rangeLimited whether the end of the range cuts the coverage off
     */
    public record Level(
            double altitudeM,
            MultiPolygon shape,
            MultiPolygon blind,
            MultiPolygon seaDoubt,
            double radiusMinM,
            double radiusMaxM,
            boolean rangeLimited) {

        /** Where the aircraft may be in view, but is not surely so. */
        public MultiPolygon unknown() {
            return Shapes.union(List.of(blind, seaDoubt));
        }
    }

    private final PlacedTerrain terrain;
    private final Workers workers;
    private final ShadowCeiling shadow;
    private final Ceilings readings;

    public Coverage(Beacon beacon, ShadowCeiling shadow, Sweep sweep) {
        this.terrain = shadow.placedTerrain();
        this.workers = sweep.workers();
        this.shadow = shadow;
        this.readings = Ceilings.ofShadow(shadow, beacon, sweep);
    }

    /** Whether any ray in range crosses unknown ground. */
    public boolean crossesUnknownGround() {
        return shadow.with(Walls.NONE).hasBlindPlaces();
    }

    /** The coverage at an altitude above mean sea level. */
    public Level at(double altitudeM) {
        NodeGrid grid = NodeGrid.forOutlines(terrain).levelled();
        double heightM = altitudeM - NodeGrid.LEVEL_M;
        MultiPolygon seaDoubt = SeaDoubtField.trace(grid, readings.overWater(0), heightM, workers);
        MultiPolygon shape =
                SeaDoubtField.without(ObstructionField.trace(grid, shadow, heightM, false, workers), seaDoubt);
        StarEnvelope envelope = StarEnvelope.around(shape, terrain.plane());
        return new Level(
                altitudeM,
                shape,
                ObstructionField.trace(grid, shadow, heightM, true, workers),
                seaDoubt,
                envelope.nearestM(),
                envelope.farthestM(),
                envelope.farthestM() > terrain.rangeM() - 0.5);
    }

    /** The lowest altitude above mean sea level at which the beacon is seen. */
    public ResultRaster<float[]> lowestAltitude() {
        return new HeadroomRaster(NodeGrid.forRaster(terrain), readings, List.of(), true);
    }
}
