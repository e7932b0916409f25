package navshed.internal.analysis.farm;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.FarmScene;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.FacilityAssessor;
import navshed.internal.farm.Screened;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.rules.Rule;

/** Judges each obstacle of a file against rules. */
public final class AssessJob {
    /** The formats that the result can be written in. The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.CSV, Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    private AssessJob() {}

    /** If the request gives no range, the range grows to hold every obstacle that a rule could reach. */
    public static FarmResult run(
            SiteRequest site, ObstacleFile file, FarmResult.Settings settings, JobContext context) {
        List<Rule> rules = settings.rules();
        site.beacon().requireFor(rules);
        FarmScene opened = FarmScene.open(
                new FarmScene.Request(
                        site.beacon(),
                        rules,
                        List.of(file),
                        site.leastRangeM(rules),
                        site.rangeM().isEmpty(),
                        obstacles -> 0),
                context);
        if (site.beacon().antennaHeightM().isEmpty()) {
            context.workspace()
                    .feedback()
                    .warn(Message.of("With no ", Setting.ANTENNA_HEIGHT, ", visibility and shadows are left blank."));
        }
        return on(opened.scene(), opened.lists().getFirst(), settings);
    }

    /** Places a file's obstacles on the ground and applies no rule, for jobs that need only their shadows. */
    public static FarmResult standing(Scene scene, ObstacleFile file) {
        return on(
                scene, ObstacleReader.read(file, scene.plane(), scene.workspace()), FarmResult.Settings.of(List.of()));
    }

    /** On a scene that is open already. Each obstacle is judged by the strictest of the beacon's signals. */
    public static FarmResult on(Scene scene, ObstacleList list, FarmResult.Settings settings) {
        List<SignalView> views = SignalView.ofEach(scene, list.obstacles(), settings);
        List<Assessment> byBeacon = SignalView.strictest(views);
        List<Screened> screened = screened(scene, byBeacon, settings);
        List<Assessment> assessments = screened.isEmpty()
                ? byBeacon
                : IntStream.range(0, byBeacon.size())
                        .mapToObj(i -> byBeacon.get(i).and(screened.get(i)))
                        .toList();
        if (assessments.stream().anyMatch(Assessment::dependsOnTheSea)) {
            scene.signals()
                    .forEach(signal -> signal.placedTerrain()
                            .sea()
                            .ifPresent(sea -> sea.onDoubt().run()));
        }
        scene.gaps();
        FarmResult farm = new FarmResult(scene, list, settings, assessments, views, screened);
        FacilityWarnings.tell(settings.rules(), screened, scene.workspace().feedback());
        scene.warnOfCoverage(settings.rules(), screened);
        warnOfUnjudged(farm);
        warnOfUnknown(farm);
        return farm;
    }

    /** Each obstacle with the airports, radars and areas that reach it. None if no rule is about those. */
    private static List<Screened> screened(Scene scene, List<Assessment> assessments, FarmResult.Settings settings) {
        if (settings.rules().stream().allMatch(rule -> rule.list().isEmpty())) {
            return List.of();
        }
        boolean hasSea = scene.placedTerrain().sea().isPresent();
        List<Screened> standing = assessments.stream()
                .map(one -> new Screened(
                        one.obstacle(),
                        one.obstacle().place().map(scene.plane()::toLonLat).map(LatLon::of),
                        one.groundM(),
                        hasSea && one.groundM() < 0,
                        List.of()))
                .toList();
        return new FacilityAssessor(
                        scene.surroundings(),
                        settings.verticalErrorM(),
                        scene.workspace().workers())
                .assess(settings.rules(), standing);
    }

    private static void warnOfUnjudged(FarmResult farm) {
        Scene scene = farm.scene();
        List<String> ids = farm.list().unjudged();
        if (!ids.isEmpty()) {
            List<String> cutOff = farm.rules().stream()
                    .filter(rule -> rule.reachM().orElse(Double.POSITIVE_INFINITY)
                                    + scene.spec().dmeAt().length()
                            > scene.plane().rangeM())
                    .map(Rule::text)
                    .toList();
            scene.workspace()
                    .feedback()
                    .warn(Message.of(
                            Words.count(ids.size(), "row") + " of "
                                    + farm.list().file() + " past the range may still break " + Words.some(cutOff, 3)
                                    + ": " + Words.some(ids, 3) + ". Give a longer ",
                            Setting.RANGE,
                            ", or leave it out."));
        }
    }

    private static void warnOfUnknown(FarmResult farm) {
        List<String> doubts = farm.assessments().stream()
                .filter(one -> one.verdict() == Verdict.UNKNOWN)
                .map(one -> one.obstacle().id() + " (" + farm.spelled(one.doubt()) + ")")
                .toList();
        if (!doubts.isEmpty()) {
            farm.scene()
                    .workspace()
                    .feedback()
                    .warn(Words.count(doubts.size(), "row") + " of "
                            + farm.list().file() + " cannot be judged: " + Words.some(doubts, 3) + ".");
        }
    }
}
