package navshed.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tables.Row;

/**
 * A turbine or another structure, for {@link Obstacles#of}. One whose height cannot be told from its sizes, or whose
 * sizes contradict each other, is judged as unknown. It is immutable: each method gives a changed copy.
 *
 * <pre>{@code Obstacle.at("T1", 36.61, -84.24).withHeightM(150).withRotorDiameterM(120) }</pre>
 */
public final class Obstacle {

    /** The sizes, under the headings by which the reader of obstacle files knows them. */
    private enum Size {
        HEIGHT("tip height (m)"),
        HUB("hub height (m)"),
        ROTOR("rotor diameter (m)"),
        TIP_ELEVATION("tip elevation (m)"),
        TOWER_BASE("tower base diameter (m)"),
        TOWER_TOP("tower top diameter (m)");

        private final String heading;

        Size(String heading) {
            this.heading = heading;
        }
    }

    private final String id;
    private final LatLon position;
    private final Map<Size, Double> sizesM;

    private Obstacle(String id, LatLon position, Map<Size, Double> sizesM) {
        this.id = id;
        this.position = position;
        this.sizesM = sizesM;
    }

    /** At a WGS 84 position, with no size yet. Results name it by its id. */
    public static Obstacle at(String id, double latDeg, double lonDeg) {
        return new Obstacle(id.strip(), Site.position(latDeg, lonDeg), Map.of());
    }

    /** Of its tip above the ground. Without it, the hub's height plus half the rotor is taken. */
    public Obstacle withHeightM(double metres) {
        return with(Size.HEIGHT, Site.within("An obstacle's height", metres, 1e-3, 1000));
    }

    /** Above the ground. */
    public Obstacle withHubHeightM(double metres) {
        return with(Size.HUB, Site.within("The hub height", metres, 1, 1000));
    }

    /** By default, 85% of the height. For a mast or a building, give its width. */
    public Obstacle withRotorDiameterM(double metres) {
        return with(Size.ROTOR, Site.within("The rotor's diameter", metres, 1e-3, 1000));
    }

    /** Of its tip above mean sea level, beside its height or in place of it. */
    public Obstacle withTipElevationM(double metres) {
        return with(Size.TIP_ELEVATION, Site.within("The tip's elevation", metres, 1e-3, 10_000));
    }

    /** For {@link Navshed#bearingError}. */
    public Obstacle withTowerDiametersM(double baseM, double topM) {
        return with(Size.TOWER_BASE, Site.within("The base diameter", baseM, 0.1, 20))
                .with(Size.TOWER_TOP, Site.within("The top diameter", topM, 0.1, 20));
    }

    private Obstacle with(Size size, double metres) {
        Map<Size, Double> changed = new EnumMap<>(Size.class);
        changed.putAll(sizesM);
        changed.put(size, metres);
        return new Obstacle(id, position, changed);
    }

    /** As a table with its header, so that they pass through every check that a file does. The first is line 1. */
    static List<Row> rows(List<Obstacle> obstacles) {
        List<Size> sizes = Stream.of(Size.values())
                .filter(size -> size == Size.HEIGHT || obstacles.stream().anyMatch(one -> one.sizesM.containsKey(size)))
                .toList();
        List<String> headings = new ArrayList<>(List.of("id", "lat", "lon"));
        sizes.forEach(size -> headings.add(size.heading));
        List<Row> rows = new ArrayList<>(List.of(new Row(0, headings)));
        for (Obstacle one : obstacles) {
            List<String> cells = new ArrayList<>(List.of(
                    one.id, Decimals.trimmed(one.position.latDeg(), 12), Decimals.trimmed(one.position.lonDeg(), 12)));
            // Five places, since the reader doubts a figure such as 1.234, which may mean 1,234.
            sizes.forEach(
                    size -> cells.add(one.sizesM.containsKey(size) ? Decimals.fixed(one.sizesM.get(size), 5) : ""));
            rows.add(new Row(rows.size(), cells));
        }
        return rows;
    }
}
