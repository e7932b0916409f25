package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;

/**
 * The polygons of one layer of a shapefile or a GeoPackage, in the file's own coordinates.
 *
 * @param polygons each as its outer ring and then its holes
 * @param crs as {@link StatedCrs} defines it; empty if the file states none
 */
public record GdalPolygons(String name, List<List<List<Xy>>> polygons, String crs) {
    private static final int POLYGON = 3;
    private static final int MULTI_POLYGON = 6;
    private static final int COLLECTION = 7;

    /** Every layer that holds a polygon. Points and lines are left out, and curves are refused. */
    public static List<GdalPolygons> read(Source source) {
        Gdal gdal = Gdal.requiredFor(source);
        try (Dataset dataset = Dataset.open(source, Dataset.VECTOR)) {
            return IntStream.range(0, gdal.integer("GDALDatasetGetLayerCount", dataset.handle()))
                    .mapToObj(i -> read(source, gdal, gdal.pointer("GDALDatasetGetLayer", dataset.handle(), i)))
                    .filter(layer -> !layer.polygons.isEmpty())
                    .toList();
        }
    }

    private static GdalPolygons read(Source source, Gdal gdal, MemorySegment layer) {
        List<List<List<Xy>>> polygons = new ArrayList<>();
        gdal.run("CPLErrorReset");
        for (MemorySegment feature = gdal.pointer("OGR_L_GetNextFeature", layer);
                !Gdal.isNull(feature);
                feature = gdal.pointer("OGR_L_GetNextFeature", layer)) {
            try {
                add(source, gdal, gdal.pointer("OGR_F_GetGeometryRef", feature), polygons);
            } finally {
                gdal.run("OGR_F_Destroy", feature);
            }
            ReaderLimit.ROWS.check(polygons.size(), source, 0);
        }
        if (gdal.integer("CPLGetLastErrorType") >= Gdal.FAILURE) {
            throw source.refusal(new IOException("GDAL says: " + gdal.lastError()));
        }
        return new GdalPolygons(
                gdal.text("OGR_L_GetName", layer),
                polygons,
                GdalLayer.crs(gdal, gdal.pointer("OGR_L_GetSpatialRef", layer)));
    }

    private static void add(Source source, Gdal gdal, MemorySegment shape, List<List<List<Xy>>> polygons) {
        if (Gdal.isNull(shape) || gdal.integer("OGR_G_GetDimension", shape) < 2) {
            return;
        }
        int type = gdal.integer("OGR_GT_Flatten", gdal.integer("OGR_G_GetGeometryType", shape));
        List<MemorySegment> parts = IntStream.range(0, gdal.integer("OGR_G_GetGeometryCount", shape))
                .mapToObj(i -> gdal.pointer("OGR_G_GetGeometryRef", shape, i))
                .toList();
        if (type == MULTI_POLYGON || type == COLLECTION) {
            parts.forEach(part -> add(source, gdal, part, polygons));
        } else if (type != POLYGON) {
            throw source.refusal("It holds curves or a surface. Export it as plain polygons.");
        } else if (!parts.isEmpty()) {
            polygons.add(parts.stream().map(ring -> vertices(gdal, ring)).toList());
        }
    }

    private static List<Xy> vertices(Gdal gdal, MemorySegment ring) {
        int count = gdal.integer("OGR_G_GetPointCount", ring);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment xs = arena.allocate(ValueLayout.JAVA_DOUBLE, count);
            MemorySegment ys = arena.allocate(ValueLayout.JAVA_DOUBLE, count);
            gdal.integer("OGR_G_GetPoints", ring, xs, Double.BYTES, ys, Double.BYTES, MemorySegment.NULL, 0);
            return IntStream.range(0, count)
                    .mapToObj(i -> new Xy(
                            xs.getAtIndex(ValueLayout.JAVA_DOUBLE, i), ys.getAtIndex(ValueLayout.JAVA_DOUBLE, i)))
                    .toList();
        }
    }
}
