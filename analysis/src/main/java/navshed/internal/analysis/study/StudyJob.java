package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.FarmWalls;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FarmScene;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.Signals;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.analysis.sight.HorizonJob;
import navshed.internal.analysis.sight.ShadowTable;
import navshed.internal.analysis.sight.SkylineResult;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.Procedure;
import navshed.internal.flight.Transmitter;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rules;
import navshed.internal.site.Walls;

/** Runs every job that a study asks for, on one scene. */
public final class StudyJob {
    /** For the zones, where neither the study nor an obstacle gives a height. */
    private static final double USUAL_HEIGHT_M = 150;

    private final StudySpec study;
    private final Scene scene;
    private final FarmResult farm;
    private final Optional<FarmResult> existing;

    private StudyJob(StudySpec study, FarmScene opened) {
        this.study = study;
        this.scene = opened.scene();
        this.farm = AssessJob.on(opened.scene(), opened.lists().getFirst(), study.criteria());
        this.existing = opened.lists().stream()
                .skip(1)
                .findFirst()
                .map(list -> AssessJob.on(opened.scene(), list, study.criteria()));
    }

    /**
     * Warnings go to the listener as they arise, and are kept in the result. Warnings and refusals name settings by
     * their
     * keys in the study file, so that the results are the same bytes from every front end.
     */
    public static StudyResult run(StudySpec study, Path cache, Workers workers, Feedback listener) {
        WarningLog log = new WarningLog(listener, study.vocabulary());
        study.published().ifPresent(published -> published.warnings().forEach(log::warn));
        JobContext context = JobContext.of(study.terrain(), Workspace.of(cache, workers, log))
                .among(new FacilityLists(study.facilities()));
        try {
            return new StudyJob(study, open(study, context)).run(log);
        } catch (BadInputException e) {
            throw new BadInputException(e.message().spelledIn(study.vocabulary()), e);
        }
    }

    /** Unless the study gives a range, the range grows to hold the whole line-of-sight zone of its tallest height. */
    private static FarmScene open(StudySpec study, JobContext context) {
        List<Double> heightsM = study.zones().heightsM();
        ToDoubleFunction<List<Obstacle>> seenM = obstacles -> Rules.defaultRangeM(
                study.drawnRules(),
                study.beacon().atSeaLevel(),
                (heightsM.isEmpty() ? obstacles.stream().map(Obstacle::heightM) : heightsM.stream())
                        .filter(Double::isFinite)
                        .reduce(0.0, Math::max));
        List<ObstacleFile> files = Stream.concat(Stream.of(study.farms().proposed()), study.farms().existing().stream())
                .toList();
        return FarmScene.open(
                new FarmScene.Request(
                        beacon(study),
                        study.criteria().rules(),
                        files,
                        study.range().leastM(),
                        study.range().mayGrow(),
                        seenM),
                context);
    }

    /** A study of a VOR's bearing error says that its beacon is a VOR, which the usual frequency does not suit. */
    private static BeaconSpec beacon(StudySpec study) {
        boolean isVor = study.bearingError()
                .filter(asked -> asked.request().type().isVor())
                .isPresent();
        return isVor && study.beacon().signals().equals(Signals.ASSUMED)
                ? study.beacon().withLowestVorFrequency()
                : study.beacon();
    }

    private StudyResult run(WarningLog log) {
        List<FarmResult> both =
                Stream.concat(Stream.of(farm), existing.stream()).toList();
        existing.ifPresent(this::warnOfDuplicates);

        Walls walls = FarmWalls.of(both);
        double stepDeg = study.zones().azimuthStepDeg();
        ZoneResult zones = ZonesJob.on(
                scene,
                new ZoneRequest(
                        farm.rules(), zoneHeightsM(), stepDeg, study.criteria().verticalErrorM(), true),
                study.zones().shownRules());
        List<CumulativeRow> cumulative = new ArrayList<>();
        existing.ifPresent(alone -> cumulative.add(CumulativeRow.of("existing", List.of(alone), study.altitudesM())));
        cumulative.add(
                CumulativeRow.of(existing.isPresent() ? "existing+proposed" : "proposed", both, study.altitudesM()));
        FlightResults flights = flights(both);
        SkylineResult skyline = HorizonJob.on(scene, walls, stepDeg);
        StudyResult.Effects effects = new StudyResult.Effects(
                skyline,
                flights,
                cumulative,
                coverage(zones, walls),
                shadow(),
                study.bearingError().map(asked -> asked.run(study.farms(), flights, forBearingError(log))));
        return new StudyResult(
                study,
                farm,
                existing,
                zones,
                effects,
                Appraisals.of(farm, flights),
                existing.map(old -> Appraisals.blockers(old, flights)).orElse(List.of()),
                log);
    }

    /** It may look further than the rest, so its own warnings say whose they are. */
    private JobContext forBearingError(WarningLog log) {
        Feedback labelled = new Feedback() {
            @Override
            public void warn(String message) {
                if (!log.warnings().contains(message)) {
                    log.warn("For the bearing error alone: " + message);
                }
            }

            @Override
            public Vocabulary vocabulary() {
                return log.vocabulary();
            }

            @Override
            public void progress(String task, long done, long total) {
                log.progress(task, done, total);
            }
        };
        Workspace workspace = scene.workspace();
        return JobContext.of(study.terrain(), Workspace.of(workspace.cache().folder(), workspace.workers(), labelled));
    }

    private List<Double> zoneHeightsM() {
        double tallestM = farm.judgements().rows().stream()
                .mapToDouble(Judgement::heightM)
                .filter(Double::isFinite)
                .max()
                .orElse(USUAL_HEIGHT_M);
        return study.zones().heightsM().isEmpty()
                ? List.of(Math.ceil(tallestM - 1e-6))
                : study.zones().heightsM();
    }

    private FlightResults flights(List<FarmResult> farms) {
        List<Transmitter> signals = FarmWalls.transmitters(farms);
        Function<Procedure, FlightCheck> check = procedure -> FlightCheck.of(
                procedure, scene.anchors(), signals, scene.workspace().workers());
        List<FlightCheck> checks = study.procedures().stream()
                .map(procedure -> check.apply(inDoubt(procedure, check)))
                .toList();
        if (checks.stream().anyMatch(FlightCheck::dependsOnTheSea)) {
            scene.placedTerrain().sea().ifPresent(sea -> sea.onDoubt().run());
        }
        return new FlightResults(scene, checks, study.published());
    }

    /** A hold that may lie in either of two places cannot pass if it fails in the other. */
    private Procedure inDoubt(Procedure procedure, Function<Procedure, FlightCheck> check) {
        if (study.published()
                .flatMap(published -> published.onItsRadial(procedure))
                .filter(other -> check.apply(other).verdict() == Verdict.FAIL)
                .isEmpty()) {
            return procedure;
        }
        scene.workspace()
                .feedback()
                .warn("The fix of " + procedure.name() + " lies opposite its radial. On that radial the hold would "
                        + "fail, so it cannot pass. Check the fix against the chart.");
        return new Procedure(procedure.name(), procedure.kind(), procedure.fixes(), procedure.hold(), false);
    }

    /** Of the proposed obstacle whose tip has the greatest elevation angle. Empty if no tip is known. */
    private Optional<ShadowTable> shadow() {
        return farm.walls().all().stream()
                .map(wall -> new TipGeometry(scene.beacon(), wall.distanceM(), wall.tipM()))
                .max(Comparator.comparingDouble(TipGeometry::elevationDeg))
                .map(tip -> new ShadowTable(tip, 1, ShadowTable.USUAL_RANGES_M));
    }

    /** Reuses the terrain's shadow if a line-of-sight rule has computed it for the zones. */
    private List<MapFeature> coverage(ZoneResult zones, Walls walls) {
        Optional<ShadowCeiling> swept = zones.analyses().getFirst().ceilings().stream()
                .filter(ShadowCeiling.class::isInstance)
                .map(ShadowCeiling.class::cast)
                .findFirst();
        return study.altitudesM().isEmpty() ? List.of() : CoverageJob.on(scene, study.altitudesM(), walls, swept);
    }

    private void warnOfDuplicates(FarmResult old) {
        long shared = farm.list().placesSharedWith(old.list());
        if (shared > 0) {
            scene.workspace()
                    .feedback()
                    .warn("The farm and the existing obstacles share " + Words.count(shared, "place")
                            + ", each of which is counted twice.");
        }
    }
}
