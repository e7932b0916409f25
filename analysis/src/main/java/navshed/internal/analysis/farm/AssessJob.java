package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.analysis.lists.AcceptanceCheck;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.FarmScene;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.FacilityAssessor;
import navshed.internal.farm.Gap;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.NotChecked;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Judges each obstacle of a file against rules. */
public final class AssessJob {
    /** The formats that the result can be written in. The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.CSV, Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    /** The id of a beacon that has no name. */
    public static final String UNNAMED = "the beacon";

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

    /** A scene's beacon, as its limits name it. */
    public static LimitSource source(Scene scene) {
        return new LimitSource(
                LimitSource.Kind.NAVAID,
                scene.spec().name().isEmpty() ? UNNAMED : scene.spec().name(),
                "");
    }

    /** On a scene that is open already. Each obstacle is judged by the strictest of the beacon's signals. */
    public static FarmResult on(Scene scene, ObstacleList list, FarmResult.Settings settings) {

        List<SignalView> views = SignalView.ofEach(source(scene), scene, list.obstacles(), settings);
        List<Assessment> byBeacon = SignalView.strictest(views);
        List<FacilityRule> aboutFacilities = Rules.aboutFacilities(settings.rules());
        List<List<Limit>> more = new FacilityAssessor(
                        scene.surroundings(),
                        settings.verticalErrorM(),
                        scene.workspace().workers())
                .limits(
                        aboutFacilities,
                        byBeacon.stream().map(Assessment::judgement).toList());
        List<Assessment> assessments = IntStream.range(0, byBeacon.size())
                .mapToObj(i -> byBeacon.get(i).and(more.get(i)).accepting(settings.acceptance()))
                .toList();
        List<Judgement> rows = assessments.stream().map(Assessment::judgement).toList();
        List<Setting> used = scene.facilityFiles().readBy(settings.rules());
        List<Gap> gaps = new ArrayList<>(scene.coverageGaps(used, rows));
        gaps.addAll(Omissions.ofRange(list, scene, settings.rules()));
        NotChecked notChecked = Omissions.of(
                FacilityFiles.AROUND_A_SITE, used, settings.rules(), true, scene.facilityFiles(), scene.surroundings());
        FarmResult farm = new FarmResult(
                scene,
                list,
                settings,
                assessments,
                views,
                new Judgements(rows, gaps, notChecked, settings.acceptance()));
        AcceptanceCheck.run(farm.judgements(), list.file(), scene.facilityLists(), scene.workspace());
        if (farm.text().seaDecides()) {
            scene.warnOfSeaDoubt();
        }
        scene.gaps();
        farm.text().warn(settings.rules(), list.file(), scene.workspace().feedback());
        return farm;
    }
}
