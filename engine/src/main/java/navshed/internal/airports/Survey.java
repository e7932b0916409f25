package navshed.internal.airports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/** Decides how far an airport's data can be trusted, and lays the airport out at its mildest or at its worst. */
final class Survey {
    /** Ends that are nearer together than the stated length by more than this may each be out by the difference. */
    private static final double AGREEING_M = 25;

    /** Ends that miss the stated length by more than this share of it, and by more than 100 m, are not trusted. */
    private static final double TRUSTED_SHARE = 0.15;

    /** How much further out than the runways' lengths explain an end may lie, and be trusted. */
    private static final double STRAY_M = 2_000;

    private final Airport airport;
    private final Elevations elevations;
    private final boolean worst;
    private final List<Layout.Placed> placed = new ArrayList<>();
    private final List<Layout.Unplaced> unplaced = new ArrayList<>();
    private final List<Layout.Pad> pads = new ArrayList<>();
    private double surelyLongestM;
    private double longestM;

    private Survey(Airport airport, Elevations elevations, boolean worst) {
        this.airport = airport;
        this.elevations = elevations;
        this.worst = worst;
    }

    /**
     * @param worst if true, everything is as low and as wide as it could be. If false, everything is as high as it
     *     could be, and what cannot be placed is left out.
     */
    static Layout layOut(Airport airport, Elevations elevations, boolean worst) {
        Survey survey = new Survey(airport, elevations, worst);
        for (Runway runway : airport.runways().isEmpty() ? List.of(Runway.unknown(false)) : airport.runways()) {
            if (runway.helipad()) {
                survey.addPad(runway);
            } else {
                survey.addRunway(runway);
            }
        }
        boolean unsure = survey.longestM > Runway.SHORT_M && survey.surelyLongestM <= Runway.SHORT_M;
        return new Layout(
                elevations.field().at(worst),
                elevations.field().doubt(),
                worst ? survey.longestM : survey.surelyLongestM,
                Doubts.missing("the length of its longest runway is not known").when(worst && unsure),
                survey.placed,
                survey.unplaced,
                survey.pads);
    }

    private void addRunway(Runway runway) {
        List<Xy> ends = Stream.of(runway.first(), runway.second())
                .flatMap(end -> airport.place(end).stream())
                .toList();
        double measuredM = ends.size() == 2 ? ends.getFirst().distanceTo(ends.getLast()) : 0;
        double furthestM = ends.stream().mapToDouble(Xy::length).max().orElse(0);
        Doubts fault = fault(runway, ends.size(), measuredM, furthestM);
        double lengthM = Double.isNaN(runway.lengthM()) ? measuredM : runway.lengthM();
        if (fault.isEmpty() || !Double.isNaN(runway.lengthM())) {
            surelyLongestM = Math.max(surelyLongestM, lengthM);
        }
        lengthM = fault.isEmpty() ? lengthM : Math.max(runway.mostLengthM(), measuredM);
        longestM = Math.max(longestM, lengthM);
        Elevations.Range first = elevations.of(runway, runway.first(), runway.second(), lengthM);
        Elevations.Range second = elevations.of(runway, runway.second(), runway.first(), lengthM);
        if (fault.isEmpty()) {
            double shortM = worst && lengthM > measuredM + AGREEING_M ? lengthM - measuredM : 0;
            Axis axis = Axis.of(
                    ends.getFirst().towards(ends.getLast(), -shortM / measuredM),
                    first.at(worst),
                    ends.getLast().towards(ends.getFirst(), -shortM / measuredM),
                    second.at(worst));
            Doubts doubts = first.doubt()
                    .and(second.doubt())
                    .and(Doubts.contradicted(
                                    "the ends of " + runway.naming("runway") + " are nearer together than its length")
                            .when(shortM > 0));
            placed.add(new Layout.Placed(runway, axis, lengthM, shortM > 0, doubts));
            if (worst && pointsBackwards(runway, axis)) {
                placed.add(new Layout.Placed(
                        runway,
                        Axis.of(axis.reversed().end(), first.lowM(), axis.end(), second.lowM()),
                        lengthM,
                        shortM > 0,
                        doubts.and(Doubts.contradicted(
                                "the positions of the ends of " + runway.naming("runway") + " seem exchanged"))));
            }
        } else if (worst) {
            // Any one end may be the right one, and so may the reference point.
            double radiusM = Math.max(airport.spreadM(), ends.isEmpty() ? 0 : furthestM + runway.mostLengthM());
            unplaced.add(new Layout.Unplaced(
                    runway, new Xy(0, 0), radiusM, Math.min(first.lowM(), second.lowM()), lengthM, fault));
        }
    }

    /** Whether its ends lie the other way round from their numbers. No magnetic variation comes near a right angle. */
    private static boolean pointsBackwards(Runway runway, Axis axis) {
        double landingDeg =
                LocalPlane.azimuthDeg(-axis.outwards().x(), -axis.outwards().y());
        return Math.abs(Math.IEEEremainder(landingDeg - runway.first().numberedDeg(), 360)) > 90
                || Math.abs(Math.IEEEremainder(landingDeg - runway.second().numberedDeg(), 360)) < 90;
    }

    /** Why a runway cannot be placed; none if it can. */
    private Doubts fault(Runway runway, int endsNear, double measuredM, double furthestM) {
        String name = runway.naming("runway");
        if (runway.first().position().isEmpty() || runway.second().position().isEmpty()) {
            return Doubts.missing(
                    runway.id().isEmpty() ? "no runway is listed" : name + " lacks the position of an end");
        }
        if (endsNear < 2 || furthestM > airport.spreadM() + STRAY_M) {
            return Doubts.contradicted(name + " has an end far from the airport");
        }
        boolean contradicted = measuredM < AGREEING_M
                || Math.abs(measuredM - runway.lengthM()) > Math.max(100, TRUSTED_SHARE * runway.lengthM());
        return Doubts.contradicted("the ends of " + name + " contradict its length")
                .when(contradicted);
    }

    /**
     * How far from the reference point a helipad with no position may lie: among the runways, where those are placed.
     */
    private double airfieldM() {
        double furthestM = 0;
        for (Runway runway : airport.runways()) {
            for (Runway.End end : runway.helipad() ? List.<Runway.End>of() : List.of(runway.first(), runway.second())) {
                furthestM =
                        Math.max(furthestM, airport.place(end).map(Xy::length).orElse(Double.POSITIVE_INFINITY));
            }
        }
        return furthestM == 0 ? airport.spreadM() : Math.min(airport.spreadM(), furthestM + Runway.SLACK_M);
    }

    private void addPad(Runway pad) {
        double radiusM = pad.mostLengthM() / 2;
        Optional<Xy> centre = airport.place(pad.first());
        if (centre.isPresent() && airport.place(pad.second()).isPresent()) {
            Xy other = airport.place(pad.second()).orElseThrow();
            centre = Optional.of(centre.get().towards(other, 0.5));
        }
        boolean alone = airport.runways().size() == 1;
        Elevations.Range range = alone && Double.isNaN(pad.first().elevationM())
                ? elevations.field()
                : elevations.of(pad, pad.first(), pad.second(), radiusM);
        double awayM = centre.map(Xy::length).orElse(0.0);
        if (centre.isPresent() ? awayM <= airport.spreadM() + STRAY_M : alone) {
            pads.add(new Layout.Pad(pad, centre.orElse(new Xy(0, 0)), radiusM, range.at(worst), range.doubt()));
        } else if (worst) {
            pads.add(new Layout.Pad(
                    pad,
                    new Xy(0, 0),
                    Math.max(airfieldM(), awayM + radiusM),
                    range.lowM(),
                    Doubts.of(Doubt.Cause.UNPLACED, pad.naming("helipad") + " lacks a position near the airport")));
        }
    }
}
