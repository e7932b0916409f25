package navshed.internal.analysis.livemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.base.Workers;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.PixelMap;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.json.Fields;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.units.Quantities;

/**
 * How tall one may build, as a picture for a web map: its {@code url}, its {@code bounds} as south, west, north and
 * east, and the {@code key} to its colours. Every known height has a colour of the viridis scale, which stays legible
 * to colour-blind readers. Unknown ground is a translucent grey, and only what was not asked about is clear.
 */
public final class HeightOverlay {
    private static final int SIDE_PX = 1024;
    private static final int TILE = ResultRaster.TILE;
    private static final int UNKNOWN_ARGB = 0x80666666;

    /** The least height of each colour but the first two, which are for no height and for some. */
    private static final int[] FLOORS_M = {50, 100, 150, 200, 300};

    private static final int[] COLOURS = {0x440154, 0x443983, 0x31688e, 0x21918c, 0x35b779, 0x90d743, 0xfde725};

    private final Box lonLat;
    private final int[] argb = new int[SIDE_PX * SIDE_PX];

    private HeightOverlay(Box lonLat) {
        this.lonLat = lonLat;
        Arrays.fill(argb, UNKNOWN_ARGB);
    }

    /** Over the range of a beacon. */
    public static Fields of(ZoneResult zones) {
        LocalPlane plane = zones.scene().plane();
        HeightOverlay overlay = new HeightOverlay(Box.of(IntStream.range(0, 72)
                .mapToObj(i -> plane.toLonLat(Shapes.polar(5.0 * i, plane.rangeM())))
                .toList()));
        overlay.paint(zones.headroom(), 1, zones.scene().workspace().workers());
        overlay.clearPastTheRange(plane);
        return overlay.fields();
    }

    /** Over a box of land. */
    public static Fields of(LimitsResult limits, Workers workers) {
        HeightOverlay overlay =
                new HeightOverlay(limits.land().question().area().bounds());
        overlay.paint(limits.headroom(), 3, workers);
        return Lands.about(limits).and(overlay.fields());
    }

    /** From fractions of the picture, which Leaflet stretches linearly in Mercator's projection. */
    private Xy toLonLat(Xy fraction) {
        double top = mercator(lonLat.maxY());
        double northing = top + fraction.y() * (mercator(lonLat.minY()) - top);
        return new Xy(lonLat.at(fraction.x(), 0).x(), Math.toDegrees(Math.atan(Math.sinh(northing))));
    }

    private static double mercator(double latDeg) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latDeg) / 2));
    }

    /** Each pixel takes the cell under its centre. The first of the raster's bands is the height. */
    private void paint(ResultRaster<float[]> raster, int bands, Workers workers) {
        Lattice lattice = raster.lattice();
        int width = raster.width();
        int height = raster.height();
        int across = Math.ceilDiv(width, TILE);
        PixelMap toCell = new PixelMap(SIDE_PX, fraction -> lattice.toCell(toLonLat(fraction)));
        List<IntStream.Builder> pixelsByTile = Stream.generate(IntStream::builder)
                .limit((long) across * Math.ceilDiv(height, TILE))
                .toList();
        int[] cellInTile = new int[argb.length];
        for (int pixel = 0; pixel < argb.length; pixel++) {
            Xy cell = centre(toCell, pixel);
            int x = Cells.floor(cell.x() + 0.5);
            int y = Cells.floor(cell.y() + 0.5);
            if (x >= 0 && y >= 0 && x < width && y < height) {
                cellInTile[pixel] = y % TILE * TILE + x % TILE;
                pixelsByTile.get(y / TILE * across + x / TILE).add(pixel);
            }
        }
        workers.run(pixelsByTile.size(), () -> {
            ResultRaster.Tiles<float[]> tiles = raster.tiles();
            float[] values = new float[bands * TILE * TILE];
            return tile -> {
                tiles.fill(tile % across * TILE, tile / across * TILE, values);
                pixelsByTile
                        .get(tile)
                        .build()
                        .forEach(pixel -> argb[pixel] = colour(values[bands * cellInTile[pixel]]));
            };
        });
    }

    private void clearPastTheRange(LocalPlane plane) {
        PixelMap toPlane = new PixelMap(SIDE_PX, fraction -> plane.fromLonLat(toLonLat(fraction)));
        Arrays.setAll(argb, pixel -> centre(toPlane, pixel).length() > plane.rangeM() ? 0 : argb[pixel]);
    }

    private static Xy centre(PixelMap map, int pixel) {
        int row = pixel / SIDE_PX;
        return map.apply(pixel % SIDE_PX + 0.5, row + 0.5);
    }

    private static int colour(float heightM) {
        int step = heightM > 0 ? 1 : 0;
        for (int floorM : FLOORS_M) {
            step += heightM >= floorM ? 1 : 0;
        }
        return Float.isNaN(heightM) ? UNKNOWN_ARGB : 0xff000000 | COLOURS[step];
    }

    private Fields fields() {
        List<Fields> key = new ArrayList<>(List.of(step(colour(0), "No height"), step(colour(1), "Under 50 m")));
        for (int floorM : FLOORS_M) {
            key.add(step(colour(floorM), "From " + floorM + " m (" + (int) (floorM / Quantities.FOOT_M) + " ft)"));
        }
        key.add(step(UNKNOWN_ARGB, "Unknown"));
        return new Fields()
                .text("url", new Bitmap(SIDE_PX, argb).dataUrl())
                .numbers("bounds", List.of(lonLat.minY(), lonLat.minX(), lonLat.maxY(), lonLat.maxX()), 7)
                .list("key", key);
    }

    private static Fields step(int argb, String name) {
        return new Fields()
                .text("colour", "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8)))
                .text("name", name);
    }
}
