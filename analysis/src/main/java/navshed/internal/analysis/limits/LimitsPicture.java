package navshed.internal.analysis.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.ShadedRelief;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;
import navshed.internal.limits.LimitQuestion;
import navshed.internal.limits.Overview;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.zones.RegionCells;

/**
 * One picture of an area, in which each place has one colour. With tip heights, that is the tallest that may be built,
 * or else the lowest limit that surely binds. With none, it is the allowed height.
 */
record LimitsPicture(LimitLand land, PlacedTerrain terrain, Workers workers, Function<AreaLimit, String> names) {
    private static final int SIDE_PX = 1260;
    private static final int MOST_BANDS = 8;

    /** A colour and its line in the legend. Lines are listed by rank. */
    private record Shade(double rank, String caption, String colour) {}

    private static final Shade UNKNOWN = new Shade(1e9, "Cannot be judged", LimitColours.UNKNOWN);
    private static final Shade SETBACK = new Shade(1e8, LimitColours.SETBACK_CAPTION, LimitColours.SETBACK);

    Drawing draw(List<MapFeature> points) {
        LimitQuestion question = land.question();
        LocalPlane plane = terrain.plane();
        Box box = question.area().bounds().mapped(plane::fromLonLat);
        double halfWidthM = 1.08 * Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
        UnaryOperator<Xy> toPlane = at -> new Xy((2 * at.x() - 1) * halfWidthM, (1 - 2 * at.y()) * halfWidthM);
        UnaryOperator<Xy> toPixel = lonLat -> {
            Xy place = plane.fromLonLat(lonLat);
            return new Xy(
                    (1 + place.x() / halfWidthM) * SIDE_PX / 2 - 0.5, (1 - place.y() / halfWidthM) * SIDE_PX / 2 - 0.5);
        };
        Bitmap image = ShadedRelief.of(terrain, SIDE_PX, toPlane, workers);
        Overview overview = land.survey().overview();
        PixelMap samples = new PixelMap(SIDE_PX, at -> overview.locate(toPlane.apply(at)));
        RegionCells inArea = new RegionCells(Shapes.densified(question.area().shape()), toPixel);
        RegionCells usable = new RegionCells(Shapes.densified(question.usable().shape()), toPixel);
        List<Overview.Sample> some = new ArrayList<>();
        boolean[] inside = new boolean[SIDE_PX];
        for (int y = 0; y < SIDE_PX; y += 4) {
            usable.markRow(y, 0, inside);
            for (int x = 0; x < SIDE_PX; x += 4) {
                if (inside[x]) {
                    some.add(overview.at(samples.apply(x + 0.5, y + 0.5)));
                }
            }
        }
        Function<Overview.Sample, Shade> shades = question.heightsM().isEmpty() ? byHeight(some) : byVerdict(some);
        IdentityHashMap<Shade, Integer> used = new IdentityHashMap<>();
        boolean[] free = new boolean[SIDE_PX];
        for (int y = 0; y < SIDE_PX; y++) {
            inArea.markRow(y, 0, inside);
            usable.markRow(y, 0, free);
            for (int x = 0; x < SIDE_PX; x++) {
                if (inside[x]) {
                    Shade shade = free[x] ? shades.apply(overview.at(samples.apply(x + 0.5, y + 0.5))) : SETBACK;
                    int rgb = used.computeIfAbsent(shade, own -> Integer.decode(own.colour));
                    image.argb()[y * SIDE_PX + x] = ShadedRelief.tinted(rgb, image.argb()[y * SIDE_PX + x]);
                }
            }
        }
        Map<String, Pen> key = new LinkedHashMap<>();
        used.keySet().stream()
                .sorted(Comparator.comparingDouble(Shade::rank))
                .forEach(shade -> key.put(shade.caption, Pen.wash(shade.colour, 1)));
        List<MapFeature> drawn = new ArrayList<>(List.of(MapFeature.area(
                FeatureKind.AREA,
                "The area",
                Shapes.densified(question.area().shape()),
                new Fields(),
                Pen.line(Pen.BLACK))));
        drawn.addAll(points);
        drawn.addAll(land.facilities());
        return MapDrawing.over(
                image,
                plane,
                halfWidthM,
                (question.heightsM().isEmpty()
                                ? "Allowed height above the ground"
                                : "Buildable land, and the lowest sure limit on the rest")
                        + (question.rotorRadiusM() == 0 ? ", for a mast" : ""),
                key,
                drawn);
    }

    private Function<Overview.Sample, Shade> byVerdict(List<Overview.Sample> some) {
        List<AreaSurvey.Land> tallestFirst = land.survey().lands().stream()
                .sorted(Comparator.comparingDouble(one -> -one.heightM()))
                .toList();
        List<Shade> buildable = tallestFirst.stream()
                .map(one -> new Shade(
                        -one.heightM(),
                        "Buildable for " + Phrases.metres(one.heightM()) + " ("
                                + LimitFindings.hectares(Areas.hectares(one.buildable())) + " in all)",
                        LimitColours.buildable(one.heightM(), land.question().heightsM())))
                .toList();
        double lowestM = tallestFirst.getLast().heightM();
        Map<Integer, Long> counts = some.stream()
                .filter(sample -> sample.verdict(lowestM) == Verdict.FAIL)
                .collect(Collectors.groupingBy(Overview.Sample::limitNumber, TreeMap::new, Collectors.counting()));
        Map<Integer, Shade> named = new HashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .limit(LimitColours.LIMITS.size())
                .forEachOrdered(entry -> named.put(
                        entry.getKey(),
                        new Shade(
                                named.size(),
                                names.apply(land.limits().numbered(entry.getKey())),
                                LimitColours.limit(named.size()))));
        Shade others = new Shade(1e7, "Other limits", LimitColours.OTHER_LIMITS);
        return sample -> {
            for (int i = 0; i < buildable.size(); i++) {
                if (sample.verdict(tallestFirst.get(i).heightM()) == Verdict.PASS) {
                    return buildable.get(i);
                }
            }
            return sample.verdict(lowestM) == Verdict.FAIL ? named.getOrDefault(sample.limitNumber(), others) : UNKNOWN;
        };
    }

    /** Bands end on contours, and on as many of them as there are colours to tell apart. */
    private Function<Overview.Sample, Shade> byHeight(List<Overview.Sample> some) {
        List<Double> levelsM = land.question().levelsM();
        double highestM = some.stream()
                .mapToDouble(Overview.Sample::headroomM)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int reached =
                (int) levelsM.stream().filter(levelM -> levelM <= highestM).count();
        int step = Math.max(1, Math.ceilDiv(reached, MOST_BANDS - 1));
        List<Double> edgesM = IntStream.rangeClosed(1, reached / step)
                .mapToObj(i -> levelsM.get(i * step - 1))
                .toList();
        List<Shade> bands = IntStream.rangeClosed(0, edgesM.size())
                .mapToObj(i -> new Shade(
                        i,
                        edgesM.isEmpty()
                                ? "Up to " + Phrases.metres(highestM)
                                : i == 0
                                        ? "Under " + Phrases.metres(edgesM.get(i))
                                        : i == edgesM.size()
                                                ? Phrases.metres(edgesM.getLast()) + " or more"
                                                : Decimals.trimmed(edgesM.get(i - 1), 1) + " to "
                                                        + Phrases.metres(edgesM.get(i)),
                        LimitColours.ramp(i / Math.max(1.0, edgesM.size()))))
                .toList();
        Shade unlimited = new Shade(1e7, "No limit", LimitColours.buildable(0, List.of(0.0)));
        return sample -> {
            if (!Float.isFinite(sample.headroomM())) {
                return sample.headroomM() > 0 ? unlimited : UNKNOWN;
            }
            int band = 0;
            while (band < edgesM.size() && sample.verdict(edgesM.get(band)) == Verdict.PASS) {
                band++;
            }
            return bands.get(band);
        };
    }
}
