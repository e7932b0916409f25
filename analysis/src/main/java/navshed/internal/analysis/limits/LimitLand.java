package navshed.internal.analysis.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.tiff.BandNames;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;
import navshed.internal.limits.LimitQuestion;
import navshed.internal.limits.LimitSet;
import navshed.internal.rules.Rules;
import org.locationtech.jts.geom.MultiPolygon;

/** An area's limits and what they leave of it, as features, rows of a table and names for a raster. */
public record LimitLand(LimitQuestion question, LimitSet limits, AreaSurvey survey) {
    static final List<String> HEADINGS = List.of(
            "obstacle_height_m",
            "number",
            "rule",
            "facility",
            "standing",
            "area_ha",
            "alone_ha",
            "unknown_ha",
            "accepted",
            "name",
            "note",
            "caveat");

    public double areaHa() {
        return Areas.hectares(Shapes.densified(question.area().shape()));
    }

    /** A row for each height and listed limit. With no height, a row for each limit that governs somewhere. */
    List<Fields> rows() {
        return survey.lands().isEmpty()
                ? survey.listed().stream().map(this::about).toList()
                : survey.lands().stream()
                        .flatMap(land -> land.takings().stream().map(taking -> row(land, taking)))
                        .toList();
    }

    private Fields row(AreaSurvey.Land land, AreaSurvey.Taking taking) {
        return height(land)
                .and(about(taking.number()))
                .number("area_ha", taking.areaHa(), 4)
                .number("alone_ha", taking.aloneHa(), 4)
                .number("unknown_ha", taking.unknownHa(), 4);
    }

    private static Fields height(AreaSurvey.Land land) {
        return new Fields().number("obstacle_height_m", land.heightM(), 4);
    }

    private Fields about(int number) {
        AreaLimit limit = limits.numbered(number);
        return new Fields()
                .count("number", number)
                .text("rule", limit.rule().text())
                .text("facility", limit.source().id())
                .text("standing", limit.standing().toADeveloper().label())
                .flag("accepted", limit.accepted())
                .text(
                        "name",
                        limit.source().name().isEmpty() ? null : limit.source().name())
                .text("note", limit.doubts().isEmpty() ? null : limit.doubts().toString())
                .and(Inputs.caveat(List.of(limit.rule())));
    }

    /** The area; for each height its buildable land, its unknown land and its zones; the contours; the facilities. */
    List<MapFeature> features() {
        List<MapFeature> features = new ArrayList<>();
        features.add(polygons(
                FeatureKind.AREA,
                "The area",
                Shapes.densified(question.area().shape()),
                new Fields(),
                Pen.line(Pen.BLACK)));
        MultiPolygon setback = question.setback();
        if (!setback.isEmpty()) {
            features.add(polygons(
                    FeatureKind.SETBACK,
                    LimitColours.SETBACK_CAPTION,
                    setback,
                    new Fields(),
                    Pen.wash(LimitColours.SETBACK, 0.7)));
        }
        Pen grey = Pen.wash(Pen.GREY, 0.5);
        for (AreaSurvey.Land land : survey.lands()) {
            String tip = " for " + Phrases.metres(land.heightM());
            features.add(polygons(
                    FeatureKind.BUILDABLE,
                    "Buildable" + tip,
                    land.buildable(),
                    height(land),
                    Pen.wash(LimitColours.buildable(land.heightM(), question.heightsM()), 0.85)));
            features.add(polygons(FeatureKind.UNKNOWN, "Unknown" + tip, land.unknown(), height(land), grey));
            for (AreaSurvey.Taking taking : land.takings()) {
                AreaLimit limit = limits.numbered(taking.number());
                if (!taking.zone().isEmpty()) {
                    features.add(polygons(
                            FeatureKind.ZONE,
                            limit.name() + tip + (limit.accepted() ? " (accepted)" : ""),
                            taking.zone(),
                            row(land, taking),
                            limit.accepted()
                                    ? Pen.dashes(Pen.GREY)
                                    : Pen.wash(LimitColours.limit(taking.number()), 0.25)));
                }
            }
        }
        if (survey.lands().isEmpty()) {
            features.add(polygons(FeatureKind.UNKNOWN, "Unknown", survey.unknown(), new Fields(), grey));
        }
        for (AreaSurvey.Contour contour : survey.contours()) {
            features.add(MapFeature.of(
                            FeatureKind.CONTOUR,
                            "Contours of allowed height",
                            new Feature(
                                    contour.lines(),
                                    new Fields().number("headroom_m", contour.headroomM(), 4),
                                    Pen.thin(Pen.BLACK)))
                    .named("Allowed height of " + Phrases.metres(contour.headroomM())));
        }
        features.addAll(facilities());
        return features;
    }

    private static MapFeature polygons(FeatureKind kind, String caption, MultiPolygon shape, Fields about, Pen pen) {
        MapFeature feature = MapFeature.area(kind, caption, shape, about, pen);
        return feature.with(
                new Fields().number("area_ha", 100 * feature.extent().areaKm2(), 4));
    }

    /** A point for each source of a listed limit that stands somewhere. */
    List<MapFeature> facilities() {
        Map<LimitSource, MapFeature> points = new LinkedHashMap<>();
        for (int number : survey.listed()) {
            AreaLimit limit = limits.numbered(number);
            LimitSource source = limit.source();
            Fields about = new Fields()
                    .text("facility", source.id())
                    .text("type", Words.label(source.kind()))
                    .text("name", source.name().isEmpty() ? null : source.name());
            limit.position()
                    .ifPresent(at -> points.putIfAbsent(
                            source,
                            MapFeature.of(
                                            FeatureKind.FACILITY,
                                            "Beacons, airports, radars and the middles of areas",
                                            Feature.point(at.lonLat(), about, Pen.BLACK))
                                    .named(source.id())));
        }
        return List.copyOf(points.values());
    }

    /** What the raster's bands and numbers stand for. */
    BandNames bandNames() {
        List<List<String>> byLimit = new ArrayList<>(List.of(List.of("no limit", "", "", "")));
        limits.all()
                .forEach(limit -> byLimit.add(List.of(
                        limit.name(),
                        limit.rule().text(),
                        limit.source().id(),
                        limit.standing().toADeveloper().label())));
        List<List<String>> bySurface = new ArrayList<>(List.of(List.of("no limit", "", "", "")));
        for (LimitSet.Surface surface : limits.surfaces()) {
            AreaLimit limit = limits.numbered(surface.limitNumber());
            bySurface.add(List.of(
                    limit.name() + (surface.name().isEmpty() ? "" : ": " + surface.name()),
                    limit.rule().text(),
                    limit.source().id(),
                    surface.name()));
        }
        return new BandNames(List.of(
                new BandNames.Band("allowed height", List.of(), List.of()),
                new BandNames.Band("limit", List.of("name", "rule", "facility", "standing"), byLimit),
                new BandNames.Band("surface", List.of("name", "rule", "facility", "surface"), bySurface)));
    }

    List<String> caveats() {
        return Rules.caveats(survey.listed().stream()
                .map(number -> limits.numbered(number).rule())
                .toList());
    }
}
