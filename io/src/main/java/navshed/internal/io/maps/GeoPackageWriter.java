package navshed.internal.io.maps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.gdal.VectorFile;
import navshed.internal.io.json.Antimeridian;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.Json;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Writes layers as a GeoPackage, with the table of styles that QGIS applies when it opens one. It needs GDAL. */
public final class GeoPackageWriter {
    private GeoPackageWriter() {}

    /** What holds of the whole file goes into its metadata as JSON. The stream is left open. */
    public static void write(Fields about, List<StyledLayer> layers, OutputStream out) throws IOException {
        try (VectorFile file = new VectorFile()) {
            file.note("NAVSHED", Json.line(about).strip());
            List<Feature> styles = new ArrayList<>();
            for (StyledLayer layer : layers) {
                add(
                        file,
                        layer.name(),
                        List.of(VectorFile.Shape.POINT, VectorFile.Shape.LINES, VectorFile.Shape.POLYGONS)
                                .get(layer.dimension()),
                        layer.entries().stream()
                                .map(GeoPackageWriter::withLegend)
                                .toList());
                styles.add(new Feature(Shapes.NOTHING, style(layer), Pen.line(Pen.BLACK)));
            }
            add(file, "layer_styles", VectorFile.Shape.NONE, styles);
            file.writeTo(out);
        }
    }

    private static Feature withLegend(StyledLayer.Entry entry) {
        Feature feature = entry.feature();
        Geometry shape = Antimeridian.split(feature.shape());
        return new Feature(
                shape instanceof LineString line
                        ? Shapes.FACTORY.createMultiLineString(new LineString[] {line})
                        : shape.getDimension() == 2 ? Shapes.polygonsOf(shape) : shape,
                new Fields().and(feature.properties()).text(StyledLayer.LEGEND, entry.legend()),
                feature.pen());
    }

    private static Fields style(StyledLayer layer) {
        return new Fields()
                .text("f_table_catalog", "")
                .text("f_table_schema", "")
                .text("f_table_name", layer.name())
                .text("f_geometry_column", "geom")
                .text("styleName", layer.name())
                .text("styleQML", layer.qml())
                .text("styleSLD", "")
                .flag("useAsDefault", true)
                .text("description", "")
                .text("owner", "")
                .text("ui", null)
                .text("update_time", "2000-01-01T00:00:00Z");
    }

    /** A column whose values are of several types, or are all null, holds text. */
    private static void add(VectorFile file, String name, VectorFile.Shape shape, List<Feature> features)
            throws IOException {
        SequencedMap<String, VectorFile.Column> columns = new LinkedHashMap<>();
        Map<String, VectorFile.Column> typed = new HashMap<>();
        List<VectorFile.Row> rows = new ArrayList<>();
        for (Feature feature : features) {
            Map<String, String> cells = new LinkedHashMap<>();
            feature.properties().values().forEach((field, value) -> {
                columns.put(field, VectorFile.Column.TEXT);
                if (value != null) {
                    typed.merge(field, typeOf(value), (one, other) -> one == other ? one : VectorFile.Column.TEXT);
                    cells.put(field, value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString());
                }
            });
            rows.add(new VectorFile.Row(Optional.of(feature.shape()).filter(own -> !own.isEmpty()), cells));
        }
        columns.putAll(typed);
        file.addTable(name, shape, columns, rows);
    }

    private static VectorFile.Column typeOf(Object value) {
        return value instanceof Fields.Numeral
                ? VectorFile.Column.NUMBER
                : value instanceof Boolean ? VectorFile.Column.FLAG : VectorFile.Column.TEXT;
    }
}
