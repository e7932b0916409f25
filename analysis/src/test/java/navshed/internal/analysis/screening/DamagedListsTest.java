package navshed.internal.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damage to a list never turns a failure or an unknown into a pass, unless the result says what it assumed. Each rule
 * is judged alone, so that no other can hide its wrong pass.
 */
class DamagedListsTest extends FacilityTest {
    private static final List<String> AIRPORT_RULES =
            List.of("part77:notice", "part77:obstruction", "part77:surfaces", "annex14");
    private static final Map<String, List<String>> RULES = Map.of(
            "air-faa",
            AIRPORT_RULES,
            "air-open",
            AIRPORT_RULES,
            "navaids.csv",
            List.of("faa-6820.10", "icao-015:cvor", "fresnel:3000ft@25nmi", "line-of-sight"),
            "radars.csv",
            List.of("eurocontrol:psr", "nexrad"));

    /** The only assumptions that the manual lets a pass rest on, after a value is lost. */
    private static final Pattern ALLOWED = Pattern.compile(".*its lowest scan is taken as 0.5 degrees.*");

    private int runs;

    static Stream<Arguments> columns() {
        return MadeUpLists.WHOLE.keySet().stream()
                .sorted()
                .flatMap(file -> MadeUpLists.headings(MadeUpLists.WHOLE.get(file)).stream()
                        .map(heading -> Arguments.of(file, heading)));
    }

    /**
     * Blank, and the slips that suit the column: a sign, 0 for no position, feet taken for metres, a digit too many.
     */
    private static List<UnaryOperator<String>> damages(String heading) {
        String name = heading.toLowerCase(Locale.ROOT);
        List<UnaryOperator<String>> all = new ArrayList<>(List.of(cell -> ""));
        if (name.matches(".*(lat|lon).*")) {
            all.add(cell -> Double.toString(-Double.parseDouble(cell)));
        }
        if (name.contains("elev")) {
            all.add(cell -> Double.toString(Double.parseDouble(cell) / FOOT_M));
            all.add(cell -> Double.toString(Double.parseDouble(cell) * FOOT_M));
        }
        if (name.matches(".*(freq|_len|length).*")) {
            all.add(cell -> cell + "0");
            all.add(cell -> cell.substring(0, cell.length() - 1));
        }
        if (name.matches("type|site_type_code")) {
            all.add(cell -> cell.equals("A") ? "H" : cell.endsWith("airport") ? "heliport" : cell);
        }
        if (name.equals("far_part_77_code")) {
            all.add(cell -> "B(V)");
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("columns")
    void aDamagedCellGivesNoNewPass(String file, String heading) throws IOException {
        String whole = MadeUpLists.WHOLE.get(file);
        Map<String, Verdict> before = verdicts(file, whole).orElseThrow().verdicts;
        assertThat(before.values()).contains(Verdict.FAIL, Verdict.PASS);
        for (UnaryOperator<String> damage : damages(heading)) {
            assertNoNewPass(
                    before,
                    file,
                    MadeUpLists.withCell(whole, MadeUpLists.headings(whole).indexOf(heading), damage));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "air-faa/APT_BASE.csv",
        "air-faa/APT_RWY.csv",
        "air-faa/APT_RWY_END.csv",
        "air-open/airports.csv",
        "air-open/runways.csv",
        "navaids.csv",
        "radars.csv"
    })
    void aLostPositionOrTableGivesNoNewPass(String file) throws IOException {
        String whole = MadeUpLists.WHOLE.get(file);
        Map<String, Verdict> before = verdicts(file, whole).orElseThrow().verdicts;
        for (String nothing : List.of("", "0")) {
            String unplaced = whole;
            for (String heading : MadeUpLists.headings(whole)) {
                unplaced = heading.matches("(?i).*(lat|lon).*")
                        ? MadeUpLists.withCell(
                                unplaced, MadeUpLists.headings(whole).indexOf(heading), cell -> nothing)
                        : unplaced;
            }
            assertNoNewPass(before, file, unplaced);
        }
        assertNoNewPass(before, file, whole.lines().findFirst().orElseThrow() + "\n");
    }

    private record Outcome(Map<String, Verdict> verdicts, Set<String> excused) {}

    /** A refusal is no pass. */
    private void assertNoNewPass(Map<String, Verdict> before, String file, String damaged) throws IOException {
        verdicts(file, damaged)
                .ifPresent(after -> assertThat(before.keySet())
                        .as(damaged)
                        .filteredOn(key -> before.get(key) != Verdict.PASS
                                && after.verdicts.get(key) == Verdict.PASS
                                && !after.excused.contains(key))
                        .isEmpty());
    }

    /** By obstacle and rule. Empty if the list is refused. */
    private Optional<Outcome> verdicts(String changed, String text) throws IOException {
        String list = changed.split("/", -1)[0];
        Path own = Files.createDirectory(folder.resolve("run" + runs++));
        for (String file : MadeUpLists.WHOLE.keySet()) {
            Files.createDirectories(own.resolve(file).getParent());
            Files.writeString(own.resolve(file), file.equals(changed) ? text : MadeUpLists.WHOLE.get(file));
        }
        List<Rule> rules = rules(RULES.get(list).toArray(String[]::new));
        JobContext context = among(
                JobContext.of(TerrainFiles.of(List.of()).replacedBy(List.of(), MadeUpLists.GROUND_M), workspace()),
                own.resolve(list));
        Outcome outcome = new Outcome(new TreeMap<>(), new HashSet<>());
        try {
            for (Judgement one : ScreenJob.run(
                            new ScreenJob.Request(
                                    probes(), rules, AreaZonesJob.USUAL_TYPES, spec -> spec.withAntenna(10), 0),
                            context)
                    .tables()
                    .judgements()
                    .rows()) {
                for (Rule rule : rules) {
                    String key = one.obstacle().id() + " " + rule.text();
                    outcome.verdicts.put(key, one.verdict(one.bound(rule)));
                    if (one.limits().stream()
                            .anyMatch(limit -> limit.rule().equals(rule)
                                    && ALLOWED.matcher(limit.assumed().toString())
                                            .matches())) {
                        outcome.excused.add(key);
                    }
                }
            }
        } catch (BadInputException e) {
            return Optional.empty();
        }
        return Optional.of(outcome);
    }

    /**
     * Seeded turbines of every height, from beside the facilities out to 60 km, with a third along the runway's line.
     */
    private ObstacleFile probes() {
        Random random = new Random(21);
        return farm(IntStream.range(0, 150)
                .mapToObj(i -> turbine(
                        "T" + i,
                        i % 3 == 0 ? 180 * random.nextInt(2) + 3 * random.nextGaussian() : random.nextDouble(360),
                        500 * Math.pow(120, random.nextDouble()),
                        32 + Math.round(200 * Math.pow(random.nextDouble(), 2))))
                .toArray(String[]::new));
    }
}
