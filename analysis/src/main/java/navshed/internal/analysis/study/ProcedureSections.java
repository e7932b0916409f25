package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.flight.Anchors;
import navshed.internal.flight.Hold;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** The procedures and orbits of a study file, written as a chart gives them or as waypoints. */
record ProcedureSections(BeaconSpec beacon) {
    private static final List<String> KINDS = List.of("approach", "missed", "hold", "route");
    /** A standard-rate turn at about 230 knots. */
    private static final double USUAL_TURN_RADIUS_M = 1.25 * Quantities.NAUTICAL_MILE_M;

    /** Stands in for a point that has a fault, so that the rest of the file can be checked. */
    private static final Procedure.Fix NOWHERE = new Procedure.Fix(0, 1000, false, 0, 0);

    List<Procedure> read(Section root) {
        List<Procedure> procedures = new ArrayList<>();
        for (Section section : root.sections("procedure")) {
            String name =
                    section.required("name", text -> text, "\"TACAN RWY 35R\"").orElse("");
            String kind = section.get("kind", text -> Typed.oneOf(text, KINDS)).orElse("route");
            procedures.add(
                    kind.equals("hold") && !section.has("points")
                            ? hold(section, name)
                            : new Procedure(name, kind, fixes(section)));
        }
        for (Section section : root.sections("orbit")) {
            double dmeM =
                    section.required("dme", Quantities::rangeM, "\"40nmi\"").orElse(1e5);
            double altitudeM = section.required("altitude", Quantities::altitudeM, "\"1000ft\"")
                    .orElse(0.0);
            if (altitudeM > dmeM / 2) {
                section.fault("altitude", "It is too high for that DME distance. Check their units.");
            }
            procedures.add(Procedure.orbit(
                    section.get("name", text -> text)
                            .orElse("Orbit at " + Decimals.trimmed(dmeM / Quantities.NAUTICAL_MILE_M, 1) + " nmi, "
                                    + Decimals.fixed(altitudeM / Quantities.FOOT_M, 0) + " ft"),
                    dmeM,
                    altitudeM));
        }
        return procedures;
    }

    private List<Procedure.Fix> fixes(Section section) {
        List<Section> points = section.sections("points");
        List<Procedure.Fix> fixes = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            fixes.add(fix(
                    points.get(i),
                    fixes.isEmpty() ? Optional.empty() : Optional.of(fixes.getLast()),
                    i == 0 || i == points.size() - 1));
        }
        if (fixes.size() < 2) {
            section.fault("it needs two points or more. Add points = [{ radial = 180, "
                    + "dme = \"12nmi\", altitude = \"3000ft\" }, ...].");
        }
        return fixes;
    }

    /** An arc keeps the distance of the point before it, unless it gives its own. */
    private Procedure.Fix fix(Section point, Optional<Procedure.Fix> before, boolean needsAltitude) {
        point.get("name", text -> text);
        double altitudeM = (needsAltitude
                        ? point.required("altitude", Quantities::altitudeM, "\"3000ft\"")
                        : point.get("altitude", Quantities::altitudeM))
                .orElse(needsAltitude ? 0 : Double.NaN);
        int turn = point.get(
                        "arc",
                        text -> Typed.oneOf(text, List.of("clockwise", "counterclockwise", "anticlockwise"))
                                        .equals("clockwise")
                                ? 1
                                : -1)
                .orElse(0);
        if (turn != 0 && before.isEmpty()) {
            point.fault("arc", "An arc leads to a point from the one before. Put the arc's start first.");
        }
        Optional<String> key = point.oneOf("radial", "bearing_to", "azimuth", "at");
        point.oneOf("at", "dme");
        if (key.isEmpty()) {
            point.fault("a point has no place. Give radial and dme, or at = \"LAT,LON\".");
            return NOWHERE;
        }
        if (key.get().equals("at")) {
            Xy offset = point.get("at", this::offset).orElse(new Xy(0, 1));
            return new Procedure.Fix(
                    LocalPlane.azimuthDeg(offset.x(), offset.y()), offset.length(), false, altitudeM, turn);
        }
        double azimuthDeg = point.get(
                        key.get(),
                        text -> key.get().equals("azimuth")
                                ? bearingDeg(text)
                                : trueDeg(bearingDeg(text) + (key.get().equals("radial") ? 0 : 180)))
                .orElse(0.0);
        if (turn != 0 && before.isPresent() && !point.has("dme")) {
            return new Procedure.Fix(
                    azimuthDeg, before.get().distanceM(), before.get().slant(), altitudeM, turn);
        }
        return new Procedure.Fix(
                azimuthDeg,
                point.required("dme", Quantities::heightOrZeroM, "\"12nmi\"").orElse(0.0),
                true,
                altitudeM,
                turn);
    }

    /**
     * Approximate, since the terrain is not read yet: the site is at its given or listed elevation, or else at 0 m.
     * They
     * serve to check the file and to choose a range, and the fixes are placed again later.
     */
    Anchors anchors() {
        Beacon roughly = beacon.standingOn(beacon.elevation()
                .surveyedM()
                .orElse(beacon.elevation().listedM().orElse(0)));
        return new Anchors(beacon.earth(), beacon.dmeAt(), roughly.antennaElevationM());
    }

    /**
     * Without an inbound_course, the hold lies along its radial. It is flown towards the beacon, unless outer_dme
     * is less
     * than the fix's distance.
     */
    private Procedure hold(Section section, String name) {
        Procedure.Fix fix = fix(section, Optional.empty(), true);
        if (section.oneOf("outer_dme", "leg").isEmpty()) {
            section.fault("a hold needs its length. Add outer_dme = \"17nmi\", or leg = \"4nmi\".");
        }
        Optional<Double> outerM = section.get("outer_dme", Quantities::rangeM);
        double lengthM = outerM.or(() -> section.get("leg", Quantities::rangeM)).orElse(0.0);
        boolean outward = outerM.isPresent() && lengthM < fix.distanceM();
        int turn = section.get(
                        "turns",
                        text -> Typed.oneOf(text, List.of("right", "left")).equals("right") ? 1 : -1)
                .orElse(1);
        Hold hold = new Hold(
                fix,
                section.get("inbound_course", text -> trueDeg(bearingDeg(text)))
                        .orElse(fix.azimuthDeg() + (outward ? 0 : 180)),
                lengthM,
                outerM.isPresent(),
                section.get("turn_radius", Quantities::rangeM).orElse(USUAL_TURN_RADIUS_M),
                turn);
        if (Double.isNaN(hold.legM(anchors()))) {
            section.fault(
                    "outer_dme",
                    "The hold's inbound_course does not come from that DME distance. "
                            + "Correct one of them, or give leg.");
            return new Procedure(name, "hold", List.of());
        }
        return Procedure.of(name, hold);
    }

    private Xy offset(String text) {
        Xy offset = beacon.position().offsetTo(Positions.parse(text));
        if (offset.length() > LocalPlane.LONGEST_RANGE_M) {
            throw new BadInputException(
                    "It is over 1000 km from the beacon. Check its signs, and that latitude comes first.");
        }
        return offset;
    }

    private double trueDeg(double magneticDeg) {
        return beacon.atSeaLevel().trueAzimuthDeg(magneticDeg);
    }

    private static double bearingDeg(String text) {
        String digits =
                Typed.normalise(text).replaceAll("^r-?|deg$|\u00b0$", "").strip();
        if (!digits.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(digits) > 360) {
            throw new BadInputException("'" + text + "' is not a bearing. Write degrees from 0 to 360.");
        }
        return Double.parseDouble(digits);
    }
}
