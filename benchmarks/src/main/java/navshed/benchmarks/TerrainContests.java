package navshed.benchmarks;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.zip.Deflater;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import navshed.internal.geo.Shapes;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.RasterFile;
import navshed.internal.io.tiff.GeoTiffFile;
import navshed.internal.terrain.Cells;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The union of zones, and the reading and compression of rasters, on made-up inputs. */
final class TerrainContests {
    /** Of the made-up hills, in cells of 30 m. */
    static final int SIDE = 1536;

    private static final int TILE = 256;
    private static final int TILE_BYTES = Float.BYTES * TILE * TILE;
    private static final int ISLANDS_ACROSS = 50;

    /** The hills' tiles are compressed this many times over, since a county's result is far larger than they are. */
    private static final int REPEATS = 8;

    private TerrainContests() {}

    static List<Contest> all() {
        return List.of(
                new Contest(
                        "Unite ragged zones",
                        "JTS's OverlayNGRobust",
                        unused -> union(Shapes::union),
                        unused -> union(OverlayNGRobust::union)),
                new Contest(
                        "Compress heights", "zlib", folder -> ourDeflate(tiles(folder)), folder -> zlib(tiles(folder))),
                new Contest(
                        "Read an LZW TIFF",
                        "GeoTools's ImageIO-Ext",
                        folder -> () -> ourTiff(folder.resolve("hills.tif")),
                        folder -> () -> imageIoTiff(folder.resolve("hills.tif"))));
    }

    /** Writes the hills as GridFloat, and as an LZW TIFF with a world file. */
    static void writeInputs(Path folder) throws IOException {
        ColorModel floats = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster cells = floats.createCompatibleWritableRaster(SIDE, SIDE);
        cells.setDataElements(0, 0, SIDE, SIDE, hills(folder));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam lzw = writer.getDefaultWriteParam();
        lzw.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        lzw.setCompressionType("LZW");
        Files.deleteIfExists(folder.resolve("hills.tif"));
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("hills.tif").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(new BufferedImage(floats, cells, false, null), null, null), lzw);
        }
        Files.writeString(folder.resolve("hills.tfw"), "30\n0\n0\n-30\n500000\n4000000\n");
    }

    static float[] hills(Path folder) throws IOException {
        float[] groundM = new float[SIDE * SIDE];
        ByteBuffer.wrap(Files.readAllBytes(County.file(folder, SIDE, 30)))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(groundM);
        return groundM;
    }

    private static Contest.Work union(Function<List<Geometry>, Geometry> method) {
        List<Geometry> zones = List.of(islands(1), islands(2));
        return () -> "area " + Math.round(method.apply(zones).getArea());
    }

    /** Thousands of small polygons with a hole each, as a rule leaves on a noisy surface. */
    private static Geometry islands(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Polygon[] islands = new Polygon[ISLANDS_ACROSS * ISLANDS_ACROSS];
        for (int i = 0; i < islands.length; i++) {
            int row = i / ISLANDS_ACROSS;
            double x = 10.0 * (i % ISLANDS_ACROSS) + random.nextDouble(6);
            double y = 10.0 * row + random.nextDouble(6);
            islands[i] = Shapes.FACTORY.createPolygon(square(x, y, 1.5), new LinearRing[] {square(x, y, 0.5)});
        }
        return Shapes.FACTORY.createMultiPolygon(islands);
    }

    private static LinearRing square(double x, double y, double half) {
        return ((Polygon) Shapes.FACTORY.toGeometry(new Envelope(x - half, x + half, y - half, y + half)))
                .getExteriorRing();
    }

    /** The hills in tiles, rounded to 1/64 m and passed through TIFF's floating-point predictor. */
    private static List<byte[]> tiles(Path folder) throws IOException {
        float[] groundM = hills(folder);
        List<byte[]> tiles = new ArrayList<>();
        for (int top = 0; top < SIDE; top += TILE) {
            for (int left = 0; left < SIDE; left += TILE) {
                byte[] tile = new byte[TILE_BYTES];
                for (int row = 0; row < TILE; row++) {
                    predictRow(groundM, (top + row) * SIDE + left, tile, row * Float.BYTES * TILE);
                }
                tiles.add(tile);
            }
        }
        return Collections.nCopies(REPEATS, tiles).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static void predictRow(float[] groundM, int from, byte[] tile, int to) {
        int last = 0;
        for (int i = 0; i < Float.BYTES * TILE; i++) {
            int bits = Float.floatToRawIntBits(Math.round(groundM[from + i % TILE] * 64) / 64f);
            int next = bits >>> (24 - 8 * (i / TILE));
            tile[to + i] = (byte) (next - last);
            last = next;
        }
    }

    /** By reflection, since the class is private to its package. */
    private static Contest.Work ourDeflate(List<byte[]> tiles) {
        return () -> {
            try {
                Class<?> type = Class.forName("navshed.internal.io.tiff.RunDeflater");
                Constructor<?> create = type.getDeclaredConstructor(int.class);
                Method deflate = type.getDeclaredMethod("deflate", byte[].class);
                create.setAccessible(true);
                deflate.setAccessible(true);
                Object deflater = create.newInstance(TILE_BYTES);
                long bytes = 0;
                for (byte[] tile : tiles) {
                    bytes += ((byte[]) deflate.invoke(deflater, (Object) tile)).length;
                }
                return bytes + " bytes";
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("RunDeflater has changed", e);
            }
        };
    }

    private static Contest.Work zlib(List<byte[]> tiles) {
        return () -> {
            byte[] packed = new byte[2 * TILE_BYTES];
            long bytes = 0;
            try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
                for (byte[] tile : tiles) {
                    deflater.reset();
                    deflater.setInput(tile);
                    deflater.finish();
                    bytes += deflater.deflate(packed);
                }
            }
            return bytes + " bytes";
        };
    }

    private static String ourTiff(Path file) throws IOException {
        try (RasterFile tiff = GeoTiffFile.open(Source.of(file)).orElseThrow()) {
            float[] groundM = new float[SIDE * SIDE];
            tiff.reader().read(Cells.sized(0, 0, SIDE, SIDE), groundM);
            return "last cell " + groundM[groundM.length - 1];
        }
    }

    /** GeoTools's TIFF plug-in is on the class path, and takes the place of the JDK's. */
    private static String imageIoTiff(Path file) throws IOException {
        return "last cell " + ImageIO.read(file.toFile()).getRaster().getSampleFloat(SIDE - 1, SIDE - 1, 0);
    }
}
