package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.farm.Gap;
import navshed.internal.farm.NotChecked;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Surroundings;

/** Finds what a job that judges obstacles did not look at. */
public final class Omissions {
    private Omissions() {}

    /**
     * What a job left out.
     *
     * @param offered the lists that the job can take
     * @param used those that it did use
     * @param chosen the rules that the user chose; none if all that suit were applied
     * @param nearBeacon whether any beacon was judged
     */
    public static NotChecked of(
            List<Setting> offered,
            List<Setting> used,
            List<Rule> chosen,
            boolean nearBeacon,
            FacilityFiles files,
            Surroundings surroundings) {
        List<Rule> notApplied = new ArrayList<>();
        if (!chosen.isEmpty()) {
            for (Rule usual : nearBeacon ? Rules.suiting("VOR") : List.<BeaconRule>of()) {
                if (chosen.stream().noneMatch(rule -> rule.standing() == usual.standing())) {
                    notApplied.add(usual);
                }
            }
            Rules.aboutFacilities(Rules.about(used, surroundings)).stream()
                    .filter(suited ->
                            Rules.aboutFacilities(chosen).stream().noneMatch(rule -> rule.kind() == suited.kind()))
                    .forEach(notApplied::add);
        }
        notApplied.addAll(withNoData(used, chosen, surroundings));
        return new NotChecked(
                offered.stream().filter(list -> !files.has(list)).toList(),
                offered.stream()
                        .filter(list -> files.has(list) && !used.contains(list))
                        .toList(),
                notApplied);
    }

    /**
     * What a job left out that took its rules from a jurisdiction: every rule that suits, and is another's.
     *
     * @param suiting the rules that would have been applied with no jurisdiction
     */
    public static NotChecked under(
            Jurisdiction jurisdiction,
            List<Rule> suiting,
            List<Setting> used,
            FacilityFiles files,
            Surroundings surroundings) {
        List<Setting> idle = used.stream()
                .filter(list -> {
                    List<Rule> own = suiting.stream()
                            .filter(rule ->
                                    rule instanceof FacilityRule listed ? listed.reads(list) : list == Setting.NAVAIDS)
                            .toList();
                    return !own.isEmpty() && jurisdiction.among(own).isEmpty();
                })
                .toList();
        return new NotChecked(
                FacilityFiles.LISTS.stream().filter(list -> !files.has(list)).toList(),
                idle,
                Stream.concat(
                                suiting.stream().filter(rule -> !jurisdiction.has(rule)),
                                withNoData(used, List.of(), surroundings).stream())
                        .toList());
    }

    /**
     * The rows of a list around one beacon that were not judged. A mistyped site leaves none in range, and must not
     * pass.
     */
    static List<Gap> ofRange(ObstacleList list, Scene scene, List<Rule> rules) {
        List<Gap> gaps = new ArrayList<>();
        if (list.obstacles().isEmpty()) {
            gaps.add(new Gap(Doubt.Cause.NOT_REACHED, ObstacleReader.nothingInRange(list.file()), 0));
        }
        if (!list.unjudged().isEmpty()) {
            double heldM = scene.plane().rangeM() - scene.spec().dmeAt().length();
            List<String> cutOff = rules.stream()
                    .filter(rule -> !(rule instanceof BeaconRule ending
                            && ending.reachM().orElse(Double.POSITIVE_INFINITY) <= heldM))
                    .map(Rule::text)
                    .toList();
            gaps.add(new Gap(
                    Doubt.Cause.NOT_REACHED,
                    Message.of(
                            Words.count(list.unjudged().size(), "row") + " of " + list.file()
                                    + " past the range may still break " + Words.some(cutOff, 3) + ": "
                                    + Words.some(list.unjudged(), 3) + ". Give a longer ",
                            Setting.RANGE,
                            ", or leave it out."),
                    list.unjudged().size()));
        }
        if (list.unjudgedFarOff() > 0) {
            gaps.add(new Gap(
                    Doubt.Cause.NOT_REACHED,
                    Message.of("The rules about airports, radars and areas are not applied to "
                            + Words.count(list.unjudgedFarOff(), "row") + " of " + list.file() + " over "
                            + Decimals.trimmed(Rules.LONGEST_DEFAULT_RANGE_M / 1000, 0)
                            + " km from the site. Screening the file judges every row."),
                    list.unjudgedFarOff()));
        }
        return gaps;
    }

    /** The default rules leave out safe altitudes where the CIFP is an extract that holds none. */
    private static List<Rule> withNoData(List<Setting> used, List<Rule> chosen, Surroundings surroundings) {
        return !used.contains(Setting.CIFP)
                ? List.of()
                : Rules.about(Setting.CIFP).stream()
                        .filter(rule -> !Rules.isAmong(rule, Rules.about(Setting.CIFP, surroundings))
                                && Rules.aboutFacilities(chosen).stream().noneMatch(own -> own.kind() == rule.kind()))
                        .map(Rule.class::cast)
                        .toList();
    }
}
