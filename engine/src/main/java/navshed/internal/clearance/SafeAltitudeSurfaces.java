package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.NamedPlace;

/** The ceilings under minimum safe altitudes. */
public final class SafeAltitudeSurfaces {
    private static final double BUFFER_M = 4 * NAUTICAL_MILE_M;

    /** An unplaced centre is taken to lie within this of its airport. */
    private static final double FURTHEST_CENTRE_M = 30 * NAUTICAL_MILE_M;

    private SafeAltitudeSurfaces() {}

    /** One facility for each airport whose safe altitudes may reach the places. */
    public static List<Facility> of(PublishedAltitudes published, Vicinity vicinity) {
        if (!published.hasSafeAltitudes()) {
            return List.of(Facility.anywhere(
                    new LimitSource(LimitSource.Kind.CHART, "no safe altitudes", ""),
                    "any sector",
                    0,
                    Patch.Force.POSSIBLE,
                    Doubts.missing("the CIFP file holds none; give the FAA's whole file")));
        }
        List<Facility> found = new ArrayList<>();
        for (InstrumentAirport airport : published.airports()) {
            if (vicinity.isWithin(InstrumentAirport.REACH_M, airport.position())) {
                ChartPlane plane = new ChartPlane(airport.position());
                List<Patch> patches = airport.procedures().get().safeAltitudes().stream()
                        .map(sector -> patch(sector, plane))
                        .toList();
                if (!patches.isEmpty()) {
                    found.add(airport.facility(patches));
                }
            }
        }
        return found;
    }

    private static Patch patch(InstrumentAirport.SafeAltitude sector, ChartPlane plane) {
        String name = "MSA " + sector.centre().ident();
        double radiusM = sector.radiusM();
        Optional<Xy> placed = sector.centre().position().map(plane::place);
        if (placed.isEmpty()) {
            return Clearance.INITIAL
                    .level(name, new Outline.Ring(0, FURTHEST_CENTRE_M + radiusM + BUFFER_M), sector.altitudeM())
                    .with(
                            Patch.Force.POSSIBLE,
                            Doubts.missing(NamedPlace.UNPLACED + sector.centre().ident()));
        }
        Xy centre = placed.get();
        Sector azimuths = sector.azimuths();
        Patch allRound = Clearance.INITIAL.level(name, Bounds.disc(centre, radiusM + BUFFER_M), sector.altitudeM());
        if (azimuths.isAllRound()) {
            return allRound;
        }
        if (Double.isNaN(azimuths.fromDeg())) {
            return allRound.with(
                    Patch.Force.POSSIBLE,
                    Doubts.missing("the variation at " + sector.centre().ident() + " is not known"));
        }
        double fromDeg = plane.gridDeg(centre, azimuths.fromDeg());
        Line first = Line.towards(centre, fromDeg, radiusM);
        Line last = Line.towards(centre, fromDeg + azimuths.spanDeg(), radiusM);
        Outline outline = new Bounds(
                (east, north) -> {
                    boolean pastFirst = first.rightM(east, north) >= 0;
                    boolean shortOfLast = last.rightM(east, north) <= 0;
                    boolean between = azimuths.spanDeg() <= 180 ? pastFirst && shortOfLast : pastFirst || shortOfLast;
                    return (between
                                    ? Math.max(0, centre.distanceTo(new Xy(east, north)) - radiusM)
                                    : Math.min(first.distanceM(east, north), last.distanceM(east, north)))
                            - BUFFER_M;
                },
                allRound.outline().reachM());
        String span = Decimals.fixed(azimuths.fromDeg(), 0) + "-"
                + Decimals.fixed((azimuths.fromDeg() + azimuths.spanDeg()) % 360, 0);
        return Clearance.INITIAL.level(name + " " + span + " true", outline, sector.altitudeM());
    }
}
