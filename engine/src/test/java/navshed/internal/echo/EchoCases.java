package navshed.internal.echo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import navshed.internal.MadeUp;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tower;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/** Made-up beacons and towers around {@link MadeUp#SITE}. */
final class EchoCases {
    static final double NONE = Double.NaN;
    static final double FLAT_K = 1e9;
    static final Tower USUAL = new Tower(80, 4.2, 2.4);
    static final PlacedTerrain LEVEL = MadeUp.flat(75_000, 0);

    private EchoCases() {}

    static Beacon beacon(double megahertz, double antennaM, double kFactor) {
        return new Beacon(
                MadeUp.SITE,
                0,
                OptionalDouble.of(antennaM),
                megahertz,
                OptionalDouble.of(10),
                new EffectiveEarth(kFactor));
    }

    static Xy polar(double azimuthDeg, double distanceM) {
        return new Xy(
                distanceM * Math.sin(Math.toRadians(azimuthDeg)), distanceM * Math.cos(Math.toRadians(azimuthDeg)));
    }

    /** One that the antenna sees from a height up, whatever the terrain. */
    static Turbine turbine(double azimuthDeg, double distanceM, Tower tower, double groundM, double hiddenBelowM) {
        return new Turbine(
                "T",
                false,
                Optional.of(polar(azimuthDeg, distanceM)),
                groundM,
                tower,
                Set.of(),
                hiddenBelowM,
                false,
                Status.OK,
                "");
    }

    static Obstacle obstacle(double azimuthDeg, double distanceM, double tipM, Tower tower) {
        return new Obstacle("T", 2, Optional.of(polar(azimuthDeg, distanceM)), tipM, NONE, NONE, "", 0, tower);
    }

    /** A circle whose radius is along the ground. */
    static ReceiverPath circle(double radiusM, double altitudeM, double stepDeg, double lastDeg) {
        return new ReceiverPath(
                "circle",
                "orbit",
                IntStream.rangeClosed(0, (int) Math.round(lastDeg / stepDeg))
                        .mapToObj(i -> point(i * stepDeg, radiusM, altitudeM))
                        .toList());
    }

    static ReceiverPath.Point point(double azimuthDeg, double distanceM, double altitudeM) {
        return new ReceiverPath.Point(
                0, polar(azimuthDeg, distanceM), azimuthDeg, altitudeM, polar(azimuthDeg + 90, 1));
    }

    static List<BearingErrors.AtPoint> along(
            EchoModel model, List<Turbine> turbines, ReceiverPath flight, EchoModel.Method method) {
        return model.errors(turbines, List.of(flight), method, MadeUp.ONE_THREAD)
                .flights()
                .getFirst()
                .points();
    }

    static BearingErrors.AtPoint at(EchoModel model, List<Turbine> turbines, ReceiverPath.Point point) {
        return along(model, turbines, new ReceiverPath("one", "route", List.of(point)), EchoModel.Method.QUICK)
                .getFirst();
    }
}
