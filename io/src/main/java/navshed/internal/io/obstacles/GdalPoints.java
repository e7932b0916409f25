package navshed.internal.io.obstacles;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Decimals;
import navshed.internal.farm.Obstacle;
import navshed.internal.io.files.Source;
import navshed.internal.io.gdal.GdalLayer;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Workbooks;

/** Reads every layer of a shapefile or a GeoPackage, through GDAL. */
final class GdalPoints {
    private GdalPoints() {}

    static Inventory read(Source source, ObstacleFile file, boolean everyField) throws IOException {
        List<GdalLayer> layers = GdalLayer.read(
                source,
                field -> everyField
                        || Columns.isWanted(field, file)
                        || field.equals(Placemark.PACKED_TAGS)
                        || Resemblance.isKind(field),
                file.encoding());
        List<ObstacleTable> sheets = new ArrayList<>();
        List<Obstacle> unread = new ArrayList<>();
        for (GdalLayer layer : layers) {
            String name = layers.size() > 1 ? "layer " + layer.name() : "";
            if (layer.spatial()) {
                sheets.add(ObstacleTable.of(name, source, marks(layer), layer.crs(), file));
            } else {
                List<Row> rows = new ArrayList<>(List.of(new Row(0, layer.fields())));
                layer.items().forEach(item -> rows.add(new Row(rows.size(), item.cells())));
                Inventory.addTable(source, new Workbooks.Page(name, rows, true), file, sheets, unread);
            }
        }
        if (source.extension().equals("shp")) {
            missingRecords(source, layers)
                    .ifPresent(cause -> unread.add(Unread.of("", source.stem() + ".dbf", 0, cause)));
        }
        return new Inventory(sheets, unread, List.of(), false);
    }

    private static List<Placemark> marks(GdalLayer layer) {
        List<Placemark> marks = new ArrayList<>();
        long number = 0;
        for (GdalLayer.Item item : layer.items()) {
            Placemark.Parts parts = new Placemark.Parts(++number);
            for (int i = 0; i < layer.fields().size(); i++) {
                // The first feature keeps its blank fields, so that the table gets every column in the layer's order.
                if (number == 1 || !item.cells().get(i).isEmpty()) {
                    parts.field(layer.fields().get(i), item.cells().get(i));
                }
            }
            item.points().forEach(point -> parts.point(text(point.x()), text(point.y()), Double.NaN));
            item.extents().forEach(extent -> parts.shape(extent.corners(), Double.NaN));
            marks.addAll(parts.marks());
        }
        return marks;
    }

    private static String text(double coordinate) {
        return Double.isFinite(coordinate) ? Decimals.fixed(coordinate, 10) : "";
    }

    /** Describes a .dbf file that is missing or does not match the shapes. GDAL reports neither. */
    private static Optional<String> missingRecords(Source shapes, List<GdalLayer> layers) throws IOException {
        Optional<Source> table = shapes.sidecar("dbf");
        Optional<Source> index = shapes.sidecar("shx");
        if (table.isEmpty() || layers.stream().allMatch(layer -> layer.fields().isEmpty())) {
            return Optional.of("it is missing or unreadable, and may hold heights; put it beside the .shp file");
        }
        long records = ByteBuffer.wrap(Arrays.copyOf(table.get().head(8), 8))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt(4);
        // The index has a header of 100 bytes, and 8 for each shape.
        return index.isPresent() && (index.get().statedSize() - 100) / 8 != records
                ? Optional.of("its records do not match the shapes in number; export the layer again")
                : Optional.empty();
    }
}
