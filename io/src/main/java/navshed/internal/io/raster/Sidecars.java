package navshed.internal.io.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.geo.Affine;
import navshed.internal.io.crs.StatedCrs;
import navshed.internal.io.crs.Vertical;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.units.Typed;

/** The small files beside a raster that place it or correct it. */
public final class Sidecars {
    private static final int MOST_BYTES = 16 << 20;

    private Sidecars() {}

    public static String text(Source sidecar) {
        return Texts.read(sidecar, MOST_BYTES);
    }

    /** The system in the raster's {@code .prj} file, or {@link StatedCrs#NONE}. */
    public static StatedCrs crs(Source raster) throws IOException {
        return raster.sidecar("prj").map(found -> StatedCrs.parse(text(found))).orElse(StatedCrs.NONE);
    }

    /**
     * The placing in the first world file with one of these extensions. Its six numbers place the first cell's centre.
     */
    public static Optional<Affine> worldFile(Source raster, String... extensions) throws IOException {
        return raster.sidecar(extensions).map(found -> {
            double[] terms = sixNumbers(found, text(found).replace(',', '.'));
            return new Affine(terms[4], terms[0], terms[2], terms[5], terms[1], terms[3]);
        });
    }

    /** Converts GDAL's six numbers, which place the first cell's corner, to a placing of cell centres. */
    public static Affine geoTransform(double[] terms) {
        return new Affine(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]).from(0.5, 0.5);
    }

    /** The {@code .aux.xml} file, in which QGIS and ArcGIS save corrections. It outranks the raster's own header. */
    public static Corrections corrections(Source raster) throws IOException {
        Optional<Source> found = raster.beside(raster.fileName() + ".aux.xml");
        return new Corrections(found.orElse(raster), found.map(Sidecars::text).orElse(""));
    }

    /** The contents of an {@code .aux.xml} file. The text is empty if the raster has none. */
    public record Corrections(Source source, String xml) {
        public Optional<Affine> placing() {
            return element("GeoTransform").map(text -> geoTransform(sixNumbers(source, text.replace(',', ' '))));
        }

        public StatedCrs crs() {
            // ArcGIS saves the system in a WKT element. If there are control points, that is their system and not the
            // raster's.
            return element("SRS")
                    .filter(text -> !text.isBlank())
                    .or(() -> element("WKT")
                            .filter(text -> xml.contains("<GeodataXform") && !xml.contains("<SourceGCPs")))
                    .map(StatedCrs::parse)
                    .orElse(StatedCrs.NONE);
        }

        public RasterHeader applyTo(RasterHeader header) {
            StatedCrs own = header.crs();
            StatedCrs stated = crs().definition().isEmpty() ? own : crs();
            Vertical vertical = stated.vertical().equals(Vertical.UNSTATED) ? own.vertical() : stated.vertical();
            Coding coding = header.coding();
            return new RasterHeader(
                    header.format(),
                    header.width(),
                    header.height(),
                    placing().orElse(header.cellToCrs()),
                    new StatedCrs(stated.definition(), vertical),
                    new Coding(
                            coding.kind(),
                            element("NoDataValue")
                                    .map(text -> number(source, text))
                                    .orElse(coding.noData()),
                            element("Scale").map(text -> number(source, text)).orElse(coding.scale()),
                            element("Offset").map(text -> number(source, text)).orElse(coding.offset())),
                    header.access(),
                    header.dependencies());
        }

        /** The unit of the cells; empty if none is saved. */
        public String unitName() {
            return element("UnitType").orElse("");
        }

        private Optional<String> element(String name) {
            Matcher match =
                    Pattern.compile("<" + name + "(?: [^>]*)?>([^<]*)</").matcher(xml);
            return match.find()
                    ? Optional.of(match.group(1).replace("&quot;", "\"").replace("&amp;", "&"))
                    : Optional.empty();
        }
    }

    /**
     * Reads a number as C programs print it, with either decimal mark. NaN for any spelling of NaN, infinity or null.
     * Refuses the source for anything else.
     */
    public static double number(Source source, String text) {
        String plain = Typed.normalise(text).replace(',', '.');
        if (plain.matches("[+-]?(nan|inf|infinity|1\\.#(qnan|ind|inf)\\d*)|null")) {
            return Double.NaN;
        }
        if (!plain.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?")) {
            String shown = text.strip().replaceAll("\\p{C}", "?");
            throw source.refusal("'" + shown.substring(0, Math.min(30, shown.length()))
                    + "' stands where a number should. Correct it, or download the file again.");
        }
        return Double.parseDouble(plain);
    }

    private static double[] sixNumbers(Source source, String text) {
        double[] terms = Arrays.stream(text.strip().split("\\s+"))
                .mapToDouble(term -> number(source, term))
                .toArray();
        if (terms.length != 6) {
            throw source.refusal(
                    "It should place the raster with six numbers, and has " + terms.length + ". Correct it.");
        }
        return terms;
    }
}
