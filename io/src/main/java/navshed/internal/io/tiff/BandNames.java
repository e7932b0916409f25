package navshed.internal.io.tiff;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.io.drawing.Markup;

/** What a raster's bands and their values are called, in the forms that GDAL reads. */
public record BandNames(List<Band> bands, boolean startsWithMetres) {
    /** For a raster whose first band is in metres. */
    public BandNames(List<Band> bands) {
        this(bands, true);
    }

    /** For bands of plain numbers, such as counts. */
    public static BandNames ofNumbers(String... names) {
        return new BandNames(
                Stream.of(names)
                        .map(name -> new Band(name, List.of(), List.of()))
                        .toList(),
                false);
    }

    public static final BandNames NONE = new BandNames(List.of());

    /**
     * One band.
     *
     * @param headings of its table, whose first column is a value's name; none if its values are measures
     * @param rows of that table, for the values from 0 up
     */
    public record Band(String name, List<String> headings, List<List<String>> rows) {}

    /** For the TIFF tag of GDAL's metadata.  */
    String metadata(CellStatistics statistics) {
        StringBuilder xml = new StringBuilder("<GDALMetadata>");
        if (startsWithMetres) {
            xml.append("<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">metre</Item>");
        }
        for (int i = 0; i < statistics.bands(); i++) {
            String sample = "\" sample=\"" + i + "\"";
            statistics
                    .of(i)
                    .forEach((name, value) ->
                            xml.append("<Item name=\"" + name + sample + ">" + Decimals.trimmed(value, 6) + "</Item>"));
            if (i < bands.size()) {
                Band band = bands.get(i);
                xml.append("<Item name=\"DESCRIPTION" + sample + " role=\"description\">" + band.name + "</Item>");
                for (int value = 0; value < band.rows.size(); value++) {
                    // GDAL unescapes this tag's values twice.
                    xml.append("<Item name=\"VALUE_" + value + sample + ">"
                            + Markup.escaped(Markup.escaped(band.rows.get(value).getFirst())) + "</Item>");
                }
            }
        }
        // A tag is written a byte to a letter, and GDAL reads it as UTF-8.
        return new String(
                xml.append("</GDALMetadata>").toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** The text of the .aux.xml file beside the raster: GDAL takes categories and attribute tables only from there. */
    public String sidecar() {
        StringBuilder xml = new StringBuilder("<PAMDataset>\n");
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            if (!band.headings.isEmpty()) {
                xml.append("<PAMRasterBand band=\"" + (i + 1) + "\"><Description>" + band.name
                        + "</Description>\n<CategoryNames>\n");
                band.rows.forEach(row -> xml.append("<Category>" + Markup.escaped(row.getFirst()) + "</Category>\n"));
                xml.append("</CategoryNames>\n" + table(band) + "</PAMRasterBand>\n");
            }
        }
        return xml.append("</PAMDataset>\n").toString();
    }

    /** GDAL's types are 0 for a whole number and 2 for text. Its usages are 5 for the value and 2 for its name. */
    private static String table(Band band) {
        String field = "<FieldDefn index=\"%s\"><Name>%s</Name><Type>%s</Type><Usage>%s</Usage></FieldDefn>\n";
        StringBuilder xml = new StringBuilder("<GDALRasterAttributeTable tableType=\"thematic\">\n");
        xml.append(field.formatted(0, "value", 0, 5));
        for (int i = 0; i < band.headings.size(); i++) {
            xml.append(field.formatted(i + 1, band.headings.get(i), 2, i == 0 ? 2 : 0));
        }
        for (int value = 0; value < band.rows.size(); value++) {
            xml.append("<Row index=\"" + value + "\"><F>" + value + "</F>");
            band.rows.get(value).forEach(cell -> xml.append("<F>" + Markup.escaped(cell) + "</F>"));
            xml.append("</Row>\n");
        }
        return xml.append("</GDALRasterAttributeTable>\n").toString();
    }
}
