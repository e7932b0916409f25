package navshed.internal.facilities;

import java.util.List;
import java.util.Optional;
import navshed.internal.geo.LatLon;

/**
 * One airport, radar or area, as one rule sees it.
 *
 * @param id short, as its list gives it
 * @param name empty if it has none but its id
 * @param origin of the plane in which its patches lie
 * @param antenna a radar's. What the terrain hides from it breaks no patch but one on which nothing may stand.
 */
public record Facility(String id, String name, LatLon origin, List<Patch> patches, Optional<Antenna> antenna) {
    /**
     * A radar's antenna. If both values are NaN, so is everything that it could see.
     *
     * @param elevationM above mean sea level; NaN if only its height is known
     * @param heightM above the terrain at the origin; used if there is no elevation
     */
    public record Antenna(double elevationM, double heightM) {}

    /** One whose patches hold whatever the terrain hides. */
    public static Facility of(String id, String name, LatLon origin, List<Patch> patches) {
        return new Facility(id, name, origin, List.copyOf(patches), Optional.empty());
    }

    /** A limit that holds everywhere. Its level must depend on the ground alone. */
    public static Facility anywhere(String patchName, Patch.Level level) {
        return of("anywhere", "", new LatLon(0, 0), List.of(Patch.of(patchName, Outline.EVERYWHERE, level, 0)));
    }

    /** No patch lies further from the origin. */
    public double reachM() {
        double reachM = 0;
        for (Patch patch : patches) {
            reachM = Math.max(reachM, patch.outline().reachM());
        }
        return reachM;
    }
}
