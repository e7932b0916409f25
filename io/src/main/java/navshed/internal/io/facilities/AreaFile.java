package navshed.internal.io.facilities;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.facilities.FlightArea;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.json.Repairs;
import navshed.internal.io.obstacles.PlacedRows;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/** Reads areas with a floor from GeoJSON, KML or KMZ. */
public final class AreaFile {
    private static final String FLOOR_MEND =
            "Give it a field named floor, such as '100 ft AGL', '500 ft MSL' or 'SFC'.";
    private static final int MOST_WARNINGS = 10;

    /** About 100 m. A point or a line this near to its feature's polygons is only their label or their edge. */
    private static final double NEAR_DEG = 0.001;

    private final FloorFields floors = new FloorFields();
    private final Repairs repairs = new Repairs();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> drawn = new ArrayList<>();
    private final Set<String> tangled = new LinkedHashSet<>();
    private final Set<String> regrouped = new LinkedHashSet<>();

    private AreaFile() {}

    /**
     * One area for each feature, in the file's order. An area whose floor cannot be trusted has NaN for it,
     * with a note and a warning.
     *
     * @throws BadInputException if a feature is not a polygon, a part of the file is not read, or no area has a
     *     floor */
    public static List<FlightArea> read(Path path, Feedback feedback) {
        return ReaderLimit.inMemory(Source.of(path), () -> read(PlacedRows.unpacked(path), feedback));
    }

    private static List<FlightArea> read(Source source, Feedback feedback) {
        List<AreaFeature> features = features(source, feedback);
        if (features.isEmpty()) {
            throw source.refusal("It holds no polygon. Add the areas.");
        }
        AreaFile file = new AreaFile();
        List<FlightArea> areas = features.stream().map(file::area).toList();
        if (areas.stream().allMatch(area -> Double.isNaN(area.floorM()))) {
            throw features.getFirst()
                    .label()
                    .refusal(areas.getFirst().note()
                            + (areas.size() > 1 ? ", and no other area has a floor that can be used. " : ". ")
                            + FLOOR_MEND);
        }
        file.warn(source.fileName(), feedback);
        return areas;
    }

    private static List<AreaFeature> features(Source source, Feedback feedback) {
        String start;
        try {
            start = Texts.decode(source.head(2000)).stripLeading();
        } catch (IOException e) {
            throw source.refusal(e);
        }
        if (start.startsWith("{") || source.extension().endsWith("json")) {
            return GeoJsonAreas.read(source);
        }
        if (source.extension().matches("km[lz]") || start.contains("<kml")) {
            return KmlAreas.read(source, feedback);
        }
        throw source.refusal("It is not GeoJSON, KML or KMZ. Save the areas as one of those.");
    }

    private FlightArea area(AreaFeature feature) {
        AreaFeature.Label label = feature.label();
        MultiPolygon shape = shape(feature);
        Optional<Floor> stated = floors.read(feature.fields());
        Floor floor = stated.orElse(feature.drawn());
        if (!floor.isKnown()) {
            warnings.add("In " + label.source().fileName() + ", " + label.describe() + ": " + floor.note()
                    + ", so what stands in it is unknown. " + FLOOR_MEND);
        } else if (stated.isEmpty()) {
            drawn.add(label.describe());
        }
        return new FlightArea(
                label.name().isEmpty() ? label.where() : label.name(),
                shape,
                floor.metres(),
                floor.aboveGround(),
                floor.note(),
                feature.type());
    }

    private MultiPolygon shape(AreaFeature feature) {
        List<MultiPolygon> parts = new ArrayList<>();
        for (Repairs.Repaired repaired : repairs.of(feature.polygons(), feature.label()::refusal)) {
            MultiPolygon part = noted(repaired, feature.label());
            parts.add(parts.isEmpty() ? part : new Region(parts.getFirst()).beside(part));
        }
        MultiPolygon shape = Shapes.union(parts);
        if (shape.isEmpty() && feature.others().isEmpty()) {
            throw feature.label().refusal("It has no outline. Give it a polygon, or remove it.");
        }
        for (Geometry other : feature.others()) {
            if (!shape.buffer(NEAR_DEG).covers(other)) {
                throw feature.label()
                        .refusal("It is, or has, something other than a polygon, such as a point or a line. "
                                + "Give the ground that it covers as a polygon (buffer a route "
                                + "by its width), or remove it.");
            }
        }
        return shape;
    }

    private MultiPolygon noted(Repairs.Repaired repaired, AreaFeature.Label label) {
        if (repaired.shape().isEmpty()) {
            throw label.refusal("A polygon encloses no ground. Correct its points.");
        }
        if (repaired.tangled()) {
            tangled.add(label.describe());
        }
        if (repaired.regrouped()) {
            regrouped.add(label.describe());
        }
        return repaired.shape();
    }

    private void warn(String name, Feedback feedback) {
        warnings.stream().limit(MOST_WARNINGS).forEach(feedback::warn);
        if (warnings.size() > MOST_WARNINGS) {
            feedback.warn(name + " has " + (warnings.size() - MOST_WARNINGS)
                    + " more unknown floors. Mend these to see the next.");
        }
        if (!tangled.isEmpty()) {
            feedback.warn("In " + name + ", an outline that crosses itself is taken as all that it encloses: "
                    + Words.some(tangled, 3) + ". Check the order of its points.");
        }
        if (!regrouped.isEmpty()) {
            feedback.warn("In " + name + ", a ring that is written as a hole, but does not lie within its polygon, is "
                    + "taken as a further part: " + Words.some(regrouped, 3) + ". Check that it is one.");
        }
        if (!floors.unused().isEmpty()) {
            feedback.warn("In " + name + ", these fields may speak of a floor, and are not used: "
                    + Words.some(floors.unused(), 6) + ". Put the lowest level in the field named floor.");
        }
        if (!drawn.isEmpty()) {
            feedback.warn("In " + name + ", the altitude at which an area is drawn is taken as its floor: "
                    + Words.some(drawn, 3) + ". If that is its top, give it a field named floor.");
        }
    }
}
