package navshed.internal.analysis.observers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.ShadedRelief;
import navshed.internal.base.Workers;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Pen;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.zones.ObserverCounts;
import navshed.internal.zones.RegionCells;
import org.locationtech.jts.geom.MultiPolygon;

/** The counts over shaded relief: a colour for each band, and hatching where more may be seen. */
record CountsPicture(
        ObserverCounts counts, PlacedTerrain terrain, List<CountBand> bands, String noun, Workers workers) {
    private static final int SIDE_PX = 1260;
    private static final int HATCH_PX = 7;
    private static final String HATCH = "#202020";
    private static final String NO_GROUND = "#9a9a9a";

    /** @param features the first is the outline of the range */
    Drawing draw(String title, List<MapFeature> features) {
        LocalPlane plane = terrain.plane();
        double halfWidthM = 1.02 * plane.rangeM();
        UnaryOperator<Xy> toPlane = at -> new Xy((2 * at.x() - 1) * halfWidthM, (1 - 2 * at.y()) * halfWidthM);
        Bitmap image = ShadedRelief.of(terrain, SIDE_PX, toPlane, workers);
        PixelMap cells =
                new PixelMap(SIDE_PX, at -> terrain.primary().planeToCell().apply(toPlane.apply(at)));
        RegionCells range = new RegionCells((MultiPolygon) features.getFirst().shape(), lonLat -> {
            Xy place = plane.fromLonLat(lonLat);
            return new Xy(
                    (1 + place.x() / halfWidthM) * SIDE_PX / 2 - 0.5, (1 - place.y() / halfWidthM) * SIDE_PX / 2 - 0.5);
        });
        int[] colours = new int[bands.getLast().most() + 1];
        bands.forEach(band -> Arrays.fill(colours, band.least(), band.most() + 1, Integer.decode(band.colour())));
        int hatch = ShadedRelief.tinted(Integer.decode(HATCH), 0);
        int noGround = ShadedRelief.tinted(Integer.decode(NO_GROUND), 0);
        boolean someDoubted = false;
        boolean someMissing = false;
        boolean[] inRange = new boolean[SIDE_PX];
        for (int y = 0, at = 0; y < SIDE_PX; y++) {
            range.markRow(y, 0, inRange);
            for (int x = 0; x < SIDE_PX; x++, at++) {
                Xy cell = cells.apply(x + 0.5, y + 0.5);
                int col = Cells.floor(cell.x() + 0.5);
                int row = Cells.floor(cell.y() + 0.5);
                int seen = counts.seenAt(col, row);
                if (seen == 0
                        && inRange[x]
                        && image.argb()[at] == 0
                        && !terrain.relief(Cells.sized(col, row, 1, 1)).hasKnown()) {
                    image.argb()[at] = noGround;
                    someMissing = true;
                } else if ((x + y) % HATCH_PX < 2 && inRange[x] && counts.unknownAt(col, row) > 0) {
                    image.argb()[at] = hatch;
                    someDoubted = true;
                } else if (seen > 0) {
                    image.argb()[at] = ShadedRelief.tinted(colours[seen], image.argb()[at]);
                }
            }
        }
        Map<String, Pen> key = new LinkedHashMap<>();
        key.put("None seen", Pen.wash("#e4e4e4", 1));
        bands.forEach(band -> key.put(band.caption(noun), Pen.wash(band.colour(), 1)));
        if (someDoubted) {
            key.put("Hatched: more may be seen", Pen.line(HATCH));
        }
        if (someMissing) {
            key.put("Unknown ground", Pen.wash(NO_GROUND, 1));
        }
        return MapDrawing.over(image, plane, halfWidthM, title, key, features);
    }
}
