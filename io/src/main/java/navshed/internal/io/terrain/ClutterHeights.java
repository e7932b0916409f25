package navshed.internal.io.terrain;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.Box;
import navshed.internal.io.catalog.Entry;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Headings;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** How tall each class of land cover stands. */
public final class ClutterHeights implements Clutter {
    /** For a raster of which the user says nothing. */
    public static final ClutterHeights NLCD = new ClutterHeights(Optional.empty(), "", new TreeMap<>());

    private static final double TALLEST_M = 500;

    /** The lower 48 states, Alaska on both sides of 180 degrees, Hawaii and Puerto Rico. */
    private static final List<Box> NLCD_LANDS = List.of(
            new Box(-125, 24, -66, 50),
            new Box(-180, 51, -129, 72),
            new Box(172, 51, 180, 54),
            new Box(-161, 18, -154, 23),
            new Box(-68, 17, -64, 19));

    private final Optional<ClutterClasses> classes;
    /** The name of the user's table; empty if there is none. */
    private final String tableName;

    private final SortedMap<Integer, Float> tableM;

    private ClutterHeights(Optional<ClutterClasses> classes, String tableName, SortedMap<Integer, Float> tableM) {
        this.classes = classes;
        this.tableName = tableName;
        this.tableM = tableM;
    }

    /** From what the user gives. A table alone must list every class. With named classes, it amends their heights. */
    public static ClutterHeights of(Optional<ClutterClasses> classes, Optional<ClutterHeights> table) {
        return new ClutterHeights(classes, table.orElse(NLCD).tableName, table.orElse(NLCD).tableM);
    }

    /** Reads a table with a column of classes and a column of heights. */
    public static ClutterHeights read(Path file) {
        Source source = Source.of(file);
        Table table = Table.withHeader(
                        source,
                        row -> classColumn(row) >= 0 && heightColumn(row) >= 0 && classColumn(row) != heightColumn(row))
                .orElseThrow(() -> source.refusal("It has no header. Start it with the line class,height_m."));
        int classes = classColumn(table.header());
        int heights = heightColumn(table.header());
        double unitM = Headings.unitM(table.header().text(heights));
        if (Double.isNaN(unitM)) {
            throw table.refusal(table.header(), "the heights have no unit. Head them height_m or height_ft.");
        }
        SortedMap<Integer, Float> heightsM = new TreeMap<>();
        for (Row row : table.rows()) {
            if (row.text(0).startsWith("#")) {
                continue;
            }
            double code = table.number(row.text(classes));
            double heightM = table.number(row.text(heights)) * unitM;
            if (code != (int) code || !(heightM >= 0 && heightM <= TALLEST_M)) {
                throw table.refusal(row, "write a whole number for the class, and a height from 0 to 500 m.");
            }
            Float earlier = heightsM.put((int) code, (float) heightM);
            if (earlier != null && earlier != (float) heightM) {
                throw table.refusal(row, "class " + (int) code + " already has another height. Keep one.");
            }
        }
        return new ClutterHeights(Optional.empty(), source.fileName(), heightsM);
    }

    private static int classColumn(Row header) {
        for (int column = 0; column < header.cells().size(); column++) {
            List<String> words = Headings.words(header.text(column));
            if (!words.isEmpty() && words.size() < 4 && words.getLast().matches("class|code|value|id|nlcd")) {
                return column;
            }
        }
        return -1;
    }

    private static int heightColumn(Row header) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> Headings.words(header.text(column)).contains("height"))
                .findFirst()
                .orElse(-1);
    }

    /** Empty unless the user named them. */
    public Optional<ClutterClasses> classes() {
        return classes;
    }

    @Override
    public String description() {
        String typical =
                "typical heights for " + classes.orElse(ClutterClasses.NLCD).title() + " classes, not measurements";
        return tableName.isEmpty()
                ? typical
                : "heights from " + tableName + (classes.isEmpty() ? "" : ", and otherwise " + typical);
    }

    /**
     * Questions a raster that is read as NLCD only because the user said nothing. Other products use the same numbers:
     * CORINE's lakes are NLCD's broadleaf forest.
     *
     * @param lonLat the bounds of the raster
     */
    void checkAssumedClasses(RasterSource raster, Box lonLat, Feedback feedback) {
        if (classes.isPresent() || !tableName.isEmpty()) {
            return;
        }
        Source source = raster.entry().source();
        String name = source.stem().toLowerCase(Locale.ROOT);
        boolean world = name.matches(".*world.?cover.*");
        if (world || name.matches("(.*[^a-z])?(clc|corine).*") || raster.crs().equals("EPSG:3035")) {
            throw source.refusal(Message.of(
                    "By its name or its coordinate system it is " + (world ? "WorldCover" : "CORINE")
                            + ", whose classes are not those of NLCD, the default. Say whose they are, as with ",
                    Setting.CLUTTER_CLASSES.to(world ? "worldcover" : "corine"),
                    "."));
        }
        if (NLCD_LANDS.stream().noneMatch(lonLat::intersects)) {
            feedback.warn(Message.of(
                    source.fileName() + " lies outside the United States, but its classes are taken for NLCD's, so "
                            + "water may stand as forest. Say whose they are with ",
                    Setting.CLUTTER_CLASSES,
                    ", or give ",
                    Setting.CLUTTER_HEIGHTS,
                    "."));
        }
    }

    /**
     * Turns a raster's classes into heights in metres. Unclassified cells are NaN, and an unlisted class is refused.
     */
    Conversion conversion(Entry entry) {
        ClutterClasses scheme = classes.orElse(ClutterClasses.NLCD);
        return new Lookup(
                entry.source(),
                (float) entry.header().coding().noData(),
                scheme,
                classes.isEmpty() && !tableName.isEmpty() ? tableM : scheme.heightsM(tableM));
    }

    private record Lookup(Source source, float noData, ClutterClasses classes, SortedMap<Integer, Float> heightsM)
            implements Conversion {
        @Override
        public String label() {
            return "clutter " + (classes == ClutterClasses.NLCD ? "" : classes + " ") + heightsM;
        }

        @Override
        public void apply(float[] cells, int count) {
            float lastClass = Float.NaN;
            float lastM = Float.NaN;
            for (int i = 0; i < count; i++) {
                if (cells[i] != lastClass) {
                    lastClass = cells[i];
                    lastM = heightM(lastClass);
                }
                cells[i] = lastM;
            }
        }

        private float heightM(float code) {
            if (code == noData || !Float.isFinite(code)) {
                return Float.NaN;
            }
            Float heightM = code == (int) code ? heightsM.get((int) code) : null;
            if (heightM == null && !(code == (int) code && classes.isUnclassified((int) code))) {
                throw source.refusal(Message.of(
                        "Its class " + Decimals.trimmed(code, 3)
                                + " has no height. If it is land cover, name its classes with ",
                        Setting.CLUTTER_CLASSES,
                        ", or give ",
                        Setting.CLUTTER_HEIGHTS,
                        " a table (class,height_m) of them all. If it holds heights, give it as ",
                        Setting.CANOPY,
                        "."));
            }
            return heightM == null ? Float.NaN : heightM;
        }
    }
}
