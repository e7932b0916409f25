package navshed.internal.analysis.limits;

import java.util.List;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.lists.AcceptanceCheck;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListCoverage;
import navshed.internal.analysis.screening.BeaconChoice;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.NotChecked;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;
import navshed.internal.limits.LimitQuestion;
import navshed.internal.limits.LimitSet;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rules;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.MultiPolygon;

/** Screens every cell of an area: the same lists, rules and judgement as for obstacles, with no layout. */
public final class LimitsJob {
    /** Of its features, and of pictures of them. The first is the default. */
    public static final List<Format> FORMATS = ZonesJob.FORMATS;

    /** The same, and then the table and the raster. */
    public static final List<Format> ALL_FORMATS = ZonesJob.ALL_FORMATS;

    public static final double USUAL_INTERVAL_M = 25;

    /** Room for the nodes just outside the area, and for the corners of a picture of it. */
    private static final double SPARE_M = 200;

    /**
     * What is asked.
     *
     * @param heightsM of tips above the ground; there may be none
     * @param intervalM between contours
     * @param rotorDiameterM 0 for a mast
     * @param keptClear land on which no tower may stand, whatever the limits
     */
    public record Request(
            Region area,
            RuleChoice choice,
            List<Double> heightsM,
            double intervalM,
            double rotorDiameterM,
            MultiPolygon keptClear) {
        public Request {
            if (!(intervalM >= 1)) {
                throw new BadInputException("Contours cannot be under 1 m apart. Give a greater interval.");
            }
            if (heightsM.size() > 20 || heightsM.stream().anyMatch(heightM -> heightM > 3000)) {
                throw new BadInputException("There may be 20 tip heights, of up to 3000 m. Give fewer or lower ones.");
            }
            if (rotorDiameterM > 1000 || heightsM.stream().anyMatch(heightM -> heightM < rotorDiameterM)) {
                throw new BadInputException("A rotor of " + Phrases.metres(rotorDiameterM)
                        + " would reach the ground. Check it, and give the heights of tips, not of hubs.");
            }
        }

        /** No limit is sought above this, far from a beacon. */
        double highestM() {
            return heightsM.stream().reduce(BeaconChoice.TALLEST_M, Math::max);
        }
    }

    private LimitsJob() {}

    /** The context must have at least one list. */
    public static LimitsResult run(Request request, JobContext unopened) {
        List<Setting> used = request.choice().listsUsed(unopened.facilities().files());
        LocalPlane tight = request.area().plane();
        LocalPlane plane = new LocalPlane(tight.site(), tight.rangeM() + SPARE_M);
        JobContext context = opened(used, unopened);
        Workspace workspace = context.workspace();
        SurveyedTerrain terrain = context.gridAround(plane)
                .orElseThrow(() -> new BadInputException(Message.of(
                        "No terrain lies in the area ("
                                + TerrainReader.describe(request.area().bounds()) + "). Check ",
                        Setting.AREA,
                        ", and which of its coordinates comes first.")));
        GapPolicy policy = context.files().gaps();
        if (policy.voids() != GapPolicy.Voids.UNKNOWN || policy.missing() != GapPolicy.Missing.UNKNOWN) {
            terrain.survey(workspace.workers()).gaps().warnings().forEach(workspace.feedback()::warn);
        }
        // What depends on the sea is told from the result, and not while cells are read.
        PlacedTerrain placed = terrain.placed(() -> {});
        NotChecked notChecked = request.choice().notChecked(used, Vicinity.of(plane), context);
        LimitSet limits = new LimitFinder(request, placed, context).find(used);
        LimitQuestion question = LimitQuestion.of(
                request.area(),
                request.heightsM(),
                request.intervalM(),
                request.highestM(),
                request.rotorDiameterM() / 2,
                request.keptClear());
        AcceptanceCheck.run(
                request.choice().acceptance(),
                limits.all().stream()
                        .map(limit -> new AcceptanceCheck.Reached(limit.rule(), limit.source(), limit.standing()))
                        .toList(),
                "the area",
                context.facilities(),
                workspace);
        JudgementText omissions = new JudgementText(
                new Judgements(
                        List.of(),
                        ListCoverage.gaps(used, context, plane),
                        notChecked,
                        request.choice().acceptance()),
                workspace.feedback().vocabulary());
        LimitsResult result = new LimitsResult(
                new LimitLand(question, limits, AreaSurvey.of(question, limits, placed, workspace.workers())),
                placed,
                inputs(request, limits, terrain, context).and(omissions.omissions()),
                omissions,
                workspace);
        new LimitFindings(result).warn(workspace.feedback());
        return result;
    }

    /** The other threads read the lists meanwhile. */
    private static JobContext opened(List<Setting> lists, JobContext context) {
        List<JobContext> done = context.workspace().workers().map(lists.size() + 1, () -> task -> {
            if (task == 0) {
                return context.openedWhole();
            }
            context.facilities().readAhead(lists.get(task - 1), context.workspace());
            return context;
        });
        return done.getFirst();
    }

    private static Fields inputs(Request request, LimitSet limits, SurveyedTerrain terrain, JobContext context) {
        Box box = request.area().bounds();
        BeaconSpec trial = request.choice().trial();
        Fields inputs = new Fields()
                .text("navshed_version", Inputs.version())
                .numbers("area_bbox", List.of(box.minX(), box.minY(), box.maxX(), box.maxY()), 7)
                .object("terrain", Inputs.terrainWithGrid(terrain.loaded()));
        FacilityFiles.LISTS.forEach(list ->
                inputs.list(Words.label(list), context.facilities().files().names(list)));
        Jurisdiction jurisdiction = request.choice().jurisdiction();
        return inputs.list(
                        "rules",
                        Rules.distinct(limits.all().stream()
                                        .map(AreaLimit::rule)
                                        .toList())
                                .stream()
                                .map(Inputs::rule)
                                .toList())
                .text("jurisdiction", jurisdiction == Jurisdiction.ANY ? null : Words.label(jurisdiction))
                .numbers("obstacle_heights_m", request.heightsM(), 4)
                .number("rotor_diameter_m", request.rotorDiameterM(), 4)
                .number("contour_interval_m", request.intervalM(), 4)
                .number("antenna_height_m", trial.antennaHeightM().orElse(Double.NaN), 4)
                .number("k_factor", trial.earth().kFactor(), 9);
    }
}
