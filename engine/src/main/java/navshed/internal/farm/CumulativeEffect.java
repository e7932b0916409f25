package navshed.internal.farm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/**
 * What a set of obstacles does together, within the range. Overlapping shadows count once.
 *
 * @param shadowedDeg of bearing behind an obstacle that rises above the terrain's horizon
 * @param shadowKm3 the airspace that the terrain leaves in view and the obstacles do not
 * @param lostKm2 for each altitude, the area where that holds
 * @param blind whether unknown ground lies on a shadowed bearing, which makes these figures upper bounds
 */
public record CumulativeEffect(double shadowedDeg, double shadowKm3, List<Double> lostKm2, boolean blind) {
    private static final double WIDEST_SLICE_DEG = 0.1;
    private static final int STEPS = 100;

    /** What all the slices share. */
    private record Question(Beacon beacon, double rangeM, Walls walls, List<Double> altitudesM) {}

    /** The altitudes are above mean sea level. Walls of unknown height are left out. */
    public static CumulativeEffect of(
            Beacon beacon, PlacedTerrain placedTerrain, Walls walls, List<Double> altitudesM, Workers workers) {
        Question question = new Question(beacon, placedTerrain.rangeM(), walls, altitudesM);
        List<Sector> slices = slices(walls);
        List<CumulativeEffect> parts = workers.map(slices.size(), () -> {
            RayWalker walker = new RayWalker(placedTerrain);
            return i -> ofSlice(question, slices.get(i), walker);
        });
        return new CumulativeEffect(
                parts.stream().mapToDouble(CumulativeEffect::shadowedDeg).sum(),
                parts.stream().mapToDouble(CumulativeEffect::shadowKm3).sum(),
                IntStream.range(0, altitudesM.size())
                        .mapToObj(i -> parts.stream()
                                .mapToDouble(part -> part.lostKm2().get(i))
                                .sum())
                        .toList(),
                parts.stream().anyMatch(CumulativeEffect::blind));
    }

    /** Narrow sectors, each with the same walls across all its width, and at least one. */
    private static List<Sector> slices(Walls walls) {
        double[] edgesDeg = DoubleStream.concat(
                        DoubleStream.of(0, 360),
                        walls.all().stream()
                                .flatMapToDouble(wall -> DoubleStream.of(-1, 1)
                                        .map(side -> (wall.azimuthDeg() + side * wall.halfAngleDeg() + 360) % 360)))
                .sorted()
                .toArray();
        List<Sector> slices = new ArrayList<>();
        for (int i = 1; i < edgesDeg.length; i++) {
            double spanDeg = edgesDeg[i] - edgesDeg[i - 1];
            int parts =
                    walls.across(edgesDeg[i] - spanDeg / 2).isEmpty() ? 0 : (int) Math.ceil(spanDeg / WIDEST_SLICE_DEG);
            for (int part = 0; part < parts; part++) {
                slices.add(new Sector(edgesDeg[i - 1] + spanDeg * part / parts, spanDeg / parts));
            }
        }
        return slices;
    }

    /** Integrates outward along the slice's middle ray, in steps that start anew at each wall. */
    private static CumulativeEffect ofSlice(Question question, Sector slice, RayWalker walker) {
        Beacon beacon = question.beacon();
        double rangeM = question.rangeM();
        List<Double> altitudesM = question.altitudesM();
        EffectiveEarth earth = beacon.earth();
        double antennaM = beacon.antennaElevationM();
        double azimuthDeg = slice.fromDeg() + slice.spanDeg() / 2;
        Xy direction = LocalPlane.direction(azimuthDeg);
        List<Wall> crossed = question.walls().across(azimuthDeg);
        RayHorizon terrain = new RayHorizon(earth, antennaM);
        walker.walk(direction, 0, Math.min(rangeM, crossed.getFirst().distanceM()), terrain);
        double slope = Double.NEGATIVE_INFINITY;
        double volume = 0;
        double[] lost = new double[altitudesM.size()];
        for (int i = 0; i < crossed.size(); i++) {
            double startM = crossed.get(i).distanceM();
            double endM =
                    i + 1 < crossed.size() ? Math.min(rangeM, crossed.get(i + 1).distanceM()) : rangeM;
            slope = Math.max(
                    slope, earth.slopeTo(antennaM, startM, crossed.get(i).tipM()));
            int steps = (int) Math.ceil(STEPS * (endM - startM) / rangeM);
            for (int step = 0; step < steps; step++) {
                double nearM = startM + (endM - startM) * step / steps;
                double farM = startM + (endM - startM) * (step + 1) / steps;
                double middleM = (nearM + farM) / 2;
                walker.walk(direction, nearM, middleM, terrain);
                // With no known ground yet, the shadow reaches down to sea level.
                double floorSlope = terrain.slope() == Double.NEGATIVE_INFINITY
                        ? earth.slopeTo(antennaM, middleM, 0)
                        : terrain.slope();
                walker.walk(direction, middleM, farM, terrain);
                if (slope > floorSlope) {
                    double areaPerRadian = middleM * (farM - nearM);
                    volume += areaPerRadian
                            * (Math.min(1e5, earth.rayElevationM(antennaM, slope, middleM))
                                    - earth.rayElevationM(antennaM, floorSlope, middleM));
                    for (int level = 0; level < lost.length; level++) {
                        lost[level] += areaPerRadian
                                * (shareAbove(beacon, slope, nearM, farM, altitudesM.get(level))
                                        - shareAbove(beacon, floorSlope, nearM, farM, altitudesM.get(level)));
                    }
                }
            }
        }
        double radians = Math.toRadians(slice.spanDeg());
        return new CumulativeEffect(
                volume > 0 ? slice.spanDeg() : 0,
                volume * radians / 1e9,
                Arrays.stream(lost).mapToObj(area -> area * radians / 1e6).toList(),
                volume > 0 && terrain.blindFromM() < Double.POSITIVE_INFINITY);
    }

    /** The share of a short step over which a ray is above an altitude. */
    private static double shareAbove(Beacon beacon, double slope, double nearM, double farM, double altitudeM) {
        EffectiveEarth earth = beacon.earth();
        double antennaM = beacon.antennaElevationM();
        double start = earth.rayElevationM(antennaM, slope, nearM) - altitudeM;
        double end = earth.rayElevationM(antennaM, slope, farM) - altitudeM;
        return start > 0 && end > 0 ? 1 : start <= 0 && end <= 0 ? 0 : Math.max(start, end) / Math.abs(end - start);
    }
}
