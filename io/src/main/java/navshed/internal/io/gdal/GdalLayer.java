package navshed.internal.io.gdal;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Row;

/**
 * The features of a shapefile or a GeoPackage.
 *
 * @param rows the headings, and then each feature: its x, its y and its fields. A line or an area has no x and y.
 * @param crs as {@link StatedCrs} defines it; empty if the file states none
 */
public record GdalLayer(List<Row> rows, String crs) {
    private static final int POINT = 1;
    private static final int MULTI_POINT = 4;

    /** Only the wanted fields are read; the others are blank. */
    public static GdalLayer read(Source source, Predicate<String> wanted) {
        try (Dataset dataset = Dataset.open(source, Dataset.VECTOR)) {
            Gdal gdal = dataset.gdal();
            MemorySegment layer = onlyLayer(source, dataset);
            MemorySegment definition = gdal.pointer("OGR_L_GetLayerDefn", layer);
            List<String> fields = IntStream.range(0, gdal.integer("OGR_FD_GetFieldCount", definition))
                    .mapToObj(i -> gdal.text("OGR_Fld_GetNameRef", gdal.pointer("OGR_FD_GetFieldDefn", definition, i)))
                    .toList();
            List<Integer> read = IntStream.range(0, fields.size())
                    .filter(i -> wanted.test(fields.get(i)))
                    .boxed()
                    .toList();
            List<Row> rows = new ArrayList<>(List.of(
                    new Row(0, Stream.concat(Stream.of("", ""), fields.stream()).toList())));
            gdal.run("CPLErrorReset");
            for (MemorySegment feature = gdal.pointer("OGR_L_GetNextFeature", layer);
                    !Gdal.isNull(feature);
                    feature = gdal.pointer("OGR_L_GetNextFeature", layer)) {
                long number = rows.getLast().line() + 1;
                for (List<String> place : places(gdal, gdal.pointer("OGR_F_GetGeometryRef", feature))) {
                    List<String> cells = new ArrayList<>(place);
                    cells.addAll(Collections.nCopies(fields.size(), ""));
                    for (int field : read) {
                        cells.set(
                                2 + field,
                                gdal.text("OGR_F_GetFieldAsString", feature, field)
                                        .strip());
                    }
                    rows.add(new Row(number, cells));
                }
                gdal.run("OGR_F_Destroy", feature);
            }
            if (gdal.integer("CPLGetLastErrorType") >= Gdal.FAILURE) {
                throw source.refusal(new IOException("GDAL says: " + gdal.lastError()));
            }
            return new GdalLayer(rows, crs(gdal, gdal.pointer("OGR_L_GetSpatialRef", layer)));
        }
    }

    /** Layers of lines and areas, such as roads and boundaries, are passed over. */
    private static MemorySegment onlyLayer(Source source, Dataset dataset) {
        Gdal gdal = dataset.gdal();
        List<MemorySegment> layers = IntStream.range(0, gdal.integer("GDALDatasetGetLayerCount", dataset.handle()))
                .mapToObj(i -> gdal.pointer("GDALDatasetGetLayer", dataset.handle(), i))
                .filter(layer -> Set.of(0, POINT, MULTI_POINT)
                        .contains(gdal.integer("OGR_GT_Flatten", gdal.integer("OGR_L_GetGeomType", layer))))
                .toList();
        if (layers.size() != 1) {
            throw source.refusal("It has " + Words.count(layers.size(), "layer")
                    + " of points. Save the obstacles as points in a file of their own.");
        }
        return layers.getFirst();
    }

    private static List<List<String>> places(Gdal gdal, MemorySegment shape) {
        int type = Gdal.isNull(shape) || gdal.integer("OGR_G_IsEmpty", shape) != 0
                ? 0
                : gdal.integer("OGR_GT_Flatten", gdal.integer("OGR_G_GetGeometryType", shape));
        if (type == MULTI_POINT) {
            return IntStream.range(0, gdal.integer("OGR_G_GetGeometryCount", shape))
                    .mapToObj(i -> places(gdal, gdal.pointer("OGR_G_GetGeometryRef", shape, i))
                            .getFirst())
                    .toList();
        }
        return List.of(
                type == POINT
                        ? List.of(
                                coordinate(gdal.real("OGR_G_GetX", shape, 0)),
                                coordinate(gdal.real("OGR_G_GetY", shape, 0)))
                        : List.of("", ""));
    }

    private static String coordinate(double value) {
        return Double.isFinite(value) ? Decimals.fixed(value, 10) : "";
    }

    private static String crs(Gdal gdal, MemorySegment system) {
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
