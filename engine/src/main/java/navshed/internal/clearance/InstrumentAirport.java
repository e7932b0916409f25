package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Sector;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.NamedPlace;

/**
 * An airport that has instrument procedures. A whole file holds thousands, so they are read when they are asked for.
 *
 * @param position its reference point, or else one of its fixes
 */
public record InstrumentAirport(String id, LatLon position, Supplier<Procedures> procedures) {
    /** No feeder route is looked for further from its airport. */
    static final double REACH_M = 100 * NAUTICAL_MILE_M;

    /**
     * What is published for it.
     *
     * @param name empty if the file has none
     * @param elevationM NaN if not known
     */
    public record Procedures(
            String name,
            String edition,
            double elevationM,
            List<Threshold> thresholds,
            List<Approach> approaches,
            List<SafeAltitude> safeAltitudes) {}

    /** A landing threshold, such as RW25. Its elevation is NaN if not known. */
    public record Threshold(String runway, LatLon position, double elevationM) {}

    /** An approach, and the minima that were typed for it. */
    public record Approach(CodedProcedure coded, Minima minima) {}

    /**
     * One sector of a minimum safe altitude.
     *
     * @param azimuths true, from the centre; they start at NaN if the variation is not known
     */
    public record SafeAltitude(NamedPlace centre, Sector azimuths, double altitudeM, double radiusM) {}

    Facility facility(List<Patch> patches) {
        return Facility.at(
                LimitSource.published(
                        LimitSource.Kind.AIRPORT,
                        id,
                        procedures.get().name(),
                        procedures.get().edition()),
                position,
                patches,
                Optional.empty());
    }
}
