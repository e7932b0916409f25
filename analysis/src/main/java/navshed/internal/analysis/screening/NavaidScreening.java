package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.SignalView;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Vicinity;
import navshed.internal.facilities.Whereabouts;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * Judges obstacles against every beacon of the navaid list that reaches them. A beacon that cannot be computed leaves
 * its limits unknown.
 */
final class NavaidScreening {
    /** Beyond 25 nmi, a limit is reported only if it is under this height, or under the obstacle's. */
    private static final double TALLEST_M = 610;

    private static final double SPARE_M = 100;
    private static final Doubts UNTYPED = Doubts.assumed("its type is not known, so it is judged as a VOR");

    private final ScreenJob.Request request;
    private final JobContext context;

    /**
     * One beacon with its rules, and the numbers of the obstacles that those may reach.
     *
     * @param spec empty if it has no position
     * @param misplaced why it may not stand where it is judged; none if it does
     */
    private record Task(
            Navaid navaid, Optional<BeaconSpec> spec, List<BeaconRule> rules, List<Integer> near, Doubts misplaced) {
        LimitSource source() {
            return new LimitSource(
                    LimitSource.Kind.NAVAID,
                    navaid.ident(),
                    String.join(" ", navaid.tags().stream().limit(2).toList().reversed()));
        }
    }

    private record Found(int index, Limit limit) {}

    /** The context's files must be open. */
    NavaidScreening(ScreenJob.Request request, JobContext context) {
        this.request = request;
        this.context = context;
    }

    /** The beacons' limits on each obstacle, in the list's order. */
    List<List<Limit>> limits(List<Judgement> obstacles) {
        List<Task> tasks = tasks(obstacles);
        List<List<Limit>> limits = new ArrayList<>();
        obstacles.forEach(unused -> limits.add(new ArrayList<>()));
        for (List<Found> own : context.workspace()
                .workers()
                .<List<Found>>map(tasks.size(), () -> i -> judge(tasks.get(i), obstacles))) {
            own.forEach(found -> limits.get(found.index).add(found.limit));
        }
        return limits;
    }

    /** The rules of any jurisdiction that suit a beacon which is, or may be, within the usual range of an obstacle. */
    List<Rule> suitingNear(List<Judgement> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Judgement::position).toList(), 0);
        return Rules.distinct(context.facilities().navaids(context.workspace()).stream()
                .filter(navaid -> ListedBeacons.placeOf(navaid)
                        .map(at -> vicinity.isWithin(Rules.USUAL_RANGE_M, at))
                        .orElse(true))
                .<Rule>flatMap(navaid -> suiting(navaid).stream())
                .toList());
    }

    private List<Task> tasks(List<Judgement> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Judgement::position).toList(), 0);
        double highestTipM = obstacles.stream()
                .mapToDouble(one -> one.footM() + (one.heightM() > TALLEST_M ? one.heightM() : TALLEST_M))
                .filter(Double::isFinite)
                .max()
                .orElse(TALLEST_M);
        double longestM = Math.max(Rules.LONGEST_DEFAULT_RANGE_M, Rules.defaultRangeM(request.rules()));
        List<Navaid> navaids = usableNavaids();
        Whereabouts whereabouts = new Whereabouts(
                () -> navaids.stream()
                        .flatMap(navaid ->
                                navaid.position().map(at -> new Whereabouts.Entry(at, navaid.district())).stream())
                        .toList(),
                vicinity);
        List<Task> tasks = new ArrayList<>();
        for (Navaid navaid : navaids) {
            Optional<LatLon> listed = ListedBeacons.placeOf(navaid);
            if (listed.isEmpty()) {
                Doubts why = Doubts.of(
                        Doubt.Cause.UNPLACED,
                        navaid.ident() + ": line " + navaid.origin().line()
                                + " of the navaid file has no usable position, so "
                                + "it may stand here; give one, or remove the row");
                tasks.add(new Task(
                        navaid,
                        Optional.empty(),
                        rulesFor(navaid),
                        whereabouts.mayBeNear(navaid.district()) ? vicinity.all() : List.of(),
                        why));
            } else if (vicinity.isWithin(longestM, listed.get())) {
                tasks.add(task(navaid, vicinity, highestTipM, Doubts.NONE));
            } else {
                whereabouts
                        .slipped(listed.get(), navaid.district(), Rules.USUAL_RANGE_M)
                        .ifPresent(corrected -> tasks.add(task(
                                navaid.movedTo(corrected),
                                vicinity,
                                highestTipM,
                                Doubts.of(
                                        Doubt.Cause.UNPLACED,
                                        navaid.ident() + ": ",
                                        Whereabouts.slipDoubt(listed.get()).clauses()))));
            }
        }
        tasks.removeIf(task -> task.rules.isEmpty() || task.near.isEmpty());
        return tasks;
    }

    private Task task(Navaid navaid, Vicinity vicinity, double highestTipM, Doubts misplaced) {
        BeaconSpec spec = request.adjust().apply(ListedBeacons.of(navaid));
        List<BeaconRule> rules = rulesFor(navaid);
        double reachM = rules.stream()
                .mapToDouble(rule -> spec.reachM(rule, highestTipM))
                .max()
                .orElse(0);
        return new Task(navaid, Optional.of(spec), rules, vicinity.within(reachM, spec.position()), misplaced);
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
        if (all.stream().allMatch(navaid -> suiting(navaid).isEmpty())) {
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

    private List<BeaconRule> rulesFor(Navaid navaid) {
        return request.rules().isEmpty() ? request.jurisdiction().among(suiting(navaid)) : suiting(navaid);
    }

    private List<BeaconRule> suiting(Navaid navaid) {
        String type = isUntyped(navaid) ? "VOR" : navaid.type();
        List<BeaconRule> own = Rules.suiting(type);
        boolean chosen = request.types().stream().anyMatch(type::contains);
        return request.rules().isEmpty()
                ? own
                : request.beaconRules().stream()
                        .filter(rule -> chosen || Rules.isAmong(rule, own))
                        .toList();
    }

    private List<Found> judge(Task task, List<Judgement> obstacles) {
        List<Found> found = new ArrayList<>();
        if (task.spec.isEmpty()) {
            task.near.forEach(index ->
                    unknown(task, Double.NaN, task.misplaced).forEach(limit -> found.add(new Found(index, limit))));
            return found;
        }
        BeaconSpec spec = task.spec.get();
        List<Obstacle> near = task.near.stream()
                .map(obstacles::get)
                .map(one -> one.obstacle()
                        .moved(unused -> spec.position().offsetTo(one.position().orElseThrow())))
                .toList();
        IntFunction<List<Limit>> limits = assess(task, spec, near);
        Doubts assumed = UNTYPED.when(isUntyped(task.navaid))
                .and(Doubts.assumed(spec.signals().notice())
                        .when(!spec.signals().notice().isEmpty()));
        for (int i = 0; i < near.size(); i++) {
            for (Limit limit : limits.apply(i)) {
                if (reaches(
                        limit, limit.detail().distanceM() - spec.dmeAt().length(), obstacles.get(task.near.get(i)))) {
                    found.add(new Found(
                            task.near.get(i),
                            limit.with(
                                    task.misplaced.isEmpty()
                                            ? limit.height()
                                            : limit.height().orMore(),
                                    task.misplaced
                                            .and(assumed)
                                            .and(spec.signals()
                                                    .frequencyDoubt()
                                                    .when(limit.rule() instanceof BeaconRule rule
                                                            && rule.dependsOnFrequency())))));
                }
            }
        }
        return found;
    }

    /** The limits on each of the obstacles, by its number. */
    private IntFunction<List<Limit>> assess(Task task, BeaconSpec spec, List<Obstacle> near) {
        double[] distancesM = near.stream()
                .mapToDouble(one -> one.place().orElseThrow().length())
                .toArray();
        Workspace all = context.workspace();
        Workspace quiet = new Workspace(all.cache(), all.projections(), new Workers(1), Feedback.NONE);
        try {
            Scene scene = Scene.open(
                    spec, Arrays.stream(distancesM).max().orElseThrow() + SPARE_M, 0, context.forPart(quiet));
            FarmResult.Settings settings =
                    new FarmResult.Settings(List.copyOf(task.rules), false, Optional.empty(), request.verticalErrorM());
            List<Assessment> assessments =
                    SignalView.strictest(SignalView.ofEach(task.source(), scene, near, settings));
            return i -> assessments.get(i).judgement().limits();
        } catch (BadInputException e) {
            String start = task.navaid.ident() + " cannot be computed: ";
            Doubts why = e instanceof Scene.NoGroundException
                    ? Doubts.of(Doubt.Cause.UNKNOWN_GROUND, start + "the terrain does not give the ground at its site")
                    : Doubts.of(Doubt.Cause.MISSING, start, e);
            return i -> unknown(task, distancesM[i], why);
        }
    }

    private static List<Limit> unknown(Task task, double distanceM, Doubts why) {
        return task.rules.stream()
                .map(rule -> Limit.ofBeacon(rule, task.source(), distanceM, Bound.UNKNOWN, why))
                .toList();
    }

    private static boolean reaches(Limit limit, double distanceM, Judgement one) {
        OptionalDouble endM = limit.rule() instanceof BeaconRule rule ? rule.reachM() : OptionalDouble.empty();
        Bound bound = limit.height();
        if (Double.isNaN(bound.givenM())) {
            return distanceM
                    <= endM.orElse(Double.isNaN(one.groundM()) ? Rules.USUAL_RANGE_M : Double.POSITIVE_INFINITY);
        }
        return bound.givenM() < Ceiling.UNLIMITED
                && (endM.isPresent()
                        || distanceM <= Rules.USUAL_RANGE_M
                        || bound.passesM() < TALLEST_M
                        || bound.passesM() < one.heightM());
    }
}
