package navshed.internal.analysis.zones;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.maps.UnknownCause;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Box;
import navshed.internal.geo.Clipper;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.tiff.Samples;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Region;
import navshed.internal.zones.SmoothEarthOutline;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;

/** The zones of every beacon that reaches an area. */
public final class AreaResult implements Answer {
    /**
     * How far each beacon is judged, and how far its rules reach. The ring between the two is unknown.
     *
     * @param reachM no less than the range
     */
    record Ranges(double rangeM, double reachM) {}

    /**
     * One beacon's zones, or why there are none; or the zones of all the airports, radars and areas together.
     *
     * @param label its ident, with its line in the navaid file where another has the same
     * @param navaid empty for the airports, radars and areas
     */
    public record Outcome(
            String label, Optional<Navaid> navaid, Optional<ZoneResult> zones, String fault, List<String> warnings) {
        /** The beacon's, or else the middle of the area. */
        public LatLon position() {
            return navaid.map(row -> ListedBeacons.of(row).position())
                    .orElseGet(() -> zones.orElseThrow().scene().plane().site());
        }

        /** The beacon's. Empty for the airports, radars and areas. */
        public String type() {
            return navaid.map(Navaid::type).orElse("");
        }

        Outcome withoutAnalysis() {
            return new Outcome(label, navaid, zones.map(ZoneResult::withoutAnalysis), fault, warnings);
        }
    }

    /** A picture shows the union, since each beacon's own zones would crowd it. */
    private static final Set<FeatureKind> DRAWN =
            Set.of(FeatureKind.UNION, FeatureKind.AREA, FeatureKind.SITE, FeatureKind.FACILITY, FeatureKind.UNKNOWN);

    private static final Set<FeatureKind> MEASURED = Set.of(FeatureKind.ZONE, FeatureKind.UNION, FeatureKind.UNKNOWN);

    private final Region region;
    private final Clipper outline;
    private final ZoneRequest request;
    private final Ranges ranges;
    private final Scene centre;
    private final List<Outcome> outcomes;
    private final Optional<AreaHeadroom> headroom;
    private @Nullable List<MapFeature> features;

    AreaResult(
            Region region,
            ZoneRequest request,
            Ranges ranges,
            Scene centre,
            List<Outcome> outcomes,
            Optional<AreaHeadroom> headroom) {
        this.region = region;
        this.outline = new Clipper(Shapes.densified(region.shape()));
        this.request = request;
        this.ranges = ranges;
        this.centre = centre;
        this.outcomes = outcomes;
        this.headroom = headroom;
    }

    /**
     * In the navaid list's order, and then the airports, radars and areas as one. A beacon's number is its place here,
     * from 1.
     */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Two bands: the least headroom in metres, and the number of what sets it. The request must have asked for it. */
    public ResultRaster<float[]> headroom() {
        return headroom.orElseThrow().raster();
    }

    @Override
    public void writeTo(Output output) throws IOException {
        switch (output.format()) {
            case CSV -> output.write(this::writeRadii);
            case TIF ->
                output.writeRaster(
                        headroom(), Samples.PAIRS, headroom.orElseThrow().names(), centre.workspace());
            case XML -> output.writeText(headroom.orElseThrow().names().sidecar());
            default ->
                output.writeMap(
                        centre,
                        "Exclusion zones",
                        inputs(),
                        features().stream()
                                .filter(feature -> !output.format().isPicture() || DRAWN.contains(feature.kind()))
                                .toList());
        }
    }

    @Override
    public Fields summary() {
        return MapFeature.summary(inputs(), features());
    }

    public Fields inputs() {
        Box box = region.bounds();
        return new Fields()
                .text("navshed_version", Inputs.version())
                .numbers("area_bbox", List.of(box.minX(), box.minY(), box.maxX(), box.maxY()), 7)
                .list(
                        "beacons",
                        IntStream.range(0, outcomes.size())
                                .mapToObj(this::inputsOf)
                                .toList());
    }

    private Fields inputsOf(int index) {
        Outcome outcome = outcomes.get(index);
        return about(index)
                .text("type", outcome.type())
                .text("fault", outcome.fault().isEmpty() ? null : outcome.fault())
                .object("inputs", outcome.zones().map(ZoneResult::inputs).orElse(null));
    }

    /**
     * Each beacon's features, then the union of all zones for each height, then the area. The first call computes the
     * unions, which leave cores idle, so a caller may write the headroom meanwhile.
     */
    public synchronized List<MapFeature> features() {
        if (features == null) {
            List<MapFeature> all = new ArrayList<>();
            IntStream.range(0, outcomes.size()).forEach(i -> all.addAll(featuresOf(i)));
            request.heightsM().forEach(heightM -> all.add(union(heightM)));
            all.add(MapFeature.area(
                    FeatureKind.AREA, "The area", Shapes.densified(region.shape()), new Fields(), Pen.line(Pen.BLACK)));
            features = all.stream().map(this::measuredInside).toList();
        }
        return features;
    }

    /** The shapes stay whole, so their own area includes what lies outside the outline. */
    private MapFeature measuredInside(MapFeature feature) {
        return MEASURED.contains(feature.kind()) && feature.shape() instanceof MultiPolygon shape
                ? feature.with(new Fields().number("inside_km2", insideKm2(shape), 6))
                : feature;
    }

    /** How much of a shape lies inside the area's outline. */
    public double insideKm2(MultiPolygon shape) {
        return Areas.squareKm(outline.polygons(region.beside(shape)));
    }

    private List<MapFeature> featuresOf(int index) {
        Outcome outcome = outcomes.get(index);
        return outcome
                .zones()
                .map(zones -> outcome.navaid().isPresent() ? judged(zones) : withoutSite(zones))
                .orElseGet(() -> failed(outcome))
                .stream()
                .map(feature -> DRAWN.contains(feature.kind())
                        ? feature
                        : feature.captioned(outcome.label() + ": " + feature.caption()))
                .map(feature -> feature.with(about(index)))
                .toList();
    }

    private MapFeature union(double heightM) {
        MultiPolygon union = Shapes.union(
                outcomes.stream()
                        .flatMap(outcome -> outcome.zones().stream())
                        .flatMap(result -> result.zones().zones().stream())
                        .filter(zone -> zone.obstacleHeightM() == heightM)
                        .map(zone -> region.beside(zone.shape()))
                        .toList(),
                centre.workspace().workers());
        return MapFeature.area(
                FeatureKind.UNION,
                (request.only(false).rules().isEmpty() ? "Forbidden by any beacon" : "Forbidden by any rule")
                        + (request.caveat().isEmpty() ? "" : " (some unconfirmed)")
                        + ZoneFeatures.forHeight(heightM),
                union,
                new Fields().number("obstacle_height_m", heightM, 4).and(Inputs.caveat(request.rules())),
                Pen.wash(Pen.series(request.heightsM().indexOf(heightM))));
    }

    private static List<MapFeature> withoutSite(ZoneResult zones) {
        return zones.features().stream()
                .filter(feature -> feature.kind() != FeatureKind.SITE)
                .toList();
    }

    private List<MapFeature> judged(ZoneResult zones) {
        List<MapFeature> own = new ArrayList<>(zones.features());
        if (ranges.reachM() > ranges.rangeM()) {
            LocalPlane plane = new LocalPlane(zones.scene().plane().site(), ranges.reachM());
            MultiPolygon ring =
                    Shapes.polygonsOf(SmoothEarthOutline.ringSector(Sector.ALL_ROUND, ranges.rangeM(), plane));
            own.addAll(UnknownCause.BEYOND_RANGE.over(ring, new Fields()));
        }
        return own;
    }

    private List<MapFeature> failed(Outcome outcome) {
        List<MapFeature> own = new ArrayList<>(UnknownCause.BEACON_FAILED.over(
                Shapes.disc(outcome.position(), ranges.reachM()), new Fields().text("fault", outcome.fault())));
        own.add(SceneFeatures.site(
                outcome.position(),
                new Fields().text("name", outcome.navaid().orElseThrow().ident()),
                Pen.GREY));
        return own;
    }

    private Fields about(int index) {
        return new Fields().text("beacon", outcomes.get(index).label()).count("beacon_number", index + 1L);
    }

    public void writeRadii(OutputStream out) throws IOException {
        FieldsTable.writeCsv(
                Stream.concat(request.radiusHeadings().stream(), Stream.of("beacon"))
                        .toList(),
                outcomes.stream()
                        .flatMap(outcome -> outcome.zones().stream()
                                .flatMap(result -> result.radiusRows().stream())
                                .map(row -> row.text("beacon", outcome.label())))
                        .toList(),
                out);
    }
}
