package navshed.internal.analysis.zones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.files.ScratchMemory;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.limits.StoredBeacons;
import navshed.internal.rules.Rules;
import navshed.internal.zones.Region;

/**
 * Finds the zones of every beacon that reaches an area. A beacon that cannot be computed does not stop the others:
 * its whole range is unknown. The rules about airports, radars and areas are judged once, over the whole area. */
public final class AreaZonesJob {
    /** The words that a beacon's type must hold one of, unless the user names others. */
    public static final List<String> USUAL_TYPES = List.of("VOR", "TACAN", "DME");

    /**
     * The area and its beacons.
     *
     * @param navaids needed only by rules about beacons
     * @param types in capitals
     * @param adjust adds to each beacon what a navaid list does not say, such as the antenna's height
     * @param rangeM how far each beacon is judged; empty for as far as the rules reach
     */
    public record Request(
            Region region,
            Optional<Path> navaids,
            List<String> types,
            UnaryOperator<BeaconSpec> adjust,
            OptionalDouble rangeM) {}

    private final Request area;
    private final ZoneRequest zones;
    private final ZoneRequest ofBeacons;
    private final EffectiveEarth earth;
    private final AreaResult.Ranges ranges;
    private final Workspace workspace;

    private AreaZonesJob(Request area, ZoneRequest zones, Workspace workspace) {
        this.area = area;
        this.zones = zones;
        this.workspace = workspace;
        // A missing antenna height would fail every beacon in turn, so it is refused once, on a made-up beacon.
        BeaconSpec trial =
                area.adjust().apply(BeaconSpec.at(area.region().plane().site()).withDeclination(0, ""));
        trial.requireFor(zones.rules());
        this.earth = trial.earth();
        this.ofBeacons = zones.only(true);
        double reachM = Rules.aboutBeacon(ofBeacons.rules()).stream()
                .mapToDouble(rule -> rule.reachM()
                        .orElseGet(() -> Rules.defaultRangeM(List.of(rule), trial.atSeaLevel(), zones.tallestM())))
                .max()
                .orElse(0);
        double rangeM = area.rangeM().orElse(reachM);
        this.ranges = new AreaResult.Ranges(rangeM, Math.max(rangeM, reachM));
    }

    public static AreaResult run(Request area, ZoneRequest zones, JobContext context) {
        context.facilities().files().requireFor(zones.rules());
        List<Navaid> listed = zones.only(true).rules().stream()
                .findFirst()
                .map(rule -> new NavaidFile(
                                area.navaids().orElseThrow(() -> FacilityFiles.notGiven(rule, Setting.NAVAIDS)))
                        .all())
                .orElse(List.of());
        Map<Boolean, List<Navaid>> byChoice = listed.stream()
                .collect(Collectors.partitioningBy(
                        navaid -> area.types().stream().anyMatch(navaid.type()::contains)));
        AreaZonesJob job = new AreaZonesJob(area, zones, context.workspace());
        job.warnOfUntyped(byChoice.getOrDefault(false, List.of()));
        return job.run(byChoice.getOrDefault(true, List.of()), context.openedWhole());
    }

    private void warnOfUntyped(List<Navaid> leftOut) {
        List<String> near = leftOut.stream()
                .filter(navaid -> !navaid.hasKnownType()
                        && navaid.position()
                                .filter(at -> area.region().isWithin(ranges.reachM(), at))
                                .isPresent())
                .map(navaid -> navaid.ident() + " (line " + navaid.origin().line() + ")")
                .toList();
        if (!near.isEmpty()) {
            workspace
                    .feedback()
                    .warn("Beacons whose type is not known are left out: " + Words.some(near, 3)
                            + ". Write VOR, TACAN or DME as their type.");
        }
    }

    private AreaResult run(List<Navaid> navaids, JobContext context) {
        LocalPlane plane = area.region().plane();
        SurveyedTerrain terrain = context.gridAround(plane)
                .orElseThrow(() -> new BadInputException(Message.of(
                        "No terrain lies in the area ("
                                + TerrainReader.describe(area.region().bounds()) + "). Check ",
                        Setting.AREA,
                        ": latitude comes first.")));
        List<Navaid> reaching = ofBeacons.rules().isEmpty() ? List.of() : reaching(navaids);
        List<String> labels =
                reaching.stream().map(navaid -> label(navaid, reaching)).toList();
        StoredBeacons headroom =
                new StoredBeacons(labels, area.region(), terrain.loaded().placedTerrain(), new ScratchMemory());
        // Much of one beacon's work is serial, so two at a time keep the cores busier, and hold little more.
        Workers all = workspace.workers();
        int together = Math.clamp(reaching.size(), 1, Math.min(2, all.threads()));
        Workers each = new Workers(Math.ceilDiv(all.threads(), together), all.watcher());
        AtomicInteger done = new AtomicInteger();
        List<AreaResult.Outcome> outcomes = new Workers(together).map(reaching.size(), () -> i -> {
            workspace.feedback().progress("Beacons", done.getAndIncrement(), reaching.size());
            AreaResult.Outcome outcome = judge(reaching.get(i), labels.get(i), context, each);
            if (zones.withHeadroom()) {
                addHeadroom(outcome, i, headroom, each);
            }
            return outcome.withoutAnalysis();
        });
        workspace.feedback().progress("Beacons", reaching.size(), reaching.size());
        for (AreaResult.Outcome outcome : outcomes) {
            outcome.warnings().forEach(message -> workspace.feedback().warn(outcome.label() + ": " + message));
        }
        Scene centre = Scene.of(BeaconSpec.at(plane.site()).onGround(0).over(earth), Optional.of(terrain), context);
        List<AreaResult.Outcome> withFacilities = new ArrayList<>(outcomes);
        if (!zones.only(false).rules().isEmpty()) {
            withFacilities.add(judgeFacilities(centre));
        }
        return new AreaResult(
                area.region(),
                zones,
                ranges,
                centre,
                withFacilities,
                zones.withHeadroom()
                        ? Optional.of(AreaHeadroom.of(area.region(), zones, centre, headroom))
                        : Optional.empty());
    }

    private AreaResult.Outcome judgeFacilities(Scene centre) {
        ZoneResult found = ZonesJob.over(centre, zones.only(false), List.of());

        return new AreaResult.Outcome(
                "facilities", Optional.empty(), Optional.of(found.withoutAnalysis()), "", List.of());
    }

    /** Its warnings are kept, so that they come out in the beacons' order on any number of threads. */
    private AreaResult.Outcome judge(Navaid navaid, String label, JobContext context, Workers workers) {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        Vocabulary vocabulary = workspace.feedback().vocabulary();
        Workspace own = new Workspace(
                workspace.cache(), workspace.projections(), workers, Feedback.to(warnings::add, vocabulary));
        try {
            Scene scene =
                    Scene.open(area.adjust().apply(ListedBeacons.of(navaid)), ranges.rangeM(), 0, context.forPart(own));
            return new AreaResult.Outcome(
                    label, Optional.of(navaid), Optional.of(ZonesJob.on(scene, ofBeacons, List.of())), "", warnings);
        } catch (BadInputException e) {
            String fault = e.message().spelledIn(vocabulary).replace('\n', ' ');
            warnings.add("its zones cannot be computed, so its whole range is unknown. " + fault);
            return new AreaResult.Outcome(label, Optional.of(navaid), Optional.empty(), fault, warnings);
        }
    }

    private void addHeadroom(AreaResult.Outcome outcome, int index, StoredBeacons headroom, Workers workers) {
        outcome.zones()
                .ifPresent(found -> found.analyses().forEach(analysis -> headroom.add(index, analysis, workers)));
        double judgedM = outcome.zones().isEmpty() ? 0 : ranges.rangeM();
        if (judgedM < ranges.reachM()) {
            headroom.addUnjudged(outcome.position(), judgedM, ranges.reachM(), workers);
        }
    }

    private List<Navaid> reaching(List<Navaid> navaids) {
        Feedback feedback = workspace.feedback();
        List<Navaid> reaching = new ArrayList<>();
        for (Navaid navaid : navaids) {
            if (navaid.position().isEmpty()) {
                feedback.warn("Line " + navaid.origin().line() + " of the navaid file is left out: " + navaid.ident()
                        + " has no usable position.");
                continue;
            }
            BeaconSpec spec = ListedBeacons.of(navaid);
            if (area.region().isWithin(ranges.reachM() + spec.dmeAt().length(), spec.position())) {
                reaching.add(navaid);
            }
        }
        if (reaching.isEmpty()) {
            feedback.warn("No beacon of the navaid file reaches the area. Check that the file covers this country.");
        } else if (ranges.reachM() > ranges.rangeM()) {
            feedback.warn(Message.of(
                    "The rules reach " + Decimals.trimmed(ranges.reachM() / 1000, 1)
                            + " km, past the range. The ground between the two is not judged, and is unknown around "
                            + Words.some(reaching.stream().map(Navaid::ident).toList(), 12) + ". Leave out ",
                    Setting.RANGE,
                    "."));
        }
        return reaching;
    }

    private static String label(Navaid navaid, List<Navaid> all) {
        long namesakes = all.stream()
                .filter(other -> other.ident().equals(navaid.ident()))
                .count();
        return navaid.ident() + (namesakes > 1 ? ":" + navaid.origin().line() : "");
    }
}
