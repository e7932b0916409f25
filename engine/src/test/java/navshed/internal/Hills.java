package navshed.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import navshed.internal.geo.Affine;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Terrain;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;

/** Made-up terrain in degrees, and the slow, obvious answers on it. It shares no arithmetic with the engine. */
public record Hills(int side, double stepDeg, LatLon centre, float[] cells) {
    public static final double RADIUS_M = 6_371_000 * 4.0 / 3;

    /** Waves of many lengths with noise on top, about {@code reliefM} high. */
    public static Hills seeded(long seed, int side, double reliefM) {
        Random random = new Random(seed);
        float[] cells = new float[side * side];
        for (int wave = 0; wave < 10; wave++) {
            double length = 3 + random.nextDouble() * side / 6;
            double across = random.nextGaussian() / length;
            double down = random.nextGaussian() / length;
            double phase = random.nextDouble() * 7;
            for (int i = 0; i < cells.length; i++) {
                int row = i / side;
                cells[i] += (float) (reliefM * length / side * 2 * Math.sin(phase + across * (i % side) + down * row));
            }
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] += (float) (1000 + reliefM * 0.01 * random.nextGaussian());
        }
        return new Hills(
                side, 1.0 / 3600, new LatLon(random.nextDouble() * 110 - 55, random.nextDouble() * 340 - 170), cells);
    }

    /** Makes a few squares unknown, away from the middle. */
    public Hills withVoids(long seed) {
        Random random = new Random(seed);
        float[] holed = cells.clone();
        for (int hole = 0; hole < 6; hole++) {
            int col = random.nextInt(side / 3) + (random.nextBoolean() ? 0 : side * 3 / 5);
            int row = random.nextInt(side - 6);
            int size = 1 + random.nextInt(5);
            for (int y = row; y < row + size; y++) {
                Arrays.fill(holed, y * side + col, y * side + col + size, Float.NaN);
            }
        }
        return new Hills(side, stepDeg, centre, holed);
    }

    /** The site is off every line of cell centres. */
    public Affine placing() {
        return Affine.northUp(
                centre.lonDeg() - (side / 2.0 + 0.3) * stepDeg,
                centre.latDeg() + (side / 2.0 + 0.21) * stepDeg,
                stepDeg,
                stepDeg);
    }

    public double rangeM() {
        return 0.46 * side * stepDeg * 111_000 * Math.cos(Math.toRadians(centre.latDeg()));
    }

    public PlacedTerrain placedTerrain() {
        Mosaic mosaic =
                new Mosaic(List.of(new Mosaic.Piece(Cells.sized(0, 0, side, side), new ArrayRaster(side, cells))));
        return new PlacedTerrain(
                Terrain.of(new Layer(Lattice.lonLat(placing()), mosaic)), new LocalPlane(centre, rangeM()));
    }

    public Beacon beacon(double antennaHeightM) {
        return new Beacon(
                centre,
                groundM(centre.latDeg(), centre.lonDeg()),
                OptionalDouble.of(antennaHeightM),
                960,
                OptionalDouble.of(0),
                EffectiveEarth.STANDARD);
    }

    public double groundM(double latDeg, double lonDeg) {
        double col = (lonDeg - placing().x0()) / stepDeg;
        double row = (placing().y0() - latDeg) / stepDeg;
        int at = (int) row * side + (int) col;
        double u = col % 1;
        double v = row % 1;
        return (cells[at] * (1 - u) + cells[at + 1] * u) * (1 - v)
                + (cells[at + side] * (1 - u) + cells[at + side + 1] * u) * v;
    }

    /**
     * In radians, over the known ground, by steps of 25 cm, or 1 cm near the antenna. NaN if any is unknown and that
     * matters.
     */
    public double horizon(double antennaM, double azimuthDeg, double distanceM, boolean unknownMatters) {
        return horizon(centre, antennaM, azimuthDeg, distanceM, unknownMatters);
    }

    private double horizon(LatLon site, double antennaM, double azimuthDeg, double distanceM, boolean unknownMatters) {
        GeodesicLine line = Geodesic.WGS84.Line(site.latDeg(), site.lonDeg(), azimuthDeg);
        double highest = -Math.PI / 2;
        int knots = (int) Math.ceil(distanceM / 50);
        for (int knot = 0; knot < knots; knot++) {
            GeodesicData from = line.Position(distanceM * knot / knots);
            GeodesicData to = line.Position(distanceM * (knot + 1) / knots);
            int steps = knot < 4 ? 5000 : 200;
            for (int step = 1; step <= steps; step++) {
                double along = (double) step / steps;
                double groundM =
                        groundM(from.lat2 + along * (to.lat2 - from.lat2), from.lon2 + along * (to.lon2 - from.lon2));
                double arc = distanceM * (knot + along) / knots / RADIUS_M;
                double angle = Math.atan2(
                        (RADIUS_M + groundM) * Math.cos(arc) - RADIUS_M - antennaM,
                        (RADIUS_M + groundM) * Math.sin(arc));
                highest = Double.isNaN(angle) && !unknownMatters ? highest : Math.max(highest, angle);
            }
        }
        return highest;
    }

    /** Metres above the ground at a place to be seen over the known ground. */
    public double heightNeededM(double antennaM, double latDeg, double lonDeg, boolean unknownMatters) {
        return heightNeededM(centre, antennaM, latDeg, lonDeg, unknownMatters);
    }

    /** The same from any site. */
    public double heightNeededM(LatLon site, double antennaM, double latDeg, double lonDeg, boolean unknownMatters) {
        GeodesicData path = Geodesic.WGS84.Inverse(site.latDeg(), site.lonDeg(), latDeg, lonDeg);
        double angle = horizon(site, antennaM, path.azi1, path.s12, unknownMatters);
        return (RADIUS_M + antennaM) * Math.cos(angle) / Math.cos(angle + path.s12 / RADIUS_M)
                - RADIUS_M
                - groundM(latDeg, lonDeg);
    }

    /** Seeded cell centres within the range, as longitude and latitude. */
    public List<Xy> places(long seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> placing().apply(random.nextInt(side - 1) + 1e-7, random.nextInt(side - 1) + 1e-7))
                .filter(place -> distanceM(place) < rangeM() - 40)
                .limit(count)
                .toList();
    }

    public double distanceM(Xy lonLat) {
        return Geodesic.WGS84.Inverse(centre.latDeg(), centre.lonDeg(), lonLat.y(), lonLat.x()).s12;
    }
}
