package navshed.internal.facilities;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.geo.Affine;
import navshed.internal.geo.LatLon;
import org.jspecify.annotations.Nullable;

/**
 * Judges from the other rows of a list whether a row with no position, or a mistyped one, may belong near some places.
 */
public final class Whereabouts {
    /** Few places on land are this far from an airport or a beacon. */
    public static final double FAR_M = 200_000;

    /**
     * A longer list that lies elsewhere is not taken to be swapped, since some part of a national one often would fit.
     */
    private static final int SHORT_LIST = 50;

    private final Supplier<List<Entry>> listing;
    private final Vicinity vicinity;
    private @Nullable List<Entry> nearby;

    /**
     * A row that has a position.
     *
     * @param district its country, with its state if that is known, as in US or US-CA; empty if neither is listed
     */
    public record Entry(LatLon position, String district) {}

    /** The list is asked for only if a row is in doubt. */
    public Whereabouts(Supplier<List<Entry>> listing, Vicinity vicinity) {
        this.listing = listing;
        this.vicinity = vicinity;
    }

    /** Whether a row of this district may be near. It is ruled out only if the rows that are near are all of others. */
    public boolean mayBeNear(String district) {
        return nearby().isEmpty()
                || nearby().stream()
                        .anyMatch(entry -> entry.district.startsWith(district) || district.startsWith(entry.district));
    }

    /**
     * Where a row would be with a sign changed or its coordinates swapped, if it would then reach the places. A row
     * that has neighbours where it is listed is trusted, unless the whole list lies elsewhere.
     */
    public Optional<LatLon> slipped(LatLon listed, String district, double reachM) {
        return slip(listed, district, reachM).map(slip -> LatLon.of(slip.apply(listed.lonLat())));
    }

    /** The same as the correction itself, from one longitude and latitude to another. */
    public Optional<Affine> slip(LatLon listed, String district, double reachM) {
        for (int kind = 1; kind < (Math.abs(listed.lonDeg()) <= 90 ? 8 : 4); kind++) {
            int east = (kind & 1) == 0 ? 1 : -1;
            int north = (kind & 2) == 0 ? 1 : -1;
            boolean swapped = kind >= 4;
            Affine slip = swapped ? new Affine(0, 0, east, 0, north, 0) : new Affine(0, east, 0, 0, 0, north);
            if (vicinity.isWithin(reachM, LatLon.of(slip.apply(listed.lonLat())))
                    && !vicinity.isWithin(Math.max(FAR_M, reachM), listed)
                    && mayBeNear(district)
                    && (isAlone(listed)
                            || (nearby().isEmpty() && (!swapped || listing.get().size() <= SHORT_LIST)))) {
                return Optional.of(slip);
            }
        }
        return Optional.empty();
    }

    /** The doubt about a row that {@link #slipped} has found. */
    public static Doubts slipDoubt(LatLon listed) {
        return Doubts.of(
                Doubt.Cause.UNPLACED,
                "it is listed at " + listed + ", but would stand here with a sign changed or its coordinates swapped");
    }

    private boolean isAlone(LatLon listed) {
        Vicinity around = new Vicinity(List.of(Optional.of(listed)), 0);
        return listing.get().stream()
                        .filter(entry -> around.isWithin(FAR_M, entry.position))
                        .limit(2)
                        .count()
                < 2;
    }

    private List<Entry> nearby() {
        if (nearby == null) {
            nearby = listing.get().stream()
                    .filter(entry -> vicinity.isWithin(FAR_M, entry.position))
                    .toList();
        }
        return nearby;
    }
}
