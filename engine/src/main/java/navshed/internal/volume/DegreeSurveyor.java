package navshed.internal.volume;

import java.util.Comparator;
import navshed.internal.site.Wall;
import java.util.stream.DoubleStream;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.horizon.RayHorizon;
import java.util.ArrayList;
import navshed.internal.geo.Sector;
import navshed.internal.site.Walls;
import navshed.internal.geo.LocalPlane;
import java.util.stream.Stream;
import navshed.internal.flight.Transmitter;
import java.util.List;
import navshed.internal.units.Quantities;
import navshed.internal.site.RayWalker;
import java.util.stream.IntStream;
import navshed.internal.geo.Xy;
/**
 * Finds the shadows in a service volume, a degree at a time. Shares are summed over a few rays to the degree, cut at each
 * obstacle's edges. The top of the shadows is that of every bearing, between the rays too. For one thread.
 */
final class DegreeSurveyor {
    private static final int RAYS = 5;
    private static final double RING_M = Quantities.NAUTICAL_MILE_M;

    private final ServiceVolume volume;
    private final Walls walls;
    private final EffectiveEarth earth;
    private final double siteM;
    private final double originM;
    private final double rangeM;
    private final int rings;
    private final double wholeVolume;
    private final RayWalker walker;
    private final Summits summits;

    /** The horizon at the middle and at the far edge of each ring, and the first unknown ground. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ray(double[] middleSlopes, double[] farSlopes, double blindFromM) {}

    DegreeSurveyor(Transmitter from, ServiceVolume volume) {
        this.volume = volume;
        this.walls = from.walls();
        this.earth = from.beacon().earth();
        this.siteM = from.beacon().groundM();
        this.originM = from.beacon().viewpointM(from.placedTerrain());
        this.rangeM = from.placedTerrain().rangeM();
        this.rings = volume.radiusNmi();
        this.wholeVolume = 360 * IntStream.range(0, rings).mapToDouble(ring -> (ring + 0.5) * volume.depthAboveM(ring, 0)).sum();
        this.walker = new RayWalker(from.placedTerrain());
        this.summits = new Summits(from.placedTerrain(), earth, originM);
    }

    /** The degree that starts at this true azimuth. */
    DegreeShadow survey(double fromDeg) {
        Sector degree = new Sector(fromDeg, 1);
        List<Wall> standing = Stream.concat(walls.near(degree).stream(), walls.unsized().stream())
                .filter(wall -> wall.bearings().overlaps(degree))
                .sorted(Comparator.comparingDouble(Wall::distanceM))
                .toList();
        List<Ray> rays = new ArrayList<>(List.of(walk(fromDeg), walk(fromDeg + 1)));
        Share bare = Share.NONE;
        Share withObstacles = Share.NONE;
        for (int i = 0; i < RAYS; i++) {
            Sector slice = new Sector(fromDeg + (double) i / RAYS, 1.0 / RAYS);
            rays.add(walk(slice.fromDeg() + slice.spanDeg() / 2));
            bare = bare.plus(share(rays.getLast(), slice, List.of()));
            for (Sector part : cut(slice, standing)) {
                withObstacles = withObstacles.plus(share(rays.getLast(), part, standing));
            }
        }
        double blindFromM = rays.stream().mapToDouble(Ray::blindFromM).min().orElseThrow();
        double[] terrainM = new double[rings];
        double[] withObstaclesM = new double[rings];
        RayHorizon highest = new RayHorizon(earth, originM);
        for (int ring = 0; ring < rings; ring++) {
            double nearM = ring * RING_M;
            double farM = nearM + RING_M;
            double slope = highest.slope();
            for (Ray ray : rays) {
                slope = Math.max(slope, ray.farSlopes[ring]);
            }
            highest.restart(slope);
            if (nearM < rangeM) {
                summits.search(degree, nearM, Math.min(farM, rangeM), highest, blindFromM > farM);
                blindFromM = Math.min(blindFromM, highest.blindFromM());
            }
            terrainM[ring] = topM(highest.slope(), nearM, farM);
            withObstaclesM[ring] = topM(Math.max(highest.slope(), steepest(standing, farM)), nearM, farM);
        }
        return new DegreeShadow(terrainM, withObstaclesM, Math.min(blindFromM, firstUnsizedM(standing)), bare, withObstacles);
    }

    /** What lies past the range is unknown. */
    private Ray walk(double azimuthDeg) {
        Xy direction = LocalPlane.direction(azimuthDeg);
        RayHorizon horizon = new RayHorizon(earth, originM);
        double[][] slopes = new double[2][rings];
        for (int half = 0; half < 2 * rings; half++) {
            walker.walk(direction, Math.min(rangeM, half * RING_M / 2), Math.min(rangeM, (half + 1) * RING_M / 2), horizon);
            slopes[half % 2][half / 2] = horizon.slope();
        }
        return new Ray(slopes[0], slopes[1], Math.min(horizon.blindFromM(), rangeM < volume.radiusM() - 1 ? rangeM : Double.POSITIVE_INFINITY));
    }

    /** Parts that each have the same walls across all their width. */
    private static List<Sector> cut(Sector slice, List<Wall> standing) {
        double[] edgesDeg = DoubleStream.concat(
                        DoubleStream.of(0, slice.spanDeg()),
                        standing.stream()
                                .flatMapToDouble(wall -> DoubleStream.of(-1, 1)
                                        .map(side -> Math.IEEEremainder(wall.azimuthDeg() + side * wall.halfAngleDeg() - slice.fromDeg(), 360)))
                                .filter(offDeg -> offDeg > 0 && offDeg < slice.spanDeg()))
                .sorted()
                .toArray();
        return IntStream.range(1, edgesDeg.length)
                .mapToObj(i -> new Sector(slice.fromDeg() + edgesDeg[i - 1], edgesDeg[i] - edgesDeg[i - 1]))
                .toList();
    }

    private Share share(Ray ray, Sector part, List<Wall> standing) {
        List<Wall> across = standing.stream()
                .filter(wall -> wall.bearings().contains(part.fromDeg() + part.spanDeg() / 2))
                .toList();
        double blindFromM = Math.min(ray.blindFromM, firstUnsizedM(across));
        double covered = 0;
        double unknown = 0;
        for (int ring = 0; ring < rings; ring++) {
            double middleM = (ring + 0.5) * RING_M;
            double slope = Math.max(ray.middleSlopes[ring], steepest(across, middleM));
            double inView = (ring + 0.5) * volume.depthAboveM(ring, topM(slope, middleM, middleM) - siteM);
            if (blindFromM < (ring + 1) * RING_M) {
                unknown += inView;
            } else {
                covered += inView;
            }
        }
        return new Share(covered * part.spanDeg() / wholeVolume, unknown * part.spanDeg() / wholeVolume);
    }

    /** Of walls that come nearest first. */
    private double steepest(List<Wall> standing, double nearerThanM) {
        double slope = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < standing.size() && standing.get(i).distanceM() < nearerThanM; i++) {
            double own = earth.slopeTo(originM, standing.get(i).distanceM(), standing.get(i).tipM());
            slope = own > slope ? own : slope;
        }
        return slope;
    }

    private static double firstUnsizedM(List<Wall> standing) {
        return standing.stream()
                .filter(wall -> Double.isNaN(wall.tipM()))
                .mapToDouble(Wall::distanceM)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** With no known ground yet, there is no known shadow. */
    private double topM(double slope, double nearM, double farM) {
        return Double.isInfinite(slope) ? slope : earth.highestRayElevationM(originM, slope, nearM, farM);
    }
}
