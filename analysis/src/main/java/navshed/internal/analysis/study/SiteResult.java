package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.screening.ScreenFindings;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Shapes;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.MultiPolygon;

/** What a study about a lease found. */
public record SiteResult(
        SiteStudy study,
        LimitsResult limits,
        Optional<ScreenResult> farm,
        Optional<StandingTurbines> standing,
        List<Appraisal> appraisals,
        WarningLog log)
        implements StudyOutcome {
    /** Warnings go to the listener as they arise, and are kept in the result. They name settings by their keys. */
    public static SiteResult of(SiteStudy study, Path cache, Workers workers, Feedback listener) {
        WarningLog log = new WarningLog(listener, study.vocabulary());
        Workspace workspace = Workspace.of(cache, workers, log);
        try {
            SiteStudy.Lease lease = study.lease();
            RuleChoice choice = study.choice();
            Region area = lease.area().apply(workspace);
            JobContext context = JobContext.of(study.terrain(), workspace)
                    .among(new FacilityLists(study.facilities()))
                    .openedWhole();
            Optional<StandingTurbines> standing =
                    study.existing().map(asked -> StandingTurbines.read(asked, area, workspace));
            MultiPolygon keptClear =
                    standing.map(turbines -> turbines.keptClear(area, workers)).orElse(Shapes.NOTHING);
            LimitsResult limits = LimitsJob.run(
                    new LimitsJob.Request(
                            area, choice, lease.heightsM(), lease.intervalM(), lease.rotorDiameterM(), keptClear),
                    context);
            Optional<ScreenResult> farm = study.farm()
                    .map(file -> ScreenJob.run(
                            new ScreenJob.Request(
                                    file,
                                    choice.rules(),
                                    choice.types(),
                                    choice.adjust(),
                                    0,
                                    choice.jurisdiction(),
                                    choice.acceptance()),
                            context));
            List<Appraisal> appraisals = farm.map(screened ->
                            Appraisals.of(screened, limits.land().question().usable()))
                    .orElse(List.of());
            return new SiteResult(study, limits, farm, standing, appraisals, log);
        } catch (BadInputException e) {
            throw new BadInputException(e.message().spelledIn(study.vocabulary()), e);
        }
    }

    /** That of its layout. With none, it passes if some land is buildable for every height. */
    @Override
    public Verdict verdict() {
        return farm.map(ScreenResult::verdict)
                .orElseGet(() -> Verdict.all(limits.land().survey().lands().stream()
                        .map(land -> !land.buildable().isEmpty()
                                ? Verdict.PASS
                                : land.unknown().isEmpty() ? Verdict.FAIL : Verdict.UNKNOWN)));
    }

    @Override
    public List<String> findings() {
        List<String> sentences = new ArrayList<>(new LimitFindings(limits).sentences());
        standing.ifPresent(turbines -> sentences.add(turbines.sentence()));
        farm.ifPresent(
                screened -> sentences.addAll(ScreenFindings.of(screened.tables().text())));
        return sentences.stream().distinct().toList();
    }

    /** The turbines that stand, and those of the layout. */
    public List<MapFeature> points() {
        return Stream.concat(
                        standing.stream().flatMap(turbines -> turbines.features().stream()),
                        farm.stream().flatMap(screened -> screened.features().stream()))
                .toList();
    }

    public Fields summary() {
        return new Fields()
                .text("title", study.cover().title())
                .text("verdict", verdict().label())
                .and(limits.summary())
                .list("findings", findings())
                .list("warnings", log.warnings());
    }
}
