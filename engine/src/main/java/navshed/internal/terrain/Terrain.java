package navshed.internal.terrain;

import java.util.List;
import java.util.Optional;
import navshed.internal.geo.Affine;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * One surface made of layers, around one site. At each place the first layer that knows the ground there gives it.
 *
 * @param clutter heights of trees and buildings above the ground, each filling its cell. They block rays, but an
 *     obstacle stands on bare ground.
 * @param grid the lattice that sweeps follow and results are written on; empty for {@link GridChoice#usual}
 */
public record Terrain(List<Layer> layers, List<Layer> clutter, Optional<Lattice> grid) {
    public Terrain {
        layers = List.copyOf(layers);
        clutter = List.copyOf(clutter);
    }

    public Terrain(List<Layer> layers, List<Layer> clutter) {
        this(layers, clutter, Optional.empty());
    }

    public static Terrain of(Layer... layers) {
        return new Terrain(List.of(layers), List.of());
    }

    /** A smooth Earth, on a lattice of about a thousand cells to the range. */
    public static Terrain flat(double elevationM, LocalPlane plane) {
        double latStepDeg = Math.max(1, plane.rangeM() / 1000) / 111_000;
        double lonStepDeg = latStepDeg / Math.cos(Math.toRadians(plane.site().latDeg()));
        Affine cells = Affine.northUp(plane.site().lonDeg(), plane.site().latDeg(), lonStepDeg, latStepDeg);
        return of(new Layer(Lattice.lonLat(cells), new ConstantRaster((float) elevationM)));
    }

    /** With water at 0 m over all ground below that. */
    public Terrain flooded() {
        return new Terrain(
                layers.stream()
                        .map(layer -> new Layer(layer.lattice(), new FloodedRaster(layer.raster())))
                        .toList(),
                clutter,
                grid);
    }

    /** Metres, or NaN where the ground is unknown. */
    public double elevationM(Xy lonLat) {
        for (Layer layer : layers) {
            Xy cell = layer.lattice().toCell(lonLat);
            double elevationM = new Window(layer.raster()).elevationM(cell.x(), cell.y());
            if (!Double.isNaN(elevationM)) {
                return elevationM;
            }
        }
        return Double.NaN;
    }
}
