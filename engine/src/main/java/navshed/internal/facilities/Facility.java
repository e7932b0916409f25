package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * One airport, radar or area, as one rule sees it.
 *
 * @param origin empty if its patches hold everywhere
 * @param plane puts a position in the plane of its patches, smoothly. That is its origin's {@code LocalPlane}, unless
 *     the facility is an area.
 * @param antenna a radar's. Its patches' levels count from that, and what the terrain hides from it breaks no patch but
 *     one on which nothing may stand.
 */
public record Facility(
        LimitSource source,
        Optional<LatLon> origin,
        Function<LatLon, Xy> plane,
        List<Patch> patches,
        Optional<Antenna> antenna) {

    /**
     * A radar's antenna. If both values are NaN, what it sees is unknown.
     *
     * @param elevationM above mean sea level; NaN if only its height is known
     * @param heightM above the terrain at the origin; used if there is no elevation
     */
    public record Antenna(double elevationM, double heightM) {}

    /** One whose patches lie in the plane of its origin. */
    public static Facility at(LimitSource source, LatLon origin, List<Patch> patches, Optional<Antenna> antenna) {
        return new Facility(source, Optional.of(origin), origin::offsetTo, List.copyOf(patches), antenna);
    }

    /** A limit that holds everywhere, at a height above the ground. */
    public static Facility anywhere(
            LimitSource source, String patchName, double heightM, Patch.Force force, Doubts doubts) {
        Patch patch = new Patch(
                patchName,
                new Outline.Ring(0, Double.POSITIVE_INFINITY),
                (east, north, ground) -> ground + heightM,
                0,
                force,
                doubts);
        return new Facility(source, Optional.empty(), position -> new Xy(0, 0), List.of(patch), Optional.empty());
    }

    /** The same facility in a reading of its list that may not be the true one, so that none of its patches binds. */
    public Facility onlyPossible(Doubts why) {
        return new Facility(
                source,
                origin,
                plane,
                patches.stream()
                        .map(patch -> patch.with(Patch.Force.POSSIBLE, why.and(patch.doubts())))
                        .toList(),
                antenna);
    }

    /** The same source and plane with other patches. */
    public Facility with(List<Patch> others) {
        return new Facility(source, origin, plane, others, antenna);
    }

    /** No patch lies further from the origin. Infinite for a limit that holds everywhere. */
    public double reachM() {
        double reachM = 0;
        for (Patch patch : patches) {
            reachM = Math.max(reachM, patch.outline().reachM());
        }
        return reachM;
    }

    /** The numbers of the places that it may reach. */
    public List<Integer> reached(Vicinity places) {
        return origin.isEmpty() ? places.all() : places.within(reachM(), origin.get());
    }

    /** The patches that lie over a place of its plane. */
    public List<Patch> patchesAt(Xy place) {
        List<Patch> over = new ArrayList<>();
        for (Patch patch : patches) {
            if (patch.outline().contains(place.x(), place.y())) {
                over.add(patch);
            }
        }
        return over;
    }

    /** What was assumed about it or is missing. */
    public Doubts doubts() {
        return patches.stream().map(Patch::doubts).reduce(Doubts.NONE, Doubts::and);
    }
}
