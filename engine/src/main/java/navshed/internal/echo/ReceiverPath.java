package navshed.internal.echo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.flight.Anchors;
import navshed.internal.flight.Procedure;
import navshed.internal.flight.Track;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.Walls;
import navshed.internal.units.Quantities;

/**
 * Places at which the bearing error is wanted, in the order flown.
 *
 * @param kind orbit, radial, or that of a procedure
 */
public record ReceiverPath(String name, String kind, List<Point> points) {
    public static final String RADIAL = "radial";

    private static final double RADIAL_STEP_M = Quantities.NAUTICAL_MILE_M / 10;

    /**
     * One place of a flight.
     *
     * @param place in the site's plane
     * @param altitudeM above mean sea level
     * @param heading the unit vector of the motion; zero if the aircraft only climbs or descends
     */
    public record Point(double alongM, Xy place, double azimuthDeg, double altitudeM, Xy heading) {}

    /** Clockwise from true north, at a slant range as a DME shows it. */
    public static ReceiverPath orbit(Beacon beacon, double slantM, double altitudeM, double stepDeg) {
        double antennaM = beacon.antennaElevationM();
        if (Math.abs(altitudeM - antennaM) > slantM / 2) {
            throw new BadInputException("An altitude of " + feet(altitudeM)
                    + " is too far from the antenna's for an orbit at " + miles(slantM) + ". Check their units.");
        }
        double radiusM = beacon.earth()
                .groundDistanceM(antennaM, beacon.earth().slopeToAltitude(antennaM, altitudeM, slantM), slantM);
        return new ReceiverPath(
                "Orbit at " + miles(slantM) + " and " + feet(altitudeM),
                Procedure.ORBIT,
                LocalPlane.bearingsDeg(stepDeg).stream()
                        .map(azimuthDeg -> new Point(
                                radiusM * Math.toRadians(azimuthDeg),
                                outward(azimuthDeg, radiusM),
                                azimuthDeg,
                                altitudeM,
                                LocalPlane.direction(azimuthDeg + 90)))
                        .toList());
    }

    /** Level and outbound on a magnetic radial, every tenth of a nautical mile along the ground. */
    public static ReceiverPath radial(Beacon beacon, double radialDeg, double lengthM, double altitudeM) {
        double azimuthDeg = (beacon.trueAzimuthDeg(radialDeg) + 360) % 360;
        int steps = (int) Math.ceil(lengthM / RADIAL_STEP_M - 1e-6);
        return new ReceiverPath(
                "Radial " + Decimals.trimmed(radialDeg, 3) + " at " + feet(altitudeM),
                RADIAL,
                IntStream.rangeClosed(1, steps)
                        .mapToDouble(step -> Math.min(lengthM, step * RADIAL_STEP_M))
                        .mapToObj(alongM -> new Point(
                                alongM,
                                outward(azimuthDeg, alongM),
                                azimuthDeg,
                                altitudeM,
                                LocalPlane.direction(azimuthDeg)))
                        .toList());
    }

    /**
     * Along a procedure's track.
     *
     * @param toOwnPlane from the plane of the anchors to that of the antenna which sends the bearing
     */
    public static ReceiverPath along(Procedure procedure, Anchors anchors, UnaryOperator<Xy> toOwnPlane) {
        List<Track.Waypoint> track = Track.of(procedure, anchors, Walls.NONE);
        List<Xy> places = track.stream().map(at -> toOwnPlane.apply(at.place())).toList();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < track.size(); i++) {
            Xy place = places.get(i);
            Xy before = places.get(Math.max(0, i - 1));
            Xy after = places.get(Math.min(places.size() - 1, i + 1));
            double spanM = Math.max(1e-3, before.distanceTo(after));
            points.add(new Point(
                    track.get(i).alongM(),
                    place,
                    LocalPlane.azimuthDeg(place.x(), place.y()),
                    track.get(i).altitudeM(),
                    new Xy((after.x() - before.x()) / spanM, (after.y() - before.y()) / spanM)));
        }
        return new ReceiverPath(procedure.name(), procedure.kind(), points);
    }

    public boolean isOrbit() {
        return kind.equals(Procedure.ORBIT);
    }

    private static Xy outward(double azimuthDeg, double distanceM) {
        return new Xy(0, 0).towards(LocalPlane.direction(azimuthDeg), distanceM);
    }

    private static String feet(double metres) {
        return Decimals.trimmed(metres / Quantities.FOOT_M, 0) + " ft";
    }

    private static String miles(double metres) {
        return Decimals.trimmed(metres / Quantities.NAUTICAL_MILE_M, 2) + " nmi";
    }
}
