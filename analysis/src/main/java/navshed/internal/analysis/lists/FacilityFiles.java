package navshed.internal.analysis.lists;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** The files that list what lies around a site. Any may be left out. */
public record FacilityFiles(Optional<Path> navaids, List<Path> airports, List<Path> radars, List<Path> areas) {
    public static final FacilityFiles NONE = new FacilityFiles(Optional.empty(), List.of(), List.of(), List.of());

    /** The settings that name the lists, in the order of outputs. */
    public static final List<Setting> LISTS = List.of(Setting.NAVAIDS, Setting.AIRPORTS, Setting.RADARS, Setting.AREAS);

    /** Those that a job with a beacon of its own can take. */
    public static final List<Setting> AROUND_A_SITE = List.of(Setting.AIRPORTS, Setting.RADARS, Setting.AREAS);

    /** The files of one of {@link #LISTS}. */
    public List<Path> of(Setting list) {
        return switch (list) {
            case NAVAIDS -> navaids.stream().toList();
            case AIRPORTS -> airports;
            case RADARS -> radars;
            case AREAS -> areas;
            default -> throw new IllegalArgumentException("Not a list: " + list);
        };
    }

    public boolean has(Setting list) {
        return !of(list).isEmpty();
    }

    /** The lists of airports, radars or areas that are given, and that none of these rules is about. */
    public List<Setting> unusedBy(List<Rule> rules) {
        return AROUND_A_SITE.stream()
                .filter(list ->
                        has(list) && Rules.aboutFacilities(rules).stream().noneMatch(rule -> rule.list() == list))
                .toList();
    }

    /** Refuses a rule whose list is not given. */
    public void requireFor(List<Rule> rules) {
        for (FacilityRule rule : Rules.aboutFacilities(rules)) {
            if (!has(rule.list())) {
                throw notGiven(rule, rule.list());
            }
        }
    }

    /** The refusal of a rule whose list is not given. */
    public static BadInputException notGiven(Rule rule, Setting list) {
        return new BadInputException(Message.of(
                rule.text() + " needs a list of " + list.plainName() + ". Give ", list, ", or leave the rule out."));
    }

    /** The names of one list's files, without their folders. */
    public List<String> names(Setting list) {
        return of(list).stream()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .toList();
    }
}
