package navshed.internal.io.fetch;

import java.util.Arrays;
import java.util.Locale;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.DegreeTile;
import navshed.internal.units.Typed;

/** A public set of one-degree elevation tiles. */
public enum Publisher {
    USGS_1("3dep-1"),
    USGS_13("3dep-13"),
    COPERNICUS("copernicus");

    private final String label;

    Publisher(String label) {
        this.label = label;
    }

    public static Publisher parse(String text) {
        String name = Typed.normalise(text);
        return Arrays.stream(values())
                .filter(publisher -> publisher.label.equals(name.equals("3dep") ? "3dep-1" : name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("'" + text + "' is not a source. Use 3dep-1, 3dep-13 or copernicus."));
    }

    public String usualAddress() {
        return this == COPERNICUS ? "https://copernicus-dem-30m.s3.amazonaws.com" : "https://prd-tnm.s3.amazonaws.com";
    }

    /** From the server's root. 3DEP names a tile by its north-west corner, Copernicus by its south-west. */
    public String path(DegreeTile tile) {
        if (this == COPERNICUS) {
            String name = "Copernicus_DSM_COG_10_" + tile.latName() + "_00_" + tile.lonName() + "_00_DEM";
            return "/" + name + "/" + name + ".tif";
        }
        String corner =
                new DegreeTile(tile.southDeg() + 1, tile.westDeg()).name().toLowerCase(Locale.ROOT);
        String series = this == USGS_1 ? "1" : "13";
        return "/StagedProducts/Elevation/" + series + "/TIFF/current/" + corner + "/USGS_" + series + "_" + corner
                + ".tif";
    }

    public String credit() {
        return this == COPERNICUS
                ? "Copernicus DEM GLO-30: (c) DLR e.V. 2010-2014 and (c) Airbus Defence and Space GmbH 2014-2018, "
                        + "provided under COPERNICUS by the European Union and ESA. It includes trees and buildings."
                : "3D Elevation Program, courtesy of the U.S. Geological Survey. Public domain; bare earth.";
    }
}
