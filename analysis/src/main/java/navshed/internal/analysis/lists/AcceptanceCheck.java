package navshed.internal.analysis.lists;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.airports.Airport;
import navshed.internal.airports.AirportList;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Spelling;
import navshed.internal.base.Words;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgements;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import navshed.internal.units.Typed;

/** Finds out whether what the user accepts is what they meant, once a job knows which limits reach. */
public final class AcceptanceCheck {
    private static final int MOST_NAMED = 6;

    /** A limit that reaches what the job judges, or one part of such a limit. */
    public record Reached(Rule rule, LimitSource source, Standing standing) {}

    private final Acceptance acceptance;
    private final Collection<Reached> reached;
    private final FacilityLists lists;
    private final Workspace workspace;

    private AcceptanceCheck(
            Acceptance acceptance, Collection<Reached> reached, FacilityLists lists, Workspace workspace) {
        this.acceptance = acceptance;
        this.reached = reached;
        this.lists = lists;
        this.workspace = workspace;
    }

    /**
     * Warns of an item that accepts nothing, or that may accept more than was meant.
     *
     * @param reached accepted or not
     * @param subject what is judged, such as a file's name
     * @throws BadInputException if an item names a facility or a type that no list has, or is ambiguous
     */
    public static void run(
            Acceptance acceptance,
            Collection<Reached> reached,
            String subject,
            FacilityLists lists,
            Workspace workspace) {
        AcceptanceCheck check = new AcceptanceCheck(acceptance, reached, lists, workspace);
        List<Accepted> items = acceptance.items();
        for (int i = 0; i < items.size(); i++) {
            Accepted item = items.get(i);
            List<Reached> own = check.acceptedBy(item);
            if (own.isEmpty()) {
                check.requireListed(item);
                check.warn(item, "accepts nothing, since no such limit reaches " + subject + ".");
            } else {
                check.checkBreadth(item, own);
                if (i > 0) {
                    check.checkStraySpace(items.get(i - 1), item, own);
                }
            }
        }
    }

    /** The same for the limits on some obstacles. */
    public static void run(Judgements judged, String file, FacilityLists lists, Workspace workspace) {
        if (judged.acceptance().isEmpty()) {
            return;
        }
        List<Reached> reached = judged.rows().stream()
                .flatMap(one -> one.whole().limits().stream())
                .flatMap(limit -> limit.standings().stream().map(own -> new Reached(limit.rule(), limit.source(), own)))
                .distinct()
                .toList();
        run(judged.acceptance(), reached, file, lists, workspace);
    }

    private List<Reached> acceptedBy(Accepted item) {
        return reached.stream()
                .filter(one -> acceptance.accepts(item, one.rule, one.source, one.standing))
                .toList();
    }

    private void checkBreadth(Accepted item, List<Reached> own) {
        List<LimitSource> sources = own.stream().map(Reached::source).distinct().toList();
        if (item.facility().isPresent() && sources.size() > 1) {
            List<String> ids = sources.stream().map(LimitSource::id).distinct().toList();
            // An airport's two ids name one place.
            Stream<String> places = sources.stream()
                    .map(source -> source.kind() == LimitSource.Kind.AIRPORT
                            ? item.facility().orElseThrow()
                            : Typed.normalise(source.id()));
            if (places.distinct().count() > 1) {
                throw refusal(item, "could be any of " + String.join("; ", ids) + ". Give one whole name, in quotes.");
            }
            List<String> names = sources.stream()
                    .map(source -> (Words.label(source.kind()) + " " + source.id() + " " + source.name()).strip())
                    .toList();
            warn(
                    item,
                    "accepts every facility with that id: " + Words.some(names, MOST_NAMED)
                            + ". Put a rule before the @ to accept less.");
        }
        List<String> aboutBeacons = own.stream()
                .filter(one ->
                        item.standing().filter(named -> named != one.standing).isPresent())
                .map(one -> one.rule.text())
                .distinct()
                .toList();
        if (!aboutBeacons.isEmpty()) {
            warn(
                    item,
                    "takes in the rules about beacons too: " + Words.some(aboutBeacons, MOST_NAMED)
                            + ". Name rules to accept less.");
        }
    }

    /** "area @A-682" is two items, of which the first accepts every area. */
    private void checkStraySpace(Accepted before, Accepted item, List<Reached> own) {
        if (before.facility().isPresent()
                || item.standing().isPresent()
                || item.rule().isPresent()
                || item.areaType().isPresent()) {
            return;
        }
        List<Reached> everywhere = acceptedBy(before);
        String mend = " Write " + before.text() + item.text() + " for that facility alone, or put " + item.text()
                + " first if both are meant.";
        if (everywhere.containsAll(own)) {
            throw refusal(before, "accepts that at every facility, so " + item.text() + " adds nothing." + mend);
        }
        if (own.stream().anyMatch(everywhere::contains)) {
            warn(before, "accepts that at every facility, and " + item.text() + " every limit of its own." + mend);
        }
    }

    private void requireListed(Accepted item) {
        if (item.facility().isEmpty() && item.areaType().isEmpty()) {
            return;
        }
        List<LimitSource> known = new ArrayList<>(List.of(LimitSource.ANYWHERE));
        reached.forEach(one -> known.add(one.source));
        for (Setting list : FacilityFiles.LISTS) {
            boolean mayName = item.areaType().isPresent()
                    ? list == Setting.AREAS
                    : item.rule().isEmpty() || isAbout(item, list);
            if (mayName) {
                Optional<Stream<LimitSource>> sources = sources(list);
                // The name may be right, and its list left out of this run or one that has no index of names.
                if (lists.files().has(list)
                        ? sources.isEmpty()
                        : item.rule().isPresent() || item.areaType().isPresent()) {
                    return;
                }
                sources.ifPresent(own -> own.forEach(known::add));
            }
        }
        if (known.stream().anyMatch(item::suits)) {
            return;
        }
        List<String> types = known.stream()
                .map(source -> Typed.normalise(source.areaType()))
                .filter(type -> !type.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (item.areaType().filter(type -> !types.contains(type)).isPresent()) {
            throw refusal(
                    item,
                    types.isEmpty()
                            ? "needs areas with a type. Give them a field named type, or accept them by name."
                            : "names a type that no area has. Choose from " + Words.some(types, 12) + ".");
        }
        List<String> near = Stream.concat(reached.stream().map(Reached::source), Stream.of(LimitSource.ANYWHERE))
                .flatMap(source -> Accepted.names(source).stream())
                .distinct()
                .toList();
        throw refusal(
                item,
                "names no such facility of the lists. Write it as the results do; of those that reach, the nearest "
                        + "in spelling is "
                        + Spelling.nearest(item.facility().orElseThrow(), near).toUpperCase(Locale.ROOT) + ".");
    }

    private static boolean isAbout(Accepted item, Setting list) {
        return list == Setting.NAVAIDS
                ? FacilityFiles.LISTS.stream()
                        .noneMatch(other -> Rules.about(other).stream().anyMatch(item::suits))
                : Rules.about(list).stream().anyMatch(item::suits);
    }

    /** Empty for a list whose facilities are known only once they reach something. */
    private Optional<Stream<LimitSource>> sources(Setting list) {
        return switch (list) {
            case NAVAIDS ->
                Optional.of(lists.navaids(workspace).stream()
                        .map(one -> new LimitSource(LimitSource.Kind.NAVAID, one.ident(), "")));
            case AIRPORTS -> {
                AirportList airports = lists.airports(workspace);
                yield Optional.of(Stream.concat(
                                airports.placed().stream().map(Airport::id),
                                airports.unplaced().stream().map(Airport.Unplaced::id))
                        .map(id -> new LimitSource(LimitSource.Kind.AIRPORT, id, "")));
            }
            case RADARS ->
                Optional.of(lists.radars(workspace).stream()
                        .map(one -> new LimitSource(LimitSource.Kind.RADAR, one.id(), "")));
            case AREAS -> Optional.of(lists.areas(workspace).stream().map(FlightArea::source));
            default -> Optional.empty();
        };
    }

    private void warn(Accepted item, String clause) {
        workspace.feedback().warn(sentence(item, clause));
    }

    private static BadInputException refusal(Accepted item, String clause) {
        return new BadInputException(sentence(item, clause));
    }

    private static Message sentence(Accepted item, String clause) {
        return Message.of(Setting.ACCEPT.to(item.text()), " " + clause);
    }
}
