package navshed.internal.analysis.lists;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * The files that list what lies around a site. Any may be left out.
 *
 * @param flight by each of {@link #OF_FLIGHT} that is given. Only the charts may have several paths.
 */
public record FacilityFiles(
        Optional<Path> navaids,
        List<Path> airports,
        List<Path> radars,
        List<Path> areas,
        Map<Setting, List<Path>> flight) {
    public static final FacilityFiles NONE = new FacilityFiles(Optional.empty(), List.of(), List.of(), List.of());

    /** The settings that name the lists of the altitudes of instrument flight. */
    public static final List<Setting> OF_FLIGHT =
            List.of(Setting.MVA, Setting.AIRWAYS, Setting.CIFP, Setting.HOLDS, Setting.MINIMA);

    /** The settings that name the lists, in the order of outputs. */
    public static final List<Setting> LISTS = Stream.concat(
                    Stream.of(Setting.NAVAIDS, Setting.AIRPORTS, Setting.RADARS, Setting.AREAS), OF_FLIGHT.stream())
            .toList();

    /** Those that a job with a beacon of its own can take. */
    public static final List<Setting> AROUND_A_SITE = LISTS.subList(1, LISTS.size());

    /** With no list about instrument flight. */
    public FacilityFiles(Optional<Path> navaids, List<Path> airports, List<Path> radars, List<Path> areas) {
        this(navaids, airports, radars, areas, Map.of());
    }

    /** The same with other files for one of {@link #LISTS}. */
    public FacilityFiles with(Setting list, List<Path> paths) {
        Function<Setting, List<Path>> own = other -> other == list ? List.copyOf(paths) : of(other);
        return new FacilityFiles(
                own.apply(Setting.NAVAIDS).stream().findFirst(),
                own.apply(Setting.AIRPORTS),
                own.apply(Setting.RADARS),
                own.apply(Setting.AREAS),
                OF_FLIGHT.stream()
                        .filter(other -> !own.apply(other).isEmpty())
                        .collect(Collectors.toUnmodifiableMap(other -> other, own)));
    }

    /** The files of one of {@link #LISTS}. */
    public List<Path> of(Setting list) {
        return switch (list) {
            case NAVAIDS -> navaids.stream().toList();
            case AIRPORTS -> airports;
            case RADARS -> radars;
            case AREAS -> areas;
            case MVA, AIRWAYS, CIFP, HOLDS, MINIMA -> flight.getOrDefault(list, List.of());
            default -> throw new IllegalArgumentException("Not a list: " + list);
        };
    }

    public boolean has(Setting list) {
        return !of(list).isEmpty();
    }

    /** The lists around a site that are given, and that none of these rules is about. */
    public List<Setting> unusedBy(List<Rule> rules) {
        return AROUND_A_SITE.stream()
                .filter(list ->
                        has(list) && Rules.aboutFacilities(rules).stream().noneMatch(rule -> rule.reads(list)))
                .toList();
    }

    /** The lists that are given, and that one of these rules reads. */
    public List<Setting> readBy(List<Rule> rules) {
        List<Setting> unused = unusedBy(rules);
        return AROUND_A_SITE.stream()
                .filter(list -> has(list) && !unused.contains(list))
                .toList();
    }

    /** Refuses a rule whose list is not given. */
    public void requireFor(List<Rule> rules) {
        if (has(Setting.MINIMA) && !has(Setting.CIFP)) {
            throw new BadInputException(
                    Message.of(Setting.MINIMA, " adds to the approaches of the CIFP. Give ", Setting.CIFP, " too."));
        }
        for (FacilityRule rule : Rules.aboutFacilities(rules)) {
            if (rule.lists().stream().noneMatch(this::has)) {
                throw notGiven(rule, rule.list());
            }
        }
    }

    /** The refusal of a rule whose list is not given. */
    public static BadInputException notGiven(Rule rule, Setting list) {
        return new BadInputException(Message.of(
                rule.text() + (list == Setting.CIFP ? " needs the " : " needs a list of ") + list.plainName()
                        + ". Give ",
                list,
                ", or leave the rule out."));
    }

    /** The names of one list's files, without their folders. */
    public List<String> names(Setting list) {
        return of(list).stream()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .toList();
    }
}
