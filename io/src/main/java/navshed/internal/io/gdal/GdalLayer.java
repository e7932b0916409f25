package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;

/**
 * One layer of a shapefile or a GeoPackage.
 *
 * @param spatial false for a plain table
 * @param crs as {@link StatedCrs} defines it; empty if the file states none
 */
public record GdalLayer(String name, List<String> fields, List<Item> items, boolean spatial, String crs) {
    private static final int POINT = 1;
    private static final int MULTI_POINT = 4;
    private static final int COLLECTION = 7;
    private static final int NO_GEOMETRY = 100;

    /**
     * A feature.
     *
     * @param extents the bounding box of each of its lines and areas
     * @param cells the value of each field, as text
     */
    public record Item(List<Xy> points, List<Box> extents, List<String> cells) {}

    /**
     * Reads every layer of a file. Fields that are not wanted are left blank. The encoding applies to shapefiles only.
     */
    public static List<GdalLayer> read(Source source, Predicate<String> wanted, Optional<Charset> encoding) {
        Gdal gdal = Gdal.requiredFor(source);
        // An empty SHAPE_ENCODING makes GDAL hand over a shapefile's text without recoding it.
        boolean recoded = encoding.isPresent() && source.extension().equals("shp");
        gdal.run("CPLSetThreadLocalConfigOption", "SHAPE_ENCODING", recoded ? "" : MemorySegment.NULL);
        Charset charset = recoded ? encoding.get() : StandardCharsets.UTF_8;
        try (Dataset dataset = Dataset.open(source, Dataset.VECTOR)) {
            return IntStream.range(0, gdal.integer("GDALDatasetGetLayerCount", dataset.handle()))
                    .mapToObj(i -> read(
                            source, gdal, gdal.pointer("GDALDatasetGetLayer", dataset.handle(), i), wanted, charset))
                    .toList();
        }
    }

    private static GdalLayer read(
            Source source, Gdal gdal, MemorySegment layer, Predicate<String> wanted, Charset charset) {
        MemorySegment definition = gdal.pointer("OGR_L_GetLayerDefn", layer);
        List<String> fields = IntStream.range(0, gdal.integer("OGR_FD_GetFieldCount", definition))
                .mapToObj(i -> text(
                        gdal.pointer("OGR_Fld_GetNameRef", gdal.pointer("OGR_FD_GetFieldDefn", definition, i)),
                        charset))
                .toList();
        List<Integer> read = IntStream.range(0, fields.size())
                .filter(i -> wanted.test(fields.get(i)))
                .boxed()
                .toList();
        List<Item> items = new ArrayList<>();
        gdal.run("CPLErrorReset");
        for (MemorySegment feature = gdal.pointer("OGR_L_GetNextFeature", layer);
                !Gdal.isNull(feature);
                feature = gdal.pointer("OGR_L_GetNextFeature", layer)) {
            Item item = new Item(
                    new ArrayList<>(), new ArrayList<>(), new ArrayList<>(Collections.nCopies(fields.size(), "")));
            addShape(gdal, gdal.pointer("OGR_F_GetGeometryRef", feature), item);
            for (int field : read) {
                item.cells().set(field, text(gdal.pointer("OGR_F_GetFieldAsString", feature, field), charset));
            }
            items.add(item);
            gdal.run("OGR_F_Destroy", feature);
            ReaderLimit.ROWS.check(items.size(), source, 0);
        }
        if (gdal.integer("CPLGetLastErrorType") >= Gdal.FAILURE) {
            throw source.refusal(new IOException("GDAL says: " + gdal.lastError()));
        }
        return new GdalLayer(
                gdal.text("OGR_L_GetName", layer),
                fields,
                items,
                gdal.integer("OGR_L_GetGeomType", layer) != NO_GEOMETRY,
                crs(gdal, gdal.pointer("OGR_L_GetSpatialRef", layer)));
    }

    private static String text(MemorySegment pointer, Charset charset) {
        if (Gdal.isNull(pointer)) {
            return "";
        }
        String bytes = Gdal.sized(pointer, Long.MAX_VALUE).getString(0, StandardCharsets.ISO_8859_1);
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset).strip();
    }

    private static void addShape(Gdal gdal, MemorySegment shape, Item item) {
        if (Gdal.isNull(shape) || gdal.integer("OGR_G_IsEmpty", shape) != 0) {
            return;
        }
        int type = gdal.integer("OGR_GT_Flatten", gdal.integer("OGR_G_GetGeometryType", shape));
        if (type == POINT) {
            item.points().add(new Xy(gdal.real("OGR_G_GetX", shape, 0), gdal.real("OGR_G_GetY", shape, 0)));
        } else if (type == MULTI_POINT || type == COLLECTION) {
            for (int i = 0; i < gdal.integer("OGR_G_GetGeometryCount", shape); i++) {
                addShape(gdal, gdal.pointer("OGR_G_GetGeometryRef", shape, i), item);
            }
        } else {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment envelope = arena.allocate(ValueLayout.JAVA_DOUBLE, 4);
                gdal.run("OGR_G_GetEnvelope", shape, envelope);
                double[] edges = envelope.toArray(ValueLayout.JAVA_DOUBLE);
                item.extents().add(new Box(edges[0], edges[2], edges[1], edges[3]));
            }
        }
    }

    static String crs(Gdal gdal, MemorySegment system) {
        if (Gdal.isNull(system)) {
            return "";
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(ValueLayout.ADDRESS);
            gdal.integer("OSRExportToWkt", system, text);
            String wkt = Gdal.textAt(text.get(ValueLayout.ADDRESS, 0));
            gdal.run("VSIFree", text.get(ValueLayout.ADDRESS, 0));
            return StatedCrs.parse(wkt).definition();
        }
    }
}
