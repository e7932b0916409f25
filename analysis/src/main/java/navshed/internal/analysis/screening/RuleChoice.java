package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import navshed.internal.analysis.farm.Omissions;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.NotChecked;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * Which lists and rules a job with no beacon of its own judges by.
 *
 * @param rules none for all that suit the lists that are given; one that is given twice counts once
 * @param types the words, in capitals, that a beacon's type must hold one of for a named rule to apply to it
 * @param adjust adds to each beacon what a navaid list does not say. Radars take its Earth too.
 * @param jurisdiction picks among the rules that suit, if none is named
 */
public record RuleChoice(
        List<Rule> rules,
        List<String> types,
        UnaryOperator<BeaconSpec> adjust,
        Jurisdiction jurisdiction,
        Acceptance acceptance) {
    public RuleChoice {
        rules = Rules.distinct(rules);
    }

    /** A beacon at no real place, with the antenna and the Earth that every listed one gets. */
    public BeaconSpec trial() {
        return adjust.apply(BeaconSpec.TRIAL.withDeclination(0, ""));
    }

    /** Those that are given and that some rule is about. Refuses a rule that lacks its list, or anything else. */
    public List<Setting> listsUsed(FacilityFiles files) {
        check(files);
        return FacilityFiles.LISTS.stream()
                .filter(list -> files.has(list) && uses(list))
                .toList();
    }

    /** The rules that are named, or else those about facilities that suit. Each beacon has its own. */
    public List<Rule> applied(List<Setting> used, JobContext context) {
        return rules.isEmpty() ? jurisdiction.among(suiting(used, context)) : rules;
    }

    private List<Rule> suiting(List<Setting> used, JobContext context) {
        return Rules.about(used, context.surroundings(trial().earth()));
    }

    /** What is not looked at around some places. Refuses a jurisdiction that leaves no rule. */
    public NotChecked notChecked(List<Setting> used, Vicinity vicinity, JobContext context) {
        FacilityFiles files = context.facilities().files();
        boolean withNavaids = used.contains(Setting.NAVAIDS);
        if (rules.isEmpty() && jurisdiction != Jurisdiction.ANY) {
            List<Rule> suiting =
                    new ArrayList<>(withNavaids ? new BeaconChoice(this, context).suitingNear(vicinity) : List.of());
            suiting.addAll(suiting(used, context));
            NotChecked notChecked =
                    Omissions.under(jurisdiction, suiting, used, files, context.surroundings(trial().earth()));
            requireARule(used, notChecked);
            return notChecked;
        }
        if (jurisdiction != Jurisdiction.ANY) {
            context.workspace()
                    .feedback()
                    .warn(Message.of(Setting.JURISDICTION, " has no effect, since the rules are named."));
        }
        return Omissions.of(
                FacilityFiles.LISTS, used, rules, withNavaids, files, context.surroundings(trial().earth()));
    }

    List<BeaconRule> beaconRules() {
        return Rules.aboutBeacon(rules);
    }

    private boolean uses(Setting list) {
        return rules.isEmpty()
                || rules.stream()
                        .anyMatch(rule ->
                                rule instanceof FacilityRule listed ? listed.reads(list) : list == Setting.NAVAIDS);
    }

    /** With no rule at all, everything would pass. */
    private void requireARule(List<Setting> used, NotChecked notChecked) {
        if (notChecked.leftOut().containsAll(used)) {
            throw new BadInputException(Message.of(
                    Setting.JURISDICTION.to(Words.label(jurisdiction)),
                    " has no rule that suits these lists. Leave it out, or name rules such as "
                            + notChecked.notApplied().getFirst().text() + "."));
        }
    }

    private void check(FacilityFiles files) {
        if (FacilityFiles.LISTS.stream().noneMatch(files::has)) {
            throw new BadInputException(Message.of(
                    "There is nothing to screen against. Give any of ",
                    Setting.NAVAIDS,
                    ", ",
                    Setting.AIRPORTS,
                    ", ",
                    Setting.RADARS,
                    ", ",
                    Setting.AREAS,
                    ", ",
                    Setting.MVA,
                    ", ",
                    Setting.AIRWAYS,
                    " and ",
                    Setting.CIFP,
                    "."));
        }
        files.requireFor(rules);
        if (!beaconRules().isEmpty() && !files.has(Setting.NAVAIDS)) {
            throw FacilityFiles.notGiven(beaconRules().getFirst(), Setting.NAVAIDS);
        }
        trial().requireFor(rules);
    }
}
