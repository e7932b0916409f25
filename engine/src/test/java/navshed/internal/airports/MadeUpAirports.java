package navshed.internal.airports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LatLon;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Made-up airports, and what their surfaces allow. Everything here is in feet from the reference point. */
final class MadeUpAirports {
    static final double FT = 0.3048;
    static final LatLon ORIGIN = new LatLon(40, -100);
    static final double NONE = Double.POSITIVE_INFINITY;

    private MadeUpAirports() {}

    static Runway.End end(String id, double east, double north, double elevation, String code) {
        GeodesicData at =
                Geodesic.WGS84.Direct(40, -100, Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north) * FT);
        return new Runway.End(
                id,
                Optional.of(new LatLon(at.lat2, at.lon2)),
                elevation * FT,
                0,
                ApproachClass.ofCode(code),
                Runway.Aid.NONE);
    }

    static Runway runway(double length, Runway.Paving paving, Runway.End first, Runway.End second) {
        return new Runway(first.id() + "/" + second.id(), false, length * FT, 100 * FT, paving, first, second);
    }

    /** Paved, from west to east through the reference point. */
    static Runway eastWest(
            double length, double westElevation, double eastElevation, String westCode, String eastCode) {
        return runway(
                length,
                Runway.Paving.HARD,
                end("09", -length / 2, 0, westElevation, westCode),
                end("27", length / 2, 0, eastElevation, eastCode));
    }

    static Runway paved(Runway runway, Runway.Paving paving) {
        return runway(runway.lengthM() / FT, paving, runway.first(), runway.second());
    }

    static Runway.End withoutPosition(Runway.End end) {
        return new Runway.End(
                end.id(), Optional.empty(), end.elevationM(), end.displacedM(), end.approach(), end.aid());
    }

    static Airport civil(double elevation, Runway... runways) {
        return airport(Airport.Cover.COVERED, Airport.Operator.CIVIL, elevation, runways);
    }

    static Airport airport(Airport.Cover cover, Airport.Operator operator, double elevation, Runway... runways) {
        return new Airport(
                "XYZ",
                "Made up",
                "US",
                ORIGIN,
                elevation * FT,
                new Airport.Status(cover, operator, Doubts.NONE),
                List.of(runways));
    }

    static Optional<Patch> lowest(
            Optional<Facility> facility, double east, double north, double ground, Patch.Force... forces) {
        return facility.stream()
                .flatMap(each -> each.patches().stream())
                .filter(patch -> List.of(forces).contains(patch.force())
                        && patch.outline().contains(east * FT, north * FT))
                .min(Comparator.comparingDouble(patch -> patch.level().elevationM(east * FT, north * FT, ground * FT)));
    }

    /** {@link #NONE} where no patch of those forces lies. */
    static double limit(Optional<Facility> facility, double east, double north, double ground, Patch.Force... forces) {
        return lowest(facility, east, north, ground, forces)
                .map(patch -> patch.level().elevationM(east * FT, north * FT, ground * FT) / FT)
                .orElse(NONE);
    }

    /** Over ground at sea level. */
    static double binding(Optional<Facility> facility, double east, double north) {
        return limit(facility, east, north, 0, Patch.Force.BINDING);
    }

    static double possible(Optional<Facility> facility, double east, double north) {
        return limit(facility, east, north, 0, Patch.Force.POSSIBLE);
    }

    static String note(Optional<Facility> facility, double east, double north, Patch.Force force) {
        return lowest(facility, east, north, 0, force).orElseThrow().doubts().toString();
    }

    static void assertFeet(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(0.01));
    }
}
