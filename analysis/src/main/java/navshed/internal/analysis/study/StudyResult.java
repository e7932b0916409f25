package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.flight.FlightTables;
import navshed.internal.analysis.flight.ProcedureFindings;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.screening.ScreenTables;
import navshed.internal.analysis.sight.ShadowTable;
import navshed.internal.analysis.sight.SkylineResult;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Words;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rules;

/**
 * The results of a study, from which its files and its report are written.
 *
 * @param blockers the existing obstacles that make a procedure fail
 * @param log the warnings, to which drawing the report may add
 */
public record StudyResult(
        StudySpec study,
        FarmResult farm,
        Optional<FarmResult> existing,
        ZoneResult zones,
        Effects effects,
        List<Appraisal> appraisals,
        List<Appraisal> blockers,
        WarningLog log)
        implements StudyOutcome {
    private static final int MOST_NAMED = 4;

    private static final Set<FeatureKind> SUMMARISED = Set.of(
            FeatureKind.ZONE,
            FeatureKind.ZONE_CERTAIN,
            FeatureKind.ZONE_POSSIBLE,
            FeatureKind.COMBINED,
            FeatureKind.SMOOTH_EARTH,
            FeatureKind.UNKNOWN);

    /**
     * What the proposed and the existing obstacles together do to the signal.
     *
     * @param cumulative the existing obstacles alone, if there are any, and then all
     * @param shadow of the proposed obstacle that the antenna sees highest
     */
    public record Effects(
            SkylineResult skyline,
            FlightResults flights,
            List<CumulativeRow> cumulative,
            List<MapFeature> coverage,
            Optional<ShadowTable> shadow,
            Optional<BearingErrorResult> bearingError) {}

    public Scene scene() {
        return farm.scene();
    }

    /** The worse of the proposed obstacles' verdict and the procedures'. Rules do not judge existing obstacles here. */
    @Override
    public Verdict verdict() {
        return farm.verdict().and(effects.flights.verdict());
    }

    /** The proposed obstacles against airports, radars and areas. Empty if no applied rule is about those. */
    public Optional<ScreenTables> screening() {
        return Optional.of(ScreenTables.ofFacilities(farm))
                .filter(unused -> !Rules.aboutFacilities(farm.rules()).isEmpty());
    }

    /** Sentences, with the answer first. */
    @Override
    public List<String> findings() {
        return Stream.of(
                        answer(),
                        FarmFindings.ofStandings(farm),
                        AltitudeFindings.of(farm.judgements()),
                        farm.text().notChecked(),
                        FarmFindings.ofError(farm),
                        FarmFindings.ofAirspace(farm),
                        ProcedureFindings.of(effects.flights),
                        effects.bearingError().map(BearingErrorResult::finding).stream()
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    /** What decides the verdict comes first, so that a study that does not pass never opens with a pass. */
    private List<String> answer() {
        List<String> sentences = new ArrayList<>(ofProcedures());
        sentences.add(farm.verdict() == verdict() ? 0 : sentences.size(), FarmFindings.ofObstacles(farm));
        return sentences;
    }

    /** Each procedure that fails, with what blocks it; or else those that cannot be judged. None if all pass. */
    public List<String> ofProcedures() {
        Verdict verdict = effects.flights.verdict();
        List<String> names = effects.flights.procedures().stream()
                .filter(check -> check.verdict() == verdict)
                .map(check -> check.procedure().name())
                .toList();
        if (verdict != Verdict.FAIL) {
            return verdict == Verdict.PASS
                    ? List.of()
                    : List.of("Not every procedure can be judged"
                            + (names.isEmpty() ? "." : ": " + Words.some(names, MOST_NAMED) + "."));
        }
        List<String> sentences = new ArrayList<>(
                names.stream().limit(MOST_NAMED).map(this::ofFailing).toList());
        if (names.size() > MOST_NAMED) {
            sentences.add(
                    "More procedures fail: " + Words.some(names.subList(MOST_NAMED, names.size()), MOST_NAMED) + ".");
        }
        return sentences;
    }

    private String ofFailing(String procedure) {
        List<String> proposed = blocking(procedure, appraisals);
        List<String> standing = blocking(procedure, blockers);
        String byProposed = proposed.isEmpty() ? "obstacles" : "the proposed " + Words.some(proposed, MOST_NAMED);
        String byStanding = "the existing " + Words.some(standing, MOST_NAMED);
        return "The procedure \u201c" + procedure + "\u201d fails: its signal is blocked by "
                + (standing.isEmpty()
                        ? byProposed
                        : proposed.isEmpty()
                                ? byStanding + ", and by no proposed obstacle"
                                : byProposed + ", and by " + byStanding)
                + ".";
    }

    private static List<String> blocking(String procedure, List<Appraisal> obstacles) {
        return obstacles.stream()
                .filter(one -> one.procedures(Verdict.FAIL).contains(procedure))
                .map(Appraisal::id)
                .toList();
    }

    /** The proposed obstacles, and then the existing ones. */
    public List<MapFeature> obstacleFeatures() {
        List<MapFeature> features = new ArrayList<>(farm.features());
        existing.ifPresent(old -> features.addAll(old.featuresAsExisting()));
        return features;
    }

    /** The study's verdict, with the farm's gaps and what was not checked. */
    public Fields overall() {
        return new Fields().text("verdict", verdict().label()).and(farm.text().omissions());
    }

    public Fields summary() {
        FlightResults flights = effects.flights;
        FlightTables tables = new FlightTables(flights);
        return new Fields()
                .count("format", 1)
                .text("title", study.cover().title())
                .and(overall())
                .list("findings", findings())
                .list("notes", study.cover().notes())
                .object("farm", farm.figures())
                .object("existing", existing.map(FarmResult::figures).orElse(null))
                .list(
                        "zones",
                        zones.features().stream()
                                .filter(feature -> SUMMARISED.contains(feature.kind()))
                                .map(MapFeature::properties)
                                .toList())
                .list(
                        "procedures",
                        flights.procedures().stream().map(tables::summary).toList())
                .and(flights.published()
                        .map(published -> new Fields().object("published", published.summary()))
                        .orElseGet(Fields::new))
                .list("orbits", flights.orbits().stream().map(tables::summary).toList())
                .list(
                        "cumulative",
                        effects.cumulative.stream().map(CumulativeRow::fields).toList())
                .object(
                        "bearing_error",
                        effects.bearingError.map(BearingErrorResult::figures).orElse(null))
                .object("screen", screening().map(ScreenTables::figures).orElse(null))
                .list("warnings", log.warnings())
                .object("inputs", zones.inputs());
    }
}
