package navshed.internal.io.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Source;

/**
 * What a file says its numbers measure.
 *
 * @param unitName as the file has it; empty if it names none
 * @param down whether they are depths
 */
public record HeightAxis(String unitName, boolean down) {
    private static final int VERTICAL_KEY = 4096;
    private static final int VERTICAL_UNIT_KEY = 4099;

    /** EPSG's vertical systems that point down. They are listed because opening the register takes seconds. */
    private static final int[] DEPTH_SYSTEMS = {
        5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357,
        6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672, 10150, 10151, 10349, 10364, 10370, 10371,
        10372, 10373, 10374, 10375, 10376, 10377, 10378, 10379, 10547, 10548, 10549, 10550, 10551, 10552, 10649, 10650,
        10678, 11450, 11451, 11454, 11455
    };

    public HeightAxis {
        unitName = HeightUnits.isStated(unitName) ? unitName.strip() : "";
    }

    /** From a GeoTIFF's directory of keys, and the text that goes with it. */
    public static HeightAxis ofGeoKeys(long[] directory, String citations) {
        int system = 0;
        int unit = 0;
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int value = directory[at + 1] == 0 ? (int) directory[at + 3] : 0;
            system = directory[at] == VERTICAL_KEY ? value : system;
            unit = directory[at] == VERTICAL_UNIT_KEY ? value : unit;
        }
        // The keys cannot say that a user-defined vertical system points down, so its name is searched for "depth".
        boolean namedDepth = system == Short.MAX_VALUE && citations.matches("(?is).*[ _|]depth\\b.*");
        return new HeightAxis(
                HeightUnits.ofEpsg(unit),
                Arrays.binarySearch(DEPTH_SYSTEMS, system) >= 0 || namedDepth || pointsDown(citations));
    }

    /** Whether a coordinate system's text, in any dialect, has an axis of depth. */
    public static boolean pointsDown(String system) {
        String text = system.toLowerCase(Locale.ROOT);
        return (text.contains("down") || text.contains("direction"))
                && Pattern.compile("axis\\s*\\[\"[^\"]*\"\\s*,\\s*down|\"direction\"\\s*,\\s*-1")
                        .matcher(text)
                        .find();
    }

    /** Replaces the unit, unless {@code name} states none. A unit such as "m below datum" also marks depths. */
    public HeightAxis withUnit(String name) {
        return HeightUnits.isStated(name)
                ? new HeightAxis(name, down || name.toLowerCase(Locale.ROOT).contains("below"))
                : this;
    }

    /** Adds what a {@code .prj} file's text says: an axis of depth, and Arc/Info's Zunits if there is no unit yet. */
    public HeightAxis withPrj(String text) {
        Matcher arcInfo = Pattern.compile("(?im)^\\s*zunits[ \\t]+(\\S+)").matcher(text);
        return new HeightAxis(
                unitName.isEmpty() && arcInfo.find() ? arcInfo.group(1) : unitName, down || pointsDown(text));
    }

    /**
     * Applies this axis, and the raster's {@code .prj} and {@code .aux.xml} files, to a header. Refuses a header that
     * is then impossible.
     */
    public RasterHeader corrected(RasterHeader stated, Source raster) throws IOException {
        Sidecars.Corrections corrections = Sidecars.corrections(raster);
        // A vertical system that was saved as a correction outranks the file's own.
        boolean replaced = !corrections.xml().isEmpty()
                && !Double.isNaN(corrections.crs().vertical().unitM());
        return (replaced ? new HeightAxis("", false) : this)
                .withSidecars(raster, corrections)
                .applyTo(corrections.applyTo(stated))
                .checked(raster);
    }

    private HeightAxis withSidecars(Source raster, Sidecars.Corrections corrections) throws IOException {
        Optional<Source> prj = raster.sidecar("prj");
        HeightAxis axis = prj.isPresent() ? withPrj(Sidecars.text(prj.get())) : this;
        return corrections.xml().isEmpty()
                ? axis
                : new HeightAxis(
                                axis.unitName,
                                axis.down || pointsDown(corrections.xml().replace("&quot;", "\"")))
                        .withUnit(corrections.unitName());
    }

    /**
     * Makes a header yield heights: the scale and offset of depths are negated, and this unit replaces that of the
     * vertical system. A unit that is not understood goes to {@link Coding#unknownUnit}, and one that
     * contradicts the system to {@link Coding#disputedUnit}. Either leaves the header with no unit.
     */
    public RasterHeader applyTo(RasterHeader header) {
        if (unitName.isEmpty() && !down) {
            return header;
        }
        Vertical stated = header.crs().vertical();
        double unitM = unitName.isEmpty() ? stated.unitM() : HeightUnits.unitM(unitName);
        boolean disputed = contradicts(stated);
        Coding own = down ? header.coding().revised("depths") : header.coding();
        double sign = down ? -1 : 1;
        return header.with(
                new StatedCrs(header.crs().definition(), new Vertical(disputed ? Double.NaN : unitM, stated.datum())),
                new Coding(
                        own.kind(),
                        own.noData(),
                        sign * own.scale(),
                        0 + sign * own.offset(),
                        Double.isNaN(unitM) ? unitName : "",
                        !disputed
                                ? ""
                                : HeightUnits.isFoot(unitM)
                                        ? "Its band is in feet, and its vertical system in metres"
                                        : "Its band is in metres, and its vertical system in feet",
                        own.revision()));
    }

    /**
     * Whether this is in feet and the system in metres, or the reverse. Either may be stale: gdalwarp converts the
     * cells and keeps the band's unit, while a publisher may name a system only for its datum. A unit such as
     * centimetres is no contradiction, since it says how heights of that system are stored.
     */
    public boolean contradicts(Vertical system) {
        double unitM = unitName.isEmpty() ? Double.NaN : HeightUnits.unitM(unitName);
        return (HeightUnits.isFoot(unitM) && system.unitM() == 1) || (unitM == 1 && HeightUnits.isFoot(system.unitM()));
    }
}
