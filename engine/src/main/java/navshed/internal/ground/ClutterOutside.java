package navshed.internal.ground;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.LocalPlane;
import navshed.internal.terrain.Layer;

/** What stands on ground that no raster of clutter covers. A void within a raster is unknown either way. */
public enum ClutterOutside {
    UNKNOWN,
    BARE;

    /** The layers of clutter around a site, in order of preference. */
    public List<Layer> layers(List<Sheet> sheets, LocalPlane plane) {
        List<Layer> layers = new ArrayList<>(sheets.stream().map(Sheet::layer).toList());
        if (this == BARE && !sheets.isEmpty()) {
            // The last layer repeats its sheet, so a single sheet is still a single layer, which sweeps march quickly.
            Sheet last = sheets.getLast();
            layers.set(
                    layers.size() - 1,
                    new Layer(last.lattice(), new SeaRaster(last.cells(), Neighbour.of(last, sheets, plane))));
        }
        return layers;
    }
}
