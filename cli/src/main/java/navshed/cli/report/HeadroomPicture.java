package navshed.cli.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Workers;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.json.Fields;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;

/** Headroom in a few steps of the viridis scale, which reads the same to every eye and in grey. */
final class HeadroomPicture {
    private static final double[] STEPS_M = {0, 50, 100, 150, 200, 300};
    private static final int[] COLOURS = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725};
    private static final int TILE = ResultRaster.TILE;

    private HeadroomPicture() {}

    static List<Fields> key() {
        return IntStream.range(0, STEPS_M.length)
                .mapToObj(i -> new Fields()
                        .text("colour", "#" + Integer.toHexString(COLOURS[i]))
                        .text("name", i == 0 ? "No headroom" : "up to " + Decimals.trimmed(STEPS_M[i], 0) + " m"))
                .toList();
    }

    /**
     * Each pixel shows the cell under its middle. Ground that is unknown, or has more headroom than the scale, is
     * clear.
     */
    static Bitmap of(ResultRaster<float[]> headroom, int sidePx, UnaryOperator<Xy> toLonLat, Workers workers) {
        int across = Math.ceilDiv(headroom.width(), TILE);
        Lattice lattice = headroom.lattice();
        int[] offsets = new int[sidePx * sidePx];
        Map<Integer, IntStream.Builder> pixelsByTile = new TreeMap<>();
        for (int row = 0; row < sidePx; row++) {
            for (int col = 0; col < sidePx; col++) {
                Xy cell = lattice.toCell(toLonLat.apply(new Xy((col + 0.5) / sidePx, (row + 0.5) / sidePx)));
                int x = Cells.floor(cell.x() + 0.5);
                int y = Cells.floor(cell.y() + 0.5);
                if (x >= 0 && y >= 0 && x < headroom.width() && y < headroom.height()) {
                    offsets[row * sidePx + col] = y % TILE * TILE + x % TILE;
                    pixelsByTile
                            .computeIfAbsent(y / TILE * across + x / TILE, unused -> IntStream.builder())
                            .add(row * sidePx + col);
                }
            }
        }
        int[] argb = new int[sidePx * sidePx];
        List<Map.Entry<Integer, IntStream.Builder>> tiles = List.copyOf(pixelsByTile.entrySet());
        workers.run(tiles.size(), () -> {
            ResultRaster.Tiles<float[]> source = headroom.tiles();
            float[] values = new float[TILE * TILE];
            return i -> {
                source.fill(tiles.get(i).getKey() % across * TILE, tiles.get(i).getKey() / across * TILE, values);
                tiles.get(i).getValue().build().forEach(pixel -> argb[pixel] = colour(values[offsets[pixel]]));
            };
        });
        return new Bitmap(sidePx, argb);
    }

    private static int colour(float headroomM) {
        for (int i = 0; i < STEPS_M.length; i++) {
            if (headroomM <= STEPS_M[i] + 0.05) {
                return 0xb0000000 | COLOURS[i];
            }
        }
        return 0;
    }
}
