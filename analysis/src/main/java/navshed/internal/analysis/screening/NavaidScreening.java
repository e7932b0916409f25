package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.SignalView;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Screened;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;

/**
 * Judges obstacles against every beacon of the navaid list that reaches them. A beacon that cannot be computed leaves
 * its findings unknown.
 */
final class NavaidScreening {
    /** Past 25 nmi, a rule that never ends reaches as far as it allows less than this, or less than the obstacle. */
    private static final double TALLEST_M = 610;

    /** Where a list gives no elevation, a beacon may stand on a mountain this high. */
    private static final double HIGHEST_SITE_M = 3000;

    private static final double SPARE_M = 100;

    private static final String UNTYPED = "its type is not known, so it is judged as a VOR";

    private final ScreenJob.Request request;
    private final JobContext context;

    /** One beacon with its rules, and the numbers of the obstacles that those may reach. */
    private record Task(Navaid navaid, BeaconSpec spec, List<Rule> rules, List<Integer> near) {}

    private record Found(int index, Finding finding) {}

    /** The context's files must be open. */
    NavaidScreening(ScreenJob.Request request, JobContext context) {
        this.request = request;
        this.context = context;
    }

    /** The obstacles with the beacons' findings added, in the list's order. */
    List<Screened> assess(List<Screened> obstacles) {
        List<Task> tasks = tasks(obstacles);
        List<List<Finding>> findings = new ArrayList<>();
        obstacles.forEach(unused -> findings.add(new ArrayList<>()));
        for (List<Found> own : context.workspace()
                .workers()
                .<List<Found>>map(tasks.size(), () -> i -> judge(tasks.get(i), obstacles))) {
            own.forEach(found -> findings.get(found.index).add(found.finding));
        }
        return IntStream.range(0, obstacles.size())
                .mapToObj(i -> obstacles.get(i).and(findings.get(i)))
                .toList();
    }

    private List<Task> tasks(List<Screened> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Screened::position).toList(), 0);
        double highestTipM = obstacles.stream()
                .mapToDouble(one -> one.groundM() + (one.heightM() > TALLEST_M ? one.heightM() : TALLEST_M))
                .filter(Double::isFinite)
                .max()
                .orElse(TALLEST_M);
        double longestM = Math.max(Rules.LONGEST_DEFAULT_RANGE_M, Rules.defaultRangeM(request.beaconRules()));
        List<Task> tasks = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (Navaid navaid : usableNavaids()) {
            if (navaid.position().isEmpty()) {
                unplaced.add(navaid.ident() + " (line " + navaid.origin().line() + ")");
            } else if (vicinity.isWithin(longestM, navaid.position().get())) {
                BeaconSpec spec = request.adjust().apply(ListedBeacons.of(navaid));
                List<Rule> rules = rulesFor(navaid);
                double reachM = rules.stream()
                        .mapToDouble(rule -> reachM(rule, spec, highestTipM))
                        .max()
                        .orElse(0);
                List<Integer> near = rules.isEmpty()
                        ? List.of()
                        : vicinity.within(reachM + spec.dmeAt().length(), spec.position());
                if (!near.isEmpty()) {
                    tasks.add(new Task(navaid, spec, rules, near));
                }
            }
        }
        if (!unplaced.isEmpty()) {
            context.workspace()
                    .feedback()
                    .warn("Beacons with no usable position in the navaid file are left out: " + Words.some(unplaced, 3)
                            + ".");
        }
        return tasks;
    }

    /** Rules go by type, so a list in which none applies, such as one of airports, would clear everything. */
    private List<Navaid> usableNavaids() {
        List<Navaid> all = context.facilities().navaids(context.workspace());
        String file = context.facilities().files().names(Setting.NAVAIDS).getFirst();
        if (all.stream().allMatch(this::isUntyped)) {
            throw new BadInputException(Message.of(
                    file + " lists no VOR, TACAN, DME or NDB. Give ",
                    Setting.NAVAIDS,
                    " the FAA's NAV_BASE.csv or OurAirports' navaids.csv."));
        }
        if (all.stream().allMatch(navaid -> rulesFor(navaid).isEmpty())) {
            List<String> types =
                    all.stream().map(Navaid::type).distinct().sorted().toList();
            throw new BadInputException("No rule applies to any beacon of " + file + ", since no type there holds "
                    + String.join(" or ", request.types()) + ". Choose from its types: " + Words.some(types, 12) + ".");
        }
        for (String word : request.beaconRules().isEmpty() ? List.<String>of() : request.types()) {
            if (!AreaZonesJob.USUAL_TYPES.contains(word)
                    && all.stream().noneMatch(navaid -> navaid.type().contains(word))) {
                context.workspace().feedback().warn("No type in " + file + " holds " + word + ". Check its spelling.");
            }
        }
        return all;
    }

    private boolean isUntyped(Navaid navaid) {
        return !navaid.hasKnownType()
                && (request.rules().isEmpty() || request.types().stream().noneMatch(navaid.type()::contains));
    }

    private List<Rule> rulesFor(Navaid navaid) {
        String type = isUntyped(navaid) ? "VOR" : navaid.type();
        List<Rule> own = Rules.aboutBeacon(type);
        boolean chosen = request.types().stream().anyMatch(type::contains);
        return request.rules().isEmpty()
                ? own
                : request.beaconRules().stream()
                        .filter(rule -> chosen || Rules.isAmong(rule, own))
                        .toList();
    }

    /** Over a smooth Earth at 0 m. A high site lifts every ceiling, but also sees further. */
    private static double reachM(Rule rule, BeaconSpec spec, double tipM) {
        return rule.reachM().orElseGet(() -> {
            BeaconSpec viewer = rule.dependsOnTerrain()
                    ? spec.withAntenna(spec.antennaHeightM().orElseThrow()
                            + Math.max(0, spec.elevation().listedM().orElse(HIGHEST_SITE_M)))
                    : spec;
            return Math.clamp(
                    rule.reachM(viewer.atSeaLevel(), tipM), Rules.USUAL_RANGE_M, Rules.LONGEST_DEFAULT_RANGE_M);
        });
    }

    private List<Found> judge(Task task, List<Screened> obstacles) {
        LatLon site = task.spec.position();
        List<Obstacle> near = task.near.stream()
                .map(obstacles::get)
                .map(one -> one.obstacle()
                        .moved(unused -> site.offsetTo(one.position().orElseThrow())))
                .toList();
        double rangeM = near.stream()
                        .mapToDouble(one -> one.place().orElseThrow().length())
                        .max()
                        .orElseThrow()
                + SPARE_M;
        Workspace all = context.workspace();
        Workspace quiet = new Workspace(all.cache(), all.projections(), new Workers(1), Feedback.NONE);
        IntFunction<List<Limit>> limits;
        try {
            Scene scene = Scene.open(task.spec, rangeM, 0, context.forPart(quiet));
            FarmResult.Settings settings =
                    new FarmResult.Settings(task.rules, false, Optional.empty(), request.verticalErrorM());
            List<Assessment> assessments = SignalView.strictest(SignalView.ofEach(scene, near, settings));
            limits = i -> assessments.get(i).limitsWithDoubts();
        } catch (BadInputException e) {
            Message why = Message.of(task.navaid.ident() + " cannot be computed: ", cause(e));
            List<Limit> unknown = task.rules.stream()
                    .map(rule -> new Limit(rule, Double.NaN, Double.NaN, Double.NaN, why))
                    .toList();
            limits = i -> unknown;
        }
        Finding.Source source = new Finding.Source(
                "navaid",
                task.navaid.ident(),
                String.join(" ", task.navaid.tags().stream().limit(2).toList().reversed()));
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            double distanceM = near.get(i).place().orElseThrow().length();
            for (Limit limit : limits.apply(i)) {
                if (reaches(limit, distanceM - task.spec.dmeAt().length(), obstacles.get(task.near.get(i)))) {
                    found.add(new Found(
                            task.near.get(i),
                            new Finding(
                                    source,
                                    Standing.GUIDANCE,
                                    distanceM,
                                    limit,
                                    limit.headroomM(),
                                    Finding.Parts.allBinding(limit),
                                    "",
                                    List.of(),
                                    isUntyped(task.navaid)
                                            ? UNTYPED
                                            : task.spec.signals().notice())));
                }
            }
        }
        return found;
    }

    /** The first sentence of a refusal. Its mend is for a user who has named one beacon. */
    private static String cause(BadInputException refusal) {
        return refusal.message().toString().split("\\.\\s", 2)[0];
    }

    private static boolean reaches(Limit limit, double distanceM, Screened one) {
        OptionalDouble endM = limit.rule().reachM();
        if (Double.isNaN(limit.headroomM())) {
            return distanceM
                    <= endM.orElse(Double.isNaN(one.groundM()) ? Rules.USUAL_RANGE_M : Double.POSITIVE_INFINITY);
        }
        return limit.headroomM() < Ceiling.UNLIMITED
                && (endM.isPresent()
                        || distanceM <= Rules.USUAL_RANGE_M
                        || limit.passesM() < TALLEST_M
                        || limit.passesM() < one.heightM());
    }
}
