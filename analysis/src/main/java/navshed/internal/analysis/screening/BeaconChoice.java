package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.facilities.Whereabouts;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Picks the beacons of the navaid list that may reach some places, and the rules for each. */
public record BeaconChoice(RuleChoice choice, JobContext context) {
    /** Beyond 25 nmi, a limit is reported only if it is under this height, or under the obstacle's. */
    public static final double TALLEST_M = 610;

    private static final Doubts UNTYPED = Doubts.assumed("its type is not known, so it is judged as a VOR");

    /** The rules of any jurisdiction that suit a beacon which is, or may be, within the usual range of a place. */
    List<Rule> suitingNear(Vicinity vicinity) {
        return Rules.distinct(context.facilities().navaids(context.workspace()).stream()
                .filter(navaid -> ListedBeacons.placeOf(navaid)
                        .map(at -> vicinity.isWithin(Rules.USUAL_RANGE_M, at))
                        .orElse(true))
                .<Rule>flatMap(navaid -> suiting(navaid).stream())
                .toList());
    }

    /** In the list's order. No rule is followed further than a tip of this elevation could break it. */
    public List<ChosenBeacon> near(Vicinity vicinity, double highestTipM) {
        double longestM = Math.max(Rules.LONGEST_DEFAULT_RANGE_M, Rules.defaultRangeM(choice.rules()));
        List<Navaid> navaids = usableNavaids();
        Whereabouts whereabouts = new Whereabouts(
                () -> navaids.stream()
                        .flatMap(navaid ->
                                navaid.position().map(at -> new Whereabouts.Entry(at, navaid.district())).stream())
                        .toList(),
                vicinity);
        List<ChosenBeacon> tasks = new ArrayList<>();
        for (Navaid navaid : navaids) {
            Optional<LatLon> listed = ListedBeacons.placeOf(navaid);
            if (listed.isEmpty()) {
                Doubts why = Doubts.of(
                        Doubt.Cause.UNPLACED,
                        navaid.ident() + ": line " + navaid.origin().line()
                                + " of the navaid file has no usable position, so "
                                + "it may stand here; give one, or remove the row");
                tasks.add(new ChosenBeacon(
                        navaid,
                        Optional.empty(),
                        rulesFor(navaid),
                        whereabouts.mayBeNear(navaid.district()) ? vicinity.all() : List.of(),
                        Double.POSITIVE_INFINITY,
                        why,
                        Doubts.NONE));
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
            ListedBeacons.distantDme(navaid)
                    .filter(dme -> vicinity.isWithin(longestM, dme))
                    .ifPresent(dme -> tasks.add(task(
                            navaid.movedTo(dme),
                            vicinity,
                            highestTipM,
                            Doubts.contradicted(navaid.ident()
                                    + ": the navaid file puts it far from its DME, and it may stand there"))));
        }
        tasks.removeIf(task -> task.rules().isEmpty() || task.near().isEmpty());
        return tasks;
    }

    private ChosenBeacon task(Navaid navaid, Vicinity vicinity, double highestTipM, Doubts misplaced) {
        BeaconSpec spec = choice.adjust().apply(ListedBeacons.of(navaid));
        List<BeaconRule> rules = rulesFor(navaid);
        double reachM = rules.stream()
                .mapToDouble(rule -> spec.reachM(rule, highestTipM))
                .max()
                .orElse(0);
        Doubts assumed = UNTYPED.when(isUntyped(navaid))
                .and(Doubts.assumed(spec.signals().notice())
                        .when(!spec.signals().notice().isEmpty()));
        return new ChosenBeacon(
                navaid, Optional.of(spec), rules, vicinity.within(reachM, spec.position()), reachM, misplaced, assumed);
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
                    + String.join(" or ", choice.types()) + ". Choose from its types: " + Words.some(types, 12) + ".");
        }
        for (String word : choice.beaconRules().isEmpty() ? List.<String>of() : choice.types()) {
            if (!AreaZonesJob.USUAL_TYPES.contains(word)
                    && all.stream().noneMatch(navaid -> navaid.type().contains(word))) {
                context.workspace().feedback().warn("No type in " + file + " holds " + word + ". Check its spelling.");
            }
        }
        return all;
    }

    private boolean isUntyped(Navaid navaid) {
        return !navaid.hasKnownType()
                && (choice.rules().isEmpty() || choice.types().stream().noneMatch(navaid.type()::contains));
    }

    private List<BeaconRule> rulesFor(Navaid navaid) {
        return choice.rules().isEmpty() ? choice.jurisdiction().among(suiting(navaid)) : suiting(navaid);
    }

    private List<BeaconRule> suiting(Navaid navaid) {
        String type = isUntyped(navaid) ? "VOR" : navaid.type();
        List<BeaconRule> own = Rules.suiting(type);
        boolean chosen = choice.types().stream().anyMatch(type::contains);
        return choice.rules().isEmpty()
                ? own
                : choice.beaconRules().stream()
                        .filter(rule -> chosen || Rules.isAmong(rule, own))
                        .toList();
    }
}
