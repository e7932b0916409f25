package navshed.internal.clearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.published.NamedPlace;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Made-up procedures around 42 N, 93 W, and the ceilings over places that are given in nautical miles from there. */
abstract class ClearanceTest {
    static final double NONE = Double.POSITIVE_INFINITY;
    static final double GROUND_FT = 900;

    /** The centre of the made-up world. */
    LatLon origin = new LatLon(42, -93);

    /** What the terrain says of the ground under any surface. */
    GroundSpan terrain = GroundSpan.UNKNOWN;

    LatLon at(double eastNmi, double northNmi) {
        return from(origin, Math.toDegrees(Math.atan2(eastNmi, northNmi)), Math.hypot(eastNmi, northNmi));
    }

    static LatLon from(LatLon start, double azimuthDeg, double distanceNmi) {
        GeodesicData end = Geodesic.WGS84.Direct(start.latDeg(), start.lonDeg(), azimuthDeg, distanceNmi * 1852);
        return new LatLon(end.lat2, end.lon2);
    }

    NamedPlace fix(String ident, double eastNmi, double northNmi) {
        return new NamedPlace(ident, Optional.of(at(eastNmi, northNmi)));
    }

    abstract List<Facility> facilities(Mountains around);

    /** The lowest ceiling that surely holds, in feet. */
    double sureFt(LatLon place) {
        return lowestFt(place, patch -> patch.force() != Patch.Force.POSSIBLE);
    }

    double sureFt(double eastNmi, double northNmi) {
        return sureFt(at(eastNmi, northNmi));
    }

    /** The lowest that is possible. */
    double leastFt(double eastNmi, double northNmi) {
        return lowestFt(at(eastNmi, northNmi), patch -> true);
    }

    /** To a tenth of a foot. */
    double lowestFt(LatLon place, Predicate<Patch> counted) {
        double leastM = NONE;
        for (Facility facility :
                facilities(new Mountains(new Vicinity(List.of(Optional.of(place)), 0), (centre, places) -> terrain))) {
            Xy own = facility.plane().apply(place);
            for (Patch patch : facility.patchesAt(own)) {
                assertThat(own.length()).isLessThanOrEqualTo(patch.outline().reachM());
                leastM = counted.test(patch)
                        ? Math.min(leastM, patch.level().elevationM(own.x(), own.y(), GROUND_FT * 0.3048))
                        : leastM;
            }
        }
        return Math.rint(10 * leastM / 0.3048) / 10;
    }

    /** Zones skip ground on the word of each outline's distance and each level's slope, so neither may overstate. */
    void assertBoundsHold(double withinNmi) {
        Random random = new Random(1);
        int checked = 0;
        for (Facility facility : facilities(new Mountains(
                new Vicinity(List.of(Optional.of(origin)), 1852 * withinNmi), (centre, places) -> terrain))) {
            for (int i = 0; i < 300; i++) {
                LatLon place = at(random.nextDouble(-withinNmi, withinNmi), random.nextDouble(-withinNmi, withinNmi));
                Xy one = facility.plane().apply(place);
                Xy other = facility.plane().apply(from(place, random.nextDouble(360), random.nextDouble(3)));
                for (Patch patch : facility.patches()) {
                    if (patch.outline().contains(one.x(), one.y())
                            != patch.outline().contains(other.x(), other.y())) {
                        assertThat(Math.abs(patch.outline().outsideM(one.x(), one.y())))
                                .as(patch.name())
                                .isLessThanOrEqualTo(one.distanceTo(other));
                        checked++;
                    }
                    assertThat(Math.abs(patch.level().elevationM(one.x(), one.y(), 0)
                                    - patch.level().elevationM(other.x(), other.y(), 0)))
                            .as(patch.name())
                            .isLessThanOrEqualTo(patch.steepest() * one.distanceTo(other) + 1e-9);
                }
            }
        }
        assertThat(checked).isPositive();
    }
}
