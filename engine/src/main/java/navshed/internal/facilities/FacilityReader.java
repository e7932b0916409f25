package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Reads a {@link FacilityCeiling} at places and over boxes. For one thread. */
final class FacilityReader implements AreaCeiling {
    /** Patches are sorted into squares of this side, so that a place is tested only against those near it. */
    private static final double SQUARE_M = 500;

    /** The squares that were last used are kept: this many each way. */
    private static final int KEPT = 64;

    /** The patches near one square, and for each facility among them, bounds on its shadow there. */
    private record Square(int east, int north, List<NearPatches> near, List<CeilingBounds> shadows) {}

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
        views.forEach(view -> sights.add(new SightReader(view, Thresholds.forHeadroom(heightsM))));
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
                lowerBy(near, square.shadows.get(i), near.toOwn().apply(eastM, northM), terrainM);
            }
        }
        return surfaceM + leastM;
    }

    /** A radar's shadow is slow to read, so its bounds are tried first. */
    private void lowerBy(NearPatches near, CeilingBounds shadow, Xy place, double terrainM) {
        double groundM = reading.groundM(terrainM);
        SightReader reader = sights.get(near.facility());
        RadarSight sight = reader.isRadar()
                ? reader.under(shadow.lowM(), shadow.someBlind(), place.length(), terrainM)
                : RadarSight.NONE;
        double headroomM = near.headroomM(place, groundM, sight, false);
        if (headroomM >= sureM) {
            return;
        }
        if (reader.isRadar()
                && (shadow.someBlind() != shadow.allBlind()
                        || headroomM
                                < near.headroomM(
                                        place,
                                        groundM,
                                        reader.under(shadow.highM(), false, place.length(), terrainM),
                                        false))) {
            sight = reader.at(place, terrainM);
            headroomM = near.headroomM(place, groundM, sight, false);
        }
        leastM = Math.min(leastM, headroomM);
        sureM = Math.min(
                sureM, near.allBind() && !sight.blind() ? headroomM : near.headroomM(place, groundM, sight, true));
    }

    private Square squareAt(int east, int north) {
        int slot = (north & (KEPT - 1)) * KEPT + (east & (KEPT - 1));
        Square square = squares[slot];
        if (square == null || square.east != east || square.north != north) {
            Box box = Box.around(new Xy(east * SQUARE_M, north * SQUARE_M), SQUARE_M / 2, SQUARE_M / 2);
            List<NearPatches> near = NearPatches.over(box, views);
            List<CeilingBounds> shadows = new ArrayList<>();
            near.forEach(one -> shadows.add(sights.get(one.facility()).shadowOver(one.own())));
            square = new Square(east, north, near, shadows);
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

    @Override
    public void presort(Places places, double heightM, byte[] sides) {
        FacilitySorter sorter = new FacilitySorter(places, reading, heightM);
        for (NearPatches near : NearPatches.over(Box.of(places.footprint().corners()), views)) {
            sorter.add(near, sights.get(near.facility()));
        }
        sorter.writeTo(sides);
    }
}
