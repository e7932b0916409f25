package navshed.internal.analysis.service;

import navshed.internal.analysis.wording.Phrases;
import java.util.LinkedHashMap;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.volume.ServiceVolume;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Words;
import navshed.internal.analysis.sight.CoverageJob;
import java.util.ArrayList;
import java.util.function.Function;
import navshed.internal.base.Message;
import navshed.internal.base.BadInputException;
import navshed.internal.analysis.output.Format;
import navshed.internal.site.Walls;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Coverage;
import navshed.internal.base.Feedback;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.base.WarningLog;
import navshed.internal.rules.Rules;
import java.util.List;
import java.util.Optional;
import java.util.Map;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import java.util.OptionalDouble;
import navshed.internal.io.json.Fields;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.io.obstacles.ObstacleFile;
/** Compares candidate sites for a beacon. One that cannot be placed or computed does not stop the others: it is unknown. */
public final class SitesJob {

    /** The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.CSV, Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    /** Each takes a sweep, and the outlines of all are held together. */
    public static final int MOST_SITES = 100;

    /**
     * What to compare.
     *
     * @param sites reads them
     * @param altitudesM above mean sea level; at least one
     * @param volume the service volume whose share is wanted too, if any
     */
    public record Request(
            Function<Workspace, List<CandidateSite>> sites,
            List<Double> altitudesM,
            Optional<ServiceVolume> volume,
            Optional<ObstacleFile> obstacles) {

        public Request {
            altitudesM = altitudesM.stream().distinct().toList();
        }
    }

    private SitesJob() {}

    public static SitesResult run(Request request, JobContext unopened) {
        Feedback feedback = unopened.workspace().feedback();
        List<CandidateSite> sites = request.sites().apply(unopened.workspace());
        if (sites.size() > MOST_SITES) {
            throw new BadInputException("There are " + sites.size() + " sites, past the limit of " + MOST_SITES + ". Compare fewer at a time.");
        }
        JobContext context = unopened.openedWhole();
        List<SiteCoverage> found = new ArrayList<>();
        Map<String, List<String>> warned = new LinkedHashMap<>();
        for (CandidateSite site : sites) {
            feedback.progress("Sites", found.size(), sites.size());
            Workspace shared = context.workspace();
            WarningLog log = new WarningLog(Feedback.NONE, feedback.vocabulary());
            found.add(judge(site, request, context.forPart(new Workspace(shared.cache(), shared.projections(), shared.workers(), log))));
            log.warnings().forEach(text -> warned.computeIfAbsent(text, unused -> new ArrayList<>()).add(site.id()));
        }
        feedback.progress("Sites", sites.size(), sites.size());
        if (found.stream().noneMatch(SiteCoverage::isComputed)) {
            throw new BadInputException("No site can be computed. " + sites.getFirst().id() + ": " + found.getFirst().fault());
        }
        warned.forEach((text, ids) -> feedback.warn(Words.some(ids, 6) + ": " + text));
        return new SitesResult(request, found, context);
    }

    private static SiteCoverage judge(CandidateSite site, Request request, JobContext context) {
        if (!site.fault().isEmpty()) {
            return failed(site, site.fault(), request, context);
        }
        Scene scene;
        try {
            scene = new SiteRequest(site.request().orElseThrow().beacon(), OptionalDouble.of(rangeM(site, request))).openForPaths(context);
            scene.beacon().viewpointM(scene.placedTerrain());
        } catch (BadInputException e) {
            return failed(site, Message.of(e), request, context);
        }
        double terrainM = scene.placedTerrain().siteGroundM();
        if (Math.abs(scene.beacon().groundM() - terrainM) > Scene.NOTABLE_DIFFERENCE_M) {
            context.workspace().feedback().warn("its ground is given as " + Phrases.metres(scene.beacon().groundM())
                    + ", which is used, and the terrain has " + Phrases.metres(terrainM) + ". Check it.");
        }
        // A fault of the obstacle file is no fault of one site, and stops the job.
        Optional<FarmResult> farm = request.obstacles().map(file -> AssessJob.standing(scene, file));
        Coverage coverage = CoverageJob.over(scene, farm.map(FarmResult::walls).orElse(Walls.NONE));
        List<Coverage.Level> levels = request.altitudesM().stream().map(coverage::at).toList();
        levels.forEach(level -> CoverageJob.warnIfCutOff(level, scene));
        return new SiteCoverage(
                site,
                scene.plane().rangeM(),
                Optional.of(scene.beacon()),
                levels,
                request.volume().map(volume -> UnusableJob.survey(scene, farm, volume, 0).withObstacles()),
                "",
                Inputs.of(scene).object("obstacles", farm.map(found -> found.list().fields()).orElse(null)));
    }

    private static SiteCoverage failed(CandidateSite site, Message cause, Request request, JobContext context) {
        Feedback feedback = context.workspace().feedback();
        String fault = cause.spelledIn(feedback.vocabulary()).replace('\n', ' ');
        feedback.warn("its coverage is unknown. " + fault);
        return new SiteCoverage(site, rangeM(site, request), Optional.empty(), List.of(), Optional.empty(), fault, new Fields());
    }

    private static double rangeM(CandidateSite site, Request request) {
        return site.request().map(SiteRequest::rangeM).orElse(OptionalDouble.empty())
                .orElse(request.volume().map(ServiceVolume::radiusM).orElse(Rules.USUAL_RANGE_M));
    }
}
