package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * One airport, radar or area, as one rule sees it.
 *
 * @param id short, as its list gives it
 * @param name empty if it has none but its id
 * @param plane puts a position in the plane of its patches, smoothly. That is its origin's {@code LocalPlane},
 *     unless the facility is an area.
 * @param antenna a radar's. Its patches' levels count from that, and what the terrain hides from it breaks no patch
 *     but one on which nothing may stand.
 */
public record Facility(
        String id,
        String name,
        LatLon origin,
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

    /** One whose patches hold whatever the terrain hides. */
    public static Facility of(String id, String name, LatLon origin, List<Patch> patches) {
        return new Facility(id, name, origin, origin::offsetTo, List.copyOf(patches), Optional.empty());
    }

    /** A limit that holds everywhere. Its level must depend on the ground alone. */
    public static Facility anywhere(String patchName, Patch.Level level) {
        return new Facility(
                "anywhere",
                "",
                new LatLon(0, 0),
                position -> new Xy(0, 0),
                List.of(Patch.of(patchName, new Outline.Ring(0, Double.POSITIVE_INFINITY), level, 0)),
                Optional.empty());
    }

    /** No patch lies further from the origin. Infinite for a limit that holds everywhere. */
    public double reachM() {
        double reachM = 0;
        for (Patch patch : patches) {
            reachM = Math.max(reachM, patch.outline().reachM());
        }
        return reachM;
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

    /** What was assumed about it or is missing, each clause once. */
    public List<String> notes() {
        return patches.stream()
                .map(Patch::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .toList();
    }
}
