package navshed.internal.limits;

import java.util.function.ToIntFunction;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Reading;
import navshed.internal.facilities.Rotor;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;

/** Draws what a facility allows where a tower stands beside a patch, and its blades reach under it. For one tile. */
final class RotorRim {
    /** A cell this near an outline may have been drawn as outside it, so it is searched whichever side it is on. */
    private static final double ON_EDGE_M = 0.1;

    private final Facility facility;
    private final Rotor rotor;
    private final Tile tile;
    private final Reading reading;
    private final float aboveM;

    /** @param aboveM a limit higher than this above the ground need not be drawn */
    RotorRim(Facility facility, double radiusM, Tile tile, Reading reading, float aboveM) {
        this.facility = facility;
        this.rotor = rotor(facility, tile, radiusM);
        this.tile = tile;
        this.reading = reading;
        this.aboveM = aboveM;
    }

    /** A rotor in the middle of a tile. Over one tile, a facility's plane keeps its scale. */
    static Rotor rotor(Facility facility, Tile tile, double radiusM) {
        LatLon middle = tile.position(tile.cells().box().centre());
        return Rotor.of(facility, middle, facility.plane().apply(middle), radiusM);
    }

    /** The facility with each sloping patch lowered to where blades under it would touch it. */
    static Facility lowered(Facility facility, double radiusM) {
        return facility.with(facility.patches().stream()
                .map(patch -> patch.steepest() == 0 ? patch : lowered(patch, radiusM))
                .toList());
    }

    private static Patch lowered(Patch patch, double radiusM) {
        Patch.Level level = (eastM, northM, groundM) -> patch.level().elevationM(eastM, northM, groundM)
                - new Rotor(new Xy(eastM, northM), new Xy(1, 0), new Xy(0, 1), radiusM).lossUnderM(patch, groundM);
        return new Patch(patch.name(), patch.outline(), level, patch.steepest(), patch.force(), patch.doubts());
    }

    /** The tile's sheet must hold the patches that lie over the towers. */
    void draw(ToIntFunction<Patch> numbers) {
        OutlineWalk walk = new OutlineWalk(tile, facility);
        for (Patch patch : facility.patches()) {
            short number = (short) numbers.applyAsInt(patch);
            walk.beside(
                    patch.outline(),
                    ON_EDGE_M,
                    rotor.reachM(),
                    (col, row, place, outsideM) ->
                            lower(patch, number, row * CellRows.SIDE + col, rotor.at(place), outsideM));
        }
    }

    /** The search is slow, so a bound is tried first. */
    private void lower(Patch patch, short number, int at, Rotor here, double outsideM) {
        float terrainM = tile.rows.allGroundM()[at];
        if (!tile.sheet.wants(terrainM)) {
            return;
        }
        double groundM = reading.groundM(terrainM);
        // A neighbouring surface that only carries on the one overhead is already allowed for.
        double wantedM = tile.sheet.mattersM(at, terrainM);
        double mattersM = Math.min(tile.sheet.sureM[at] - Rotor.ERROR_M, Math.min(wantedM, groundM + aboveM));
        if (here.leastTipBesideM(patch, groundM, outsideM) < mattersM) {
            boolean unsure = patch.force() == Patch.Force.POSSIBLE;
            tile.sheet.willDraw(unsure);
            tile.sheet.lower(
                    at,
                    (float) here.highestTipBesideM(patch, groundM, Math.min(wantedM, tile.sheet.sureM[at])),
                    unsure,
                    number);
        }
    }
}
