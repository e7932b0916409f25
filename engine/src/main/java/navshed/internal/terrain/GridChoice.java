package navshed.internal.terrain;

import java.util.List;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * Chooses the lattice that sweeps follow and results are written on. The choice never changes which source gives the
 * ground: the finest known one still does.
 */
public final class GridChoice {
    /** A source with more cells than this to the range is slow to sweep, and gives way to a coarser one. */
    private static final double COMFORTABLE_RANGE_CELLS = 16_000;

    /** A source serves for an asked cell size that is within this ratio of its own, as 1 arc-second does for 30 m. */
    private static final double NEAR_ENOUGH = 1.1;

    private static final int SAMPLES = 96;
    private static final double GOLDEN_ANGLE_DEG = 137.50776405;

    private GridChoice() {}

    /**
     * The lattice of the finest layer that, with those finer still, covers most of the known ground in range.
     *
     * @param layers finest first
     */
    public static Lattice usual(List<Layer> layers, LocalPlane plane) {
        if (layers.size() == 1) {
            return layers.getFirst().lattice();
        }
        int[] given = new int[layers.size()];
        int known = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            // A sunflower's seeds lie evenly over a disc.
            Xy direction = LocalPlane.direction(sample * GOLDEN_ANGLE_DEG);
            double distanceM = plane.rangeM() * Math.sqrt((sample + 0.5) / SAMPLES);
            int layer =
                    firstKnowing(layers, plane.toLonLat(new Xy(distanceM * direction.x(), distanceM * direction.y())));
            if (layer < layers.size()) {
                given[layer]++;
                known++;
            }
        }
        Lattice chosen = layers.getLast().lattice();
        int covered = 0;
        for (int i = 0; i < layers.size(); i++) {
            covered += given[i];
            if (2 * covered >= known && plane.rangeM() <= COMFORTABLE_RANGE_CELLS * cellM(layers.get(i), plane)) {
                return layers.get(i).lattice();
            }
        }
        return chosen;
    }

    /** The lattice of the first layer with cells of about this size, or else the usual one scaled to it. */
    public static Lattice ofSize(double wantedM, List<Layer> layers, LocalPlane plane) {
        for (Layer layer : layers) {
            double ratio = sidesM(layer.lattice(), plane).y() / wantedM;
            if (ratio < NEAR_ENOUGH && ratio > 1 / NEAR_ENOUGH) {
                return layer.lattice();
            }
        }
        Lattice usual = usual(layers, plane);
        double scale = wantedM / sidesM(usual, plane).y();
        // A projection's own scale is not quite 1. Three digits let 10 m cells become exactly 30 m ones.
        double unit = Math.pow(10, Math.floor(Math.log10(scale)) - 2);
        double rounded = Math.rint(scale / unit) * unit;
        Affine corner = usual.cellToCrs().from(-0.5, -0.5);
        Affine scaled = new Affine(
                corner.x0(),
                rounded * corner.xu(),
                rounded * corner.xv(),
                corner.y0(),
                rounded * corner.yu(),
                rounded * corner.yv());
        return new Lattice(usual.crs(), usual.projection(), scaled.from(0.5, 0.5));
    }

    private static int firstKnowing(List<Layer> layers, Xy lonLat) {
        for (int i = 0; i < layers.size(); i++) {
            Xy cell = layers.get(i).lattice().toCell(lonLat);
            if (layers.get(i)
                    .raster()
                    .relief(Cells.under(Box.around(cell, 0, 0)))
                    .hasKnown()) {
                return i;
            }
        }
        return layers.size();
    }

    private static double cellM(Layer layer, LocalPlane plane) {
        Xy sidesM = sidesM(layer.lattice(), plane);
        return Math.min(sidesM.x(), sidesM.y());
    }

    /** A cell's width and height at the site. */
    private static Xy sidesM(Lattice lattice, LocalPlane plane) {
        Affine tangent = Affine.tangent(point -> lattice.toCell(plane.toLonLat(point)), new Xy(0, 0), 100);
        return new Xy(
                tangent.invertOffset(1, 0).length(), tangent.invertOffset(0, 1).length());
    }
}
