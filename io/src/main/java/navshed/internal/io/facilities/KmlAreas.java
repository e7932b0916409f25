package navshed.internal.io.facilities;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import navshed.internal.base.Feedback;
import navshed.internal.io.files.Source;
import navshed.internal.io.json.Outlines;
import navshed.internal.io.obstacles.KmlShapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the placemarks of a KML or KMZ file of areas. */
final class KmlAreas {
    /** A member of a JSON object, which GDAL writes as text when it converts GeoJSON. */
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\" *: *(?:\"([^\"]*)\"|(-?[\\d.]+))");

    private KmlAreas() {}

    static List<AreaFeature> read(Source source, Feedback feedback) {
        return KmlShapes.read(source, feedback).stream().map(KmlAreas::feature).toList();
    }

    private static AreaFeature feature(KmlShapes.Mark mark) {
        AreaFeature.Label label = AreaFeature.Label.of(mark.document(), "line " + mark.line(), mark.fields());
        Outlines outlines = new Outlines(label::refusal);
        List<Polygon> polygons = new ArrayList<>();
        List<Geometry> others = new ArrayList<>();
        for (KmlShapes.Part part : mark.parts()) {
            List<List<Coordinate>> rings = part.rings().stream()
                    .map(ring -> ring.stream().map(outlines::vertex).toList())
                    .toList();
            if (!part.isArea() || isWall(rings, altitudesM(part, outlines))) {
                others.add(AreaFeature.run(rings.isEmpty() ? List.of() : rings.getFirst()));
            } else {
                polygons.add(outlines.polygon(rings));
            }
        }
        return new AreaFeature(label, unpacked(mark.fields()), polygons, others, drawnFloor(mark.parts(), outlines));
    }

    private static Map<String, String> unpacked(Map<String, String> given) {
        Map<String, String> fields = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            if (value.startsWith("{")) {
                MEMBER.matcher(value)
                        .results()
                        .forEach(member -> fields.put(
                                name + "." + member.group(1), member.group(member.group(2) == null ? 3 : 2)));
            } else {
                fields.put(name, value);
            }
        });
        return fields;
    }

    /** A volume is often drawn as a top, a bottom and upright walls. A wall passes each of its places twice. */
    private static boolean isWall(List<List<Coordinate>> rings, DoubleSummaryStatistics altitudesM) {
        return rings.size() == 1
                && altitudesM.getMin() < altitudesM.getMax()
                && 2 * new HashSet<>(rings.getFirst()).size()
                        <= rings.getFirst().size();
    }

    private static DoubleSummaryStatistics altitudesM(KmlShapes.Part part, Outlines outlines) {
        return part.rings().stream()
                .flatMap(List::stream)
                .mapToDouble(numbers -> numbers.size() < 3 ? 0 : outlines.number(numbers.get(2)))
                .summaryStatistics();
    }

    /** The lowest altitude of its polygons, if they all hang in the air. */
    private static Floor drawnFloor(List<KmlShapes.Part> parts, Outlines outlines) {
        List<KmlShapes.Part> areas =
                parts.stream().filter(KmlShapes.Part::isArea).toList();
        List<String> modes =
                areas.stream().map(KmlShapes.Part::altitudeMode).distinct().toList();
        double lowestM = areas.stream()
                .mapToDouble(part -> altitudesM(part, outlines).getMin())
                .min()
                .orElse(0);
        boolean aboveGround = modes.equals(List.of("relativeToGround"));
        if (!(lowestM > 0 && Double.isFinite(lowestM)) || !(aboveGround || modes.equals(List.of("absolute")))) {
            return AreaFeature.NO_FLOOR;
        }
        return areas.stream().anyMatch(KmlShapes.Part::extruded)
                ? Floor.unknown("it is extruded, so its altitude may be a top and not a floor")
                : new Floor(lowestM, aboveGround, "its floor is taken as the lowest altitude at which it is drawn");
    }
}
