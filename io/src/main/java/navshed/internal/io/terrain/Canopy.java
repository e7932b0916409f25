package navshed.internal.io.terrain;

import java.util.Collections;
import java.util.Set;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.catalog.Entry;
import navshed.internal.io.crs.CrsFacts;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.Coding;
import navshed.internal.io.raster.LayerName;

/** The numbers are themselves heights above the ground. */
public record Canopy() implements Clutter {
    /** Hardly a tree is taller, and products mark water, snow and gaps with the numbers from 101 up. */
    private static final float TALLEST_M = 100;

    /** Past these the numbers are not heights above the ground at all. Lidar leaves small negative ones. */
    private static final float HIGHEST_M = 500;

    private static final float LOWEST_M = -50;

    private static final Set<String> NAMED_AS_CANOPY = Set.of("height", "heights", "chm", "ndsm", "ndom", "mnh", "hag");
    private static final Set<String> NAMED_AS_OTHER = Set.of(
            "nlcd",
            "clc",
            "corine",
            "worldcover",
            "landcover",
            "cover",
            "treecover",
            "tcc",
            "tcd",
            "density",
            "percent",
            "dem",
            "dsm",
            "dtm",
            "dgm",
            "dom",
            "srtm",
            "elevation");

    @Override
    public String description() {
        return "heights above the ground, from a canopy raster";
    }

    /** Refuses a raster that seems to hold something else, or whose unit cannot be told. */
    Conversion conversion(Entry entry, CrsFacts crs) {
        Source source = entry.source();
        Coding coding = entry.header().coding();
        LayerName name = LayerName.of(source.stem());
        if (coding.kind() == Coding.Kind.STANDARD_HEIGHTS
                || (!Collections.disjoint(name.words(), NAMED_AS_OTHER)
                        && Collections.disjoint(name.words(), NAMED_AS_CANOPY))) {
            throw source.refusal(Message.of(
                    "By its name it holds elevations, classes or the share of ground under trees, and ",
                    Setting.CANOPY,
                    " takes heights above the ground. Give classes to ",
                    Setting.CLUTTER,
                    ". If it does hold such heights, put 'height' in its name."));
        }
        double unitM = entry.header().crs().vertical().unitM();
        if (!coding.unknownUnit().isEmpty()
                || !coding.disputedUnit().isEmpty()
                || (Double.isNaN(unitM) && !crs.isGeographic() && Math.abs(crs.unitM() - 1) > 1e-6)) {
            throw source.refusal("The unit of its heights cannot be told: it states one that is no length, or two, or "
                    + "none while its coordinates are in feet. State it in the file, as with gdal_edit.py -units m.");
        }
        return new Metres(source, coding, Double.isNaN(unitM) ? 1 : unitM);
    }

    private record Metres(Source source, Coding coding, double unitM) implements Conversion {
        @Override
        public String label() {
            return "canopy " + unitM;
        }

        @Override
        public void apply(float[] cells, int count) {
            float noData = (float) coding.noData();
            for (int i = 0; i < count; i++) {
                float heightM = (float) ((cells[i] * coding.scale() + coding.offset()) * unitM);
                if (cells[i] == noData || !(Math.abs(cells[i]) < 1e30f) || isUsualVoid(cells[i])) {
                    heightM = Float.NaN;
                } else if (heightM < LOWEST_M || heightM > HIGHEST_M) {
                    throw source.refusal(Message.of(
                            "It holds " + Decimals.trimmed(heightM, 1) + " m, which no tree or building stands. Give ",
                            Setting.CANOPY,
                            " heights above the ground, not above the sea, "
                                    + "in a file that states its unit and nodata."));
                }
                cells[i] = heightM > TALLEST_M ? Float.NaN : Math.max(0, heightM);
            }
        }

        private boolean isUsualVoid(float stored) {
            return stored == -9999
                    || stored == Short.MIN_VALUE
                    || (stored == 255 && coding.kind() == Coding.Kind.BYTES);
        }
    }
}
