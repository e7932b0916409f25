package navshed.internal.analysis.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.units.Quantities;

/** Figures and scenes in words, as the terminal and the report both give them. */
public final class Phrases {
    private Phrases() {}

    public static String metres(double metres) {
        return Decimals.trimmed(metres, 1) + " m";
    }

    /** A limit or a margin, as in 135.2 m. */
    public static String metres(Safely side, double metres) {
        return metres(side.round(metres, 1));
    }

    /** The same as in 135.2 m (443 ft). Each figure is rounded from the limit itself. */
    public static String bothUnits(Safely side, double metres) {
        return metres(side, metres) + " (" + Decimals.fixed(side.round(metres, Quantities.FOOT_M, 0), 0) + " ft)";
    }

    /** As in 2.86 to 3.39 nmi (5.30 to 6.28 km), or as one distance if the two are within a metre. */
    public static String span(double leastM, double greatestM) {
        return span(leastM, greatestM, (metres, unitM) -> metres / unitM);
    }

    /** The same for distances that must be kept, which are rounded up. */
    public static String radii(double leastM, double greatestM) {
        return span(leastM, greatestM, (metres, unitM) -> Safely.UP.round(metres, unitM, 2));
    }

    private static String span(double leastM, double greatestM, DoubleBinaryOperator inUnit) {
        DoubleFunction<String> both =
                unitM -> (greatestM - leastM < 1 ? "" : Decimals.fixed(inUnit.applyAsDouble(leastM, unitM), 2) + " to ")
                        + Decimals.fixed(inUnit.applyAsDouble(greatestM, unitM), 2);
        return both.apply(Quantities.NAUTICAL_MILE_M) + " nmi (" + both.apply(1000) + " km)";
    }

    /** As in 2.86 nmi (5.30 km). */
    public static String distance(double metres) {
        return span(metres, metres);
    }

    /** The beacon and its terrain, as rows of a label and its text. */
    public static List<List<String>> sceneRows(Scene scene) {
        BeaconSpec spec = scene.spec();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Beacon", beacon(scene)));
        rows.add(List.of(
                "Signal",
                Decimals.trimmed(spec.signals().frequencyMhz(), 3) + " MHz ("
                        + spec.signals().frequencySource() + "), k = "
                        + Decimals.trimmed(spec.earth().kFactor(), 3)));
        spec.secondSignal()
                .ifPresent(dme -> rows.add(List.of(
                        "Its DME",
                        Decimals.trimmed(dme.signals().frequencyMhz(), 3) + " MHz at " + dme.position() + ", "
                                + metres(spec.dmeAt().length())
                                + " away. Rules and procedures take the stricter of the two.")));
        spec.declination()
                .ifPresent(declination ->
                        rows.add(List.of("Radials", "declination " + declination + " (" + declination.source() + ")")));
        rows.add(List.of(
                "Terrain", terrain(scene) + ", out to " + distance(scene.plane().rangeM())));
        scene.loadedTerrain()
                .files()
                .landCover()
                .ifPresent(cover -> rows.add(List.of(
                        "Clutter",
                        cover.heights().description()
                                + (cover.outside() == ClutterOutside.BARE ? "; bare ground beyond the raster" : ""))));
        return rows;
    }

    private static String beacon(Scene scene) {
        Beacon beacon = scene.beacon();
        String name = scene.spec().name();
        OptionalDouble listedM = scene.spec().elevation().listedM();
        OptionalDouble antennaM = beacon.antennaHeightM();
        return (name.isEmpty() ? "" : name + " at ") + beacon.position() + ", ground " + metres(beacon.groundM())
                + " MSL (" + scene.groundSource().label()
                + (listedM.isPresent() ? "; listed as " + metres(listedM.getAsDouble()) : "") + ")"
                + (antennaM.isPresent() ? ", antenna " + metres(antennaM.getAsDouble()) + " above it" : "");
    }

    private static String terrain(Scene scene) {
        LoadedTerrain terrain = scene.loadedTerrain();
        return terrain.files().isFlat()
                ? "a smooth Earth at " + metres(terrain.files().flatM())
                : Words.count(terrain.sources().size(), "file") + ", cells of " + cells(scene)
                        + (terrain.ignoredFiles() > 0
                                ? " (" + Words.count(terrain.ignoredFiles(), "other file") + " ignored)"
                                : "");
    }

    /** The size of the result's cells, and why it was taken if the sources offer another. */
    private static String cells(Scene scene) {
        PlacedTerrain terrain = scene.placedTerrain();
        String taken = metres(terrain.primary().rowHeightM());
        List<String> others = terrain.layers().stream()
                .map(layer -> metres(layer.rowHeightM()))
                .distinct()
                .filter(size -> !size.equals(taken))
                .toList();
        if (others.isEmpty()) {
            return taken;
        }
        String why = Double.isNaN(scene.loadedTerrain().files().cellSizeM())
                ? "the finest that cover most of the range"
                : "as asked";
        return taken + " (" + why + "; ground is also read at " + String.join(" and ", others) + ")";
    }
}
