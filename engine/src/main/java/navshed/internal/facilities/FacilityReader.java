package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.Footprint;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Reads a {@link FacilityCeiling} at places, on rows of cells and over boxes. For one thread. */
final class FacilityReader implements AreaCeiling, RowCeiling {
    /** Patches are sorted into squares of this side, so that a place is tested only against those near it. */
    private static final double SQUARE_M = 500;

    /** The squares that were last used are kept: this many each way. */
    private static final int KEPT = 64;

    private record Square(int east, int north, List<NearPatches> near) {}

    private final List<FacilityView> views;
    private final Reading reading;
    private final List<SightReader> sights = new ArrayList<>();
    private final @Nullable Square[] squares = new Square[KEPT * KEPT];
    private double surfaceM;
    private double leastM;
    private double sureM;

    FacilityReader(List<FacilityView> views, Reading reading, List<Double> heightsM) {
        this.views = views;
        this.reading = reading;
        views.forEach(view -> sights.add(new SightReader(view, heightsM)));
    }

    @Override
    public double elevationM(Spot spot, double groundM) {
        return elevationM(spot.eastM(), spot.northM(), groundM);
    }

    /** On unknown ground it sets no limit, which leaves the headroom unknown. */
    double elevationM(double eastM, double northM, double terrainM) {
        boolean known = !Double.isNaN(terrainM);
        surfaceM = known ? reading.surfaceM(terrainM) : 0;
        leastM = Double.POSITIVE_INFINITY;
        sureM = Double.POSITIVE_INFINITY;
        if (known) {
            Square square = squareAt(Cells.floor(eastM / SQUARE_M + 0.5), Cells.floor(northM / SQUARE_M + 0.5));
            for (int i = 0; i < square.near.size(); i++) {
                NearPatches near = square.near.get(i);
                lowerBy(
                        near,
                        near.toOwn().apply(eastM - square.east * SQUARE_M, northM - square.north * SQUARE_M),
                        terrainM);
            }
        }
        return surfaceM + leastM;
    }

    private void lowerBy(NearPatches near, Xy place, double terrainM) {
        double groundM = reading.groundM(terrainM);
        Sight sight = sights.get(near.facility()).at(place, terrainM);
        for (int i = 0; i < near.covering().size(); i++) {
            lowerBy(near.covering().get(i), place, groundM, sight);
        }
        for (int i = 0; i < near.touching().size(); i++) {
            Patch patch = near.touching().get(i);
            if (patch.outline().contains(place.x(), place.y())) {
                lowerBy(patch, place, groundM, sight);
            }
        }
    }

    private void lowerBy(Patch patch, Xy place, double groundM, Sight sight) {
        double headroomM = patch.headroomM(place.x(), place.y(), groundM, sight);
        leastM = headroomM < leastM ? headroomM : leastM;
        if (headroomM < sureM && patch.isSure(place.x(), place.y(), groundM, sight)) {
            sureM = headroomM;
        }
    }

    private Square squareAt(int east, int north) {
        int slot = (north & (KEPT - 1)) * KEPT + (east & (KEPT - 1));
        Square square = squares[slot];
        if (square == null || square.east != east || square.north != north) {
            Box box = Box.around(new Xy(east * SQUARE_M, north * SQUARE_M), SQUARE_M / 2, SQUARE_M / 2);
            square = new Square(east, north, NearPatches.over(box, views));
            squares[slot] = square;
        }
        return square;
    }

    @Override
    public boolean lastWasBlind() {
        return leastM < sureM;
    }

    @Override
    public double lastUpperBoundM() {
        return surfaceM + sureM;
    }

    /** Without the ground, nothing can be said. */
    @Override
    public CeilingBounds bounds(Footprint footprint) {
        return new CeilingBounds(-Double.MAX_VALUE, Ceiling.UNLIMITED, true, false);
    }

    @Override
    public CeilingBounds narrowed(CeilingBounds bounds, Footprint footprint, Relief ground, double heightM) {
        return ground.hasKnown()
                ? over(Box.of(footprint.corners()), ground)
                        .forHeight(heightM, reading.surfaceM(ground.minM()), reading.surfaceM(ground.maxM()))
                : new CeilingBounds(Ceiling.UNLIMITED, Ceiling.UNLIMITED, false, false);
    }

    /** Some of the ground must be known. */
    HeadroomBounds over(Box box, Relief ground) {
        HeadroomBounds bounds = new HeadroomBounds(reading.groundM(ground.minM()), reading.groundM(ground.maxM()));
        for (NearPatches near : NearPatches.over(box, views)) {
            bounds.add(near, sights.get(near.facility()).over(near.own(), ground));
        }
        return bounds;
    }

    /** Reading a place costs little more than sorting it would. */
    @Override
    public void presort(Places places, double heightM, byte[] sides) {}

    @Override
    public void read(CellRows rows, float[] elevationsM) {
        float[] groundM = rows.groundM();
        for (int col = 0; col < rows.width(); col++) {
            double elevationM = elevationM(rows.spot(col), groundM[col]);
            elevationsM[col] = lastWasBlind() ? Float.NaN : (float) elevationM;
        }
    }
}
