package navshed.internal.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** The map of a farm round one beacon. */
final class StudyMap {
    private final StudyResult result;
    private final MapPlaces places;
    private final MapFrame frame;
    private final HeadroomSamples headroom;

    StudyMap(StudyResult result, PlainWords plain) {
        this.result = result;
        this.places = new MapPlaces(result.scene().plane());
        places.addTurbines(result.appraisals(), plain);
        addFacilities();
        result.existing().ifPresent(this::addExisting);
        this.frame = MapFrame.on(places.farm(), result.scene().plane());
        this.headroom = new HeadroomSamples(result.zones().headroom(), 1, frame);
    }

    MapPlaces places() {
        return places;
    }

    /** It must be written before {@link #data} is asked for. */
    HeadroomSamples headroom() {
        return headroom;
    }

    /** What the colours leave out. */
    String meaning() {
        FarmResult.Settings settings = result.farm().settings();
        return "The allowed height is that of a mast\u2019s tip above the ground, under the applied rules together"
                + (settings.acceptance().isEmpty() ? "" : ", accepted ones too") + ". Blades"
                + (settings.shielding() ? ", shielding" : "")
                + (settings.verticalErrorM() > 0 ? ", the terrain\u2019s error" : "")
                + " and procedures count only in the tables. North is up.";
    }

    private void addFacilities() {
        List<MapFeature> listed = result.zones().features().stream()
                .filter(feature -> feature.kind() == FeatureKind.FACILITY)
                .toList();
        LatLon beacon = result.scene().beacon().position();
        for (Tally tally : FacilityTallySection.reaching(result.farm().judgements())) {
            LimitSource source = tally.source().orElseThrow();
            String finding = FacilityTallySection.finding(tally);
            if (tally.rule() instanceof BeaconRule) {
                places.addFacility(MapPlaces.Kind.BEACON, tally.rule(), source, beacon, finding);
            }
            listed.stream()
                    .filter(feature -> feature.name().equals(source.id())
                            && tally.rule()
                                    .text()
                                    .equals(feature.properties().values().get("rule")))
                    .findFirst()
                    .ifPresent(feature -> places.addFacility(
                            MapPlaces.Kind.FACILITY, tally.rule(), source, position(feature), finding));
        }
        LimitSource own = AssessJob.source(result.scene());
        places.addIdleFacility(MapPlaces.Kind.BEACON, own.id(), LimitWords.label(own), beacon);
        Set<String> placeless = Rules.aboutFacilities(result.study().drawnRules()).stream()
                .filter(rule -> rule.list() == Setting.MVA || rule.list() == Setting.AIRWAYS)
                .map(Rule::text)
                .collect(Collectors.toSet());
        listed.stream()
                .filter(feature -> !placeless.contains(
                        String.valueOf(feature.properties().values().get("rule"))))
                .forEach(feature -> places.addIdleFacility(
                        MapPlaces.Kind.OTHER, feature.name(), feature.name(), position(feature)));
    }

    private static LatLon position(MapFeature point) {
        Coordinate at = point.shape().getCoordinate();
        return LatLon.of(new Xy(at.x, at.y));
    }

    private void addExisting(FarmResult existing) {
        Map<Integer, Appraisal> blockers =
                result.blockers().stream().collect(Collectors.toMap(Appraisal::row, one -> one));
        List<Judgement> rows = existing.judgements().rows();
        for (int row = 0; row < rows.size(); row++) {
            Judgement one = rows.get(row);
            Appraisal blocker = blockers.get(row);
            String note = blocker == null
                    ? "No rule judges it. Only its shadow counts."
                    : "It blocks the signal to " + Words.some(blocker.procedures(Verdict.FAIL), 3) + ".";
            one.position()
                    .ifPresent(at -> places.addExisting(
                            MapPlaces.Kind.EXISTING, one.obstacle().id(), at, one.heightM(), note));
        }
    }

    Fields data() {
        Scene scene = result.scene();
        LocalPlane plane = scene.plane();
        // A pixel just inside the rim may lie on a cell whose centre is outside it, and so has no height.
        double rimM = Math.max(
                0.9 * plane.rangeM(),
                plane.rangeM() - scene.placedTerrain().primary().rowHeightM());
        MultiPolygon range = Shapes.polygonsOf(Shapes.FACTORY.createPolygon(Shapes.ring(
                plane,
                LocalPlane.bearingsDeg(1).stream()
                        .map(azimuthDeg -> Shapes.polar(azimuthDeg, rimM))
                        .toList())));
        MapData data = new MapData(frame)
                .heights(headroom, result.zones().request().heightsM(), range, "past the range: not judged");
        if (!scene.loadedTerrain().files().isFlat()) {
            data.relief(scene.placedTerrain(), scene.workspace().workers());
        }
        result.study().cover().image().ifPresent(spec -> data.picture(spec, scene.workspace()));
        List<MapFeature> areas = Stream.concat(
                        result.zones().features().stream()
                                .filter(feature ->
                                        feature.shape().getDimension() == 2 && feature.kind() != FeatureKind.ENVELOPE),
                        result.effects().coverage().stream().filter(feature -> feature.kind() == FeatureKind.COVERAGE))
                .toList();
        return data.rings()
                .layers(
                        areas,
                        false,
                        feature -> List.of(
                                List.of("Area", Page.area(feature.extent().areaKm2()))))
                .layers(
                        result.effects().flights().features().stream()
                                .map(StudyMap::track)
                                .toList(),
                        true,
                        StudyMap::aboutTrack)
                .with(places);
    }

    private static boolean isOrbit(MapFeature track) {
        return Procedure.ORBIT.equals(track.properties().values().get("procedure_kind"));
    }

    /** In a layer by its verdict, which an orbit does not have. */
    private static MapFeature track(MapFeature track) {
        if (isOrbit(track)) {
            return track.drawnWith(Pen.dashes("#7b3294"))
                    .captioned("Orbit: not in the verdict")
                    .named(track.name());
        }
        String verdict = String.valueOf(track.properties().values().get("verdict"));
        MapFeature drawn = verdict.equals(Verdict.FAIL.label())
                ? track.drawnWith(new Pen("#b0004a", 0, 2.5, false)).captioned("Procedure: fails")
                : verdict.equals(Verdict.PASS.label())
                        ? track.drawnWith(Pen.line("#12355b")).captioned("Procedure: passes")
                        : track.drawnWith(Pen.dashes(Pen.BLACK)).captioned("Procedure: cannot be judged");
        return drawn.named(track.name());
    }

    private static List<List<String>> aboutTrack(MapFeature track) {
        return List.of(
                isOrbit(track)
                        ? List.of("Orbit", "It only maps shadows, and does not count in the verdict.")
                        : List.of(
                                TurbineWords.VERDICT,
                                String.valueOf(track.properties().values().get("verdict"))));
    }
}
