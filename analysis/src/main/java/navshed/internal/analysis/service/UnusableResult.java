package navshed.internal.analysis.service;

import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.geo.Xy;
import java.util.LinkedHashMap;
import java.util.Map;
import navshed.internal.volume.Share;
import navshed.internal.volume.ServiceVolume;
import navshed.internal.zones.SmoothEarthOutline;
import navshed.internal.base.Words;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.scene.Scene;
import java.util.ArrayList;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.analysis.output.Output;
import java.io.IOException;
import navshed.internal.geo.Sector;
import navshed.internal.io.drawing.Pen;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.geo.LocalPlane;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.io.json.Json;
import java.util.List;
import navshed.internal.units.Quantities;
import navshed.internal.geo.Shapes;
import navshed.internal.analysis.output.Answer;
import java.util.Optional;
import java.util.Locale;
import navshed.internal.volume.UnusableSector;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.io.json.Fields;
/**
 * A beacon's unusable sectors, and how much of its service volume it covers.
 *
 * @param bare over the terrain alone
 * @param withObstacles the same as {@code bare} if there is no farm
 */
public record UnusableResult(
        Scene scene,
        Optional<FarmResult> farm,
        ServiceVolume volume,
        List<UnusableSector> sectors,
        Share bare,
        Share withObstacles,
        Fields inputs)
        implements Answer {

    /** To be shown with any of its figures. */
    public static final String CAVEAT = "Line of sight only, from 1,000 ft above the site. Flight inspection usually finds "
            + "more than terrain alone explains. Not for navigation.";

    private static final List<String> HEADINGS =
            List.of("from_radial", "to_radial", "beyond_nmi", "below_ft", "cause", "wording", "caveat");

    @Override
    public void writeTo(Output output) throws IOException {
        switch (output.format()) {
            case CSV -> output.write(out -> FieldsTable.writeCsv(HEADINGS, rows(), out));
            case JSON -> output.write(out -> Json.writeIndented(summary(), out));
            case PNG, SVG -> output.writeDrawing(MapDrawing.of(scene, "Unusable sectors, by line of sight only,", features(), labels()));
 default -> output.writeFeatures(shares(), inputs, features(), scene.workspace().workers());
        }
    }

    @Override
    public Fields summary() {
        return figures().object("inputs", inputs);
    }

    /** The shares and the sectors. */
    public Fields figures() {
        return shares().list("sectors", rows());
    }

    private Fields shares() {
        return new Fields()
                .text("service_volume", volume.name())
                .and(Percentages.of("", withObstacles))
                .and(farm.isPresent() ? Percentages.of("without_obstacles_", bare) : new Fields())
                .text("caveat", CAVEAT);
    }

    /** As the FAA publishes it: "090 to 160 beyond 25 nmi below 16,800 ft". */
    public static String wording(UnusableSector sector) {
        return (sector.spanDeg() == 360
                        ? "all radials"
                        : String.format(Locale.ROOT, "%03d to %03d", sector.fromRadial() == 0 ? 360 : sector.fromRadial(), sector.toRadial()))
                + (sector.beyondNmi() == 0 ? "" : " beyond " + sector.beyondNmi() + " nmi")
                + String.format(Locale.ROOT, " below %,d ft", sector.belowFt());
    }

    /** The answer in lines. */
    public List<String> findings() {
        List<String> lines = new ArrayList<>(List.of("Of the service volume " + volume + ", out to " + volume.radiusNmi() + " nmi, "
                + Percentages.inWords(bare) + " is in line of sight"
                + (farm.isPresent() ? " without the obstacles, and " + Percentages.inWords(withObstacles) + " with them." : ".")));
        sectors.forEach(sector -> lines.add(heading(sector.cause()) + ": " + wording(sector)));
        lines.add(sectors.isEmpty() ? "No sector is shadowed." : "Radials are magnetic, and altitudes above sea level.");
        lines.add(CAVEAT);
        return lines;
    }

    private static String heading(UnusableSector.Cause cause) {
        return switch (cause) {
            case TERRAIN -> "Unusable";
            case OBSTACLES -> "Unusable with the obstacles";
            case UNKNOWN -> "Not known to be usable";
        };
    }

    private List<Fields> rows() {
        return sectors.stream().map(UnusableResult::row).toList();
    }

    private static Fields row(UnusableSector sector) {
        return new Fields()
                .count("from_radial", sector.fromRadial())
                .count("to_radial", sector.toRadial())
                .count("beyond_nmi", sector.beyondNmi())
                .count("below_ft", sector.belowFt())
                .text("cause", Words.label(sector.cause()))
                .text("wording", wording(sector))
                .text("caveat", CAVEAT);
    }

    /** Each sector out to the volume's rim, that rim, and the site. */
    public List<MapFeature> features() {
        LocalPlane plane = new LocalPlane(scene.plane().site(), volume.radiusM());
        List<MapFeature> features = new ArrayList<>();
        for (UnusableSector sector : sectors) {
            Sector bearings = new Sector(scene.beacon().trueAzimuthDeg(sector.fromRadial()), sector.spanDeg());
            features.add(MapFeature.area(
                    FeatureKind.UNUSABLE,
                    heading(sector.cause()), Shapes.polygonsOf(SmoothEarthOutline.ringSector(bearings, sector.beyondNmi() * Quantities.NAUTICAL_MILE_M, plane)),
                    row(sector),
                    switch (sector.cause()) {
 case TERRAIN -> Pen.wash(Pen.VERMILION, 0.2);
 case OBSTACLES -> Pen.wash(Pen.BLUE, 0.2);
 case UNKNOWN -> Pen.wash(Pen.GREY, 0.35);
 }).named(heading(sector.cause()) + ": " + wording(sector)));
        }
        features.add(MapFeature.area(
                FeatureKind.SERVICE_VOLUME, "Service volume " + volume, Shapes.disc(plane.site(), plane.rangeM()), shares(), Pen.line(Pen.BLACK)));
        features.add(SceneFeatures.site(scene));
        return features;
    }

    /** Each sector's altitude, just outside the middle of its inner edge. */
    private Map<Xy, String> labels() {
        Map<Xy, String> labels = new LinkedHashMap<>();
        for (UnusableSector sector : sectors) {
            labels.putIfAbsent(
                    Shapes.polar(
                            scene.beacon().trueAzimuthDeg(sector.fromRadial() + sector.spanDeg() / 2.0),
                            sector.beyondNmi() * Quantities.NAUTICAL_MILE_M + volume.radiusM() / 12),
                    String.format(Locale.ROOT, "%,d ft", sector.belowFt()));
        }
        return labels;
    }
}
