package navshed.internal.io.procedures;

import static navshed.internal.units.Quantities.FOOT_M;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.clearance.ChartedArea;
import navshed.internal.clearance.VectoringChart;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Limit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.XmlWalk;
import navshed.internal.io.files.Zips;

/** Reads the FAA's charts of minimum vectoring and minimum IFR altitudes, which are in AIXM 5.1. */
public final class VectoringFile implements XmlWalk.Visitor {
    /** The largest chart has a few megabytes. */
    private static final int MOST_BYTES = 64 << 20;

    private static final int DEEPEST = 3;
    private static final double HIGHEST_FT = 30_000;
    private static final String ROOT = "AIXMBasicMessage";
    private static final Pattern NAMED = Pattern.compile("(?i)(\\w*_(?:MVA(?:_FUS[35])?|TAV|MIA)).*");
    private static final Pattern FUSED = Pattern.compile("(?i)FUS([35])");
    private static final Pattern EN_ROUTE = Pattern.compile("(?i).*_(TAV|MIA)(?![A-Z]).*");

    private final Source source;
    private final List<VectoringChart.ChartSector> sectors = new ArrayList<>();
    private final List<List<Xy>> rings = new ArrayList<>();
    private String edition = "";
    private String name = "";
    private double altitudeM = Double.NaN;
    private boolean drawn;
    private int line;
    private int depth;

    private VectoringFile(Source source) {
        this.source = source;
    }

    /** The path is one chart, a zip file of them, or a folder of either. */
    public static List<VectoringChart> read(Path path) {
        List<Source> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Source source = Source.of(file);
                for (Source own : source.extension().equals("zip") ? Zips.entries(file) : List.of(source)) {
                    if (own.equals(Source.of(path))
                            || (own.extension().equals("xml") && !own.fileName().startsWith("."))) {
                        sources.add(own);
                    }
                }
            }
        } catch (IOException e) {
            throw Source.of(path).refusal(e);
        } catch (UncheckedIOException e) {
            throw Source.of(path).refusal(Objects.requireNonNull(e.getCause()));
        }
        if (sources.isEmpty()) {
            throw Source.of(path).refusal("It holds no .xml file. Give the FAA's MVA or MIA charts in AIXM.");
        }
        return sources.stream()
                .map(source -> Limit.inMemory(source, () -> new VectoringFile(source).chart()))
                .toList();
    }

    private VectoringChart chart() {
        String text = Texts.read(source, MOST_BYTES);
        if (!text.contains(ROOT)) {
            throw source.refusal(
                    "It is not an AIXM chart. Give the FAA's MVA or MIA charts as .xml files, and no other XML.");
        }
        // Some charts are published with the end of an older one after their own.
        XmlWalk.walk(source, text, "AIXM", true, this);
        if (text.indexOf("<?xml", text.indexOf(ROOT)) >= 0) {
            throw source.refusal("It holds several documents. Keep each chart in a file of its own.");
        }
        if (sectors.isEmpty()) {
            throw source.refusal("It has no sector. Give one of the FAA's MVA or MIA charts.");
        }
        Matcher named = NAMED.matcher(edition);
        Set<VectoringChart.Buffer> told = new HashSet<>();
        Stream.of(edition, source.stem()).forEach(label -> buffer(label).ifPresent(told::add));
        return new VectoringChart(
                named.matches() ? named.group(1) : source.stem(),
                edition,
                told.size() == 1 ? told.iterator().next() : VectoringChart.Buffer.EITHER,
                List.copyOf(sectors));
    }

    private static Optional<VectoringChart.Buffer> buffer(String label) {
        Matcher fused = FUSED.matcher(label);
        if (fused.find()) {
            return Optional.of(
                    fused.group(1).equals("3") ? VectoringChart.Buffer.THREE_NMI : VectoringChart.Buffer.FIVE_NMI);
        }
        return EN_ROUTE.matcher(label).matches()
                ? Optional.of(VectoringChart.Buffer.FIVE_NMI)
                : Optional.of(VectoringChart.Buffer.EITHER)
                        .filter(unused -> NAMED.matcher(label).matches());
    }

    @Override
    public void start(String element, Function<String, String> attributes, int at) {
        line = at;
        depth++;
        switch (element) {
            case "Airspace" -> {
                name = "";
                drawn = false;
            }
            case "AirspaceVolume" -> altitudeM = Double.NaN;
            case "minimumLimit" ->
                require(attributes.apply("uom").equalsIgnoreCase("FT"), "the altitude is not in feet");
            case "Surface" -> {
                String system = attributes.apply("srsName");
                require(
                        system.isEmpty() || system.endsWith("CRS84"),
                        "its positions are in " + system + ", not in CRS84");
            }
            case "PolygonPatch" -> rings.clear();
            case "Ring", "pos" -> throw refusal("an outline is not a plain list of positions");
            default -> {}
        }
    }

    @Override
    public void end(String element, String parent, String text) {
        depth--;
        switch (element) {
            case "description" -> edition = depth == 1 && edition.isEmpty() ? text : edition;
            case "name" -> name = parent.equals("AirspaceTimeSlice") ? text : name;
            case "minimumLimit" -> {
                double feet = number(text);
                require(
                        feet >= 1000 && feet <= HIGHEST_FT,
                        "'" + text + "' is not an altitude from 1,000 to 30,000 ft");
                altitudeM = feet * FOOT_M;
            }
            case "minimumLimitReference" -> require(text.equalsIgnoreCase("MSL"), "the altitude is not above the sea");
            case "posList" -> rings.add(ring(text));
            case "PolygonPatch" -> {
                require(!Double.isNaN(altitudeM) && !rings.isEmpty(), "a sector lacks its minimumLimit or its outline");
                sectors.add(new VectoringChart.ChartSector(
                        name.isEmpty() ? "sector " + (sectors.size() + 1) : name, altitudeM, new ChartedArea(rings)));
                drawn = true;
            }
            case "Airspace" -> require(drawn, "a sector has no outline");
            default -> {}
        }
    }

    private List<Xy> ring(String text) {
        List<Xy> points = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(text);
        while (words.hasMoreTokens()) {
            double lonDeg = number(words.nextToken());
            double latDeg = words.hasMoreTokens() ? number(words.nextToken()) : Double.NaN;
            if (!(Math.abs(lonDeg) <= 360 && Math.abs(latDeg) <= 90)) {
                throw refusal("point " + (points.size() + 1) + " of an outline is not a longitude and a latitude");
            }
            points.add(new Xy(lonDeg, latDeg));
        }
        require(points.size() >= 4 && points.getFirst().distanceTo(points.getLast()) == 0, "an outline does not close");
        return points;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private void require(boolean holds, String cause) {
        if (!holds) {
            throw refusal(cause);
        }
    }

    private BadInputException refusal(String cause) {
        return source.refusal("Line " + line + ": " + cause + ". Download the chart again.");
    }
}
