package navshed.internal.io.gdal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.atomic.AtomicLong;
import navshed.internal.base.BadInputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** A GeoPackage that GDAL builds in memory, table by table. For one thread. */
public final class VectorFile implements AutoCloseable {
    private static final AtomicLong SERIAL = new AtomicLong();

    /** The types of shape that a table can hold, with OGR's codes. */
    public enum Shape {
        NONE(100),
        POINT(1),
        LINES(5),
        POLYGONS(6);

        private final int code;

        Shape(int code) {
            this.code = code;
        }
    }

    /** The types of a column, with OGR's codes. */
    public enum Column {
        FLAG(0),
        NUMBER(2),
        TEXT(4);

        private final int code;

        Column(int code) {
            this.code = code;
        }
    }

    /**
     * One row.
     *
     * @param shape in longitude and latitude
     * @param cells by column, as text; a flag is 1 or 0, and an absent cell is null
     */
    public record Row(Optional<Geometry> shape, Map<String, String> cells) {}

    private final Gdal gdal;
    private final String path = "/vsimem/navshed-" + SERIAL.incrementAndGet() + ".gpkg";
    private MemorySegment dataset;

    /** @throws BadInputException if GDAL is not installed */
    public VectorFile() throws IOException {
        gdal = Gdal.load()
                .filter(loaded -> loaded.hasDriver("GPKG"))
                .orElseThrow(() ->
                        new BadInputException("A GeoPackage needs GDAL, which is not found. Install it (apt install "
                                + "gdal-bin), or write .geojson."));
        // A fixed date keeps the bytes the same on every run.
        gdal.run("CPLSetThreadLocalConfigOption", "OGR_CURRENT_DATE", "2000-01-01T00:00:00.000Z");
        gdal.run("CPLErrorReset");
        dataset = present(gdal.pointer(
                "GDALCreate", gdal.pointer("GDALGetDriverByName", "GPKG"), path, 0, 0, 0, 0, MemorySegment.NULL));
    }

    public void note(String name, String text) throws IOException {
        check(gdal.integer("GDALSetMetadataItem", dataset, name, text, MemorySegment.NULL));
    }

    public void addTable(String name, Shape shape, SequencedMap<String, Column> columns, List<Row> rows)
            throws IOException {
        MemorySegment system =
                shape == Shape.NONE ? MemorySegment.NULL : gdal.pointer("OSRNewSpatialReference", MemorySegment.NULL);
        if (shape != Shape.NONE) {
            check(gdal.integer("OSRSetWellKnownGeogCS", system, "WGS84"));
            // Longitude comes first.
            gdal.run("OSRSetAxisMappingStrategy", system, 0);
        }
        MemorySegment layer =
                present(gdal.pointer("GDALDatasetCreateLayer", dataset, name, system, shape.code, MemorySegment.NULL));
        if (shape != Shape.NONE) {
            gdal.run("OSRRelease", system);
        }
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            MemorySegment field = gdal.pointer("OGR_Fld_Create", column.getKey(), column.getValue().code);
            gdal.run("OGR_Fld_SetSubType", field, column.getValue() == Column.FLAG ? 1 : 0);
            int status = gdal.integer("OGR_L_CreateField", layer, field, 0);
            gdal.run("OGR_Fld_Destroy", field);
            check(status);
        }
        List<String> names = List.copyOf(columns.keySet());
        check(gdal.integer("GDALDatasetStartTransaction", dataset, 0));
        for (Row row : rows) {
            add(layer, names, row);
        }
        check(gdal.integer("GDALDatasetCommitTransaction", dataset));
    }

    private void add(MemorySegment layer, List<String> names, Row row) throws IOException {
        MemorySegment feature = gdal.pointer("OGR_F_Create", gdal.pointer("OGR_L_GetLayerDefn", layer));
        try (Arena arena = Arena.ofConfined()) {
            row.cells.forEach((name, text) -> gdal.run("OGR_F_SetFieldString", feature, names.indexOf(name), text));
            if (row.shape.isPresent()) {
                byte[] bytes = new WKBWriter().write(row.shape.get());
                MemorySegment made = arena.allocate(ValueLayout.ADDRESS);
                check(gdal.integer(
                        "OGR_G_CreateFromWkb",
                        arena.allocateFrom(ValueLayout.JAVA_BYTE, bytes),
                        MemorySegment.NULL,
                        made,
                        bytes.length));
                check(gdal.integer("OGR_F_SetGeometryDirectly", feature, made.get(ValueLayout.ADDRESS, 0)));
            }
            check(gdal.integer("OGR_L_CreateFeature", layer, feature));
        } finally {
            gdal.run("OGR_F_Destroy", feature);
        }
    }

    /** Ends the file, and copies it to a stream, which is left open. */
    public void writeTo(OutputStream out) throws IOException {
        gdal.run("CPLErrorReset");
        closeDataset();
        check(gdal.integer("CPLGetLastErrorType") >= Gdal.FAILURE ? 1 : 0);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment length = arena.allocate(ValueLayout.JAVA_LONG);
            MemorySegment start = present(gdal.pointer("VSIGetMemFileBuffer", path, length, 0));
            MemorySegment bytes = Gdal.sized(start, length.get(ValueLayout.JAVA_LONG, 0));
            for (long at = 0; at < bytes.byteSize(); at += 1 << 16) {
                out.write(bytes.asSlice(at, Math.min(1 << 16, bytes.byteSize() - at))
                        .toArray(ValueLayout.JAVA_BYTE));
            }
        }
    }

    private MemorySegment present(MemorySegment pointer) throws IOException {
        check(Gdal.isNull(pointer) ? 1 : 0);
        return pointer;
    }

    private void check(int status) throws IOException {
        if (status != 0) {
            throw new IOException("GDAL says: " + gdal.lastError());
        }
    }

    private void closeDataset() {
        if (!Gdal.isNull(dataset)) {
            gdal.run("GDALClose", dataset);
            dataset = MemorySegment.NULL;
        }
    }

    @Override
    public void close() {
        closeDataset();
        gdal.integer("VSIUnlink", path);
    }
}
