package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.Decimals;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Runs the command in this process, in a folder of its own, and runs GDAL's tools beside it. */
abstract class CommandLineTest {
    static final Path ROOT = Path.of(System.getProperty("navshed.root"));
    static final String JACKSBORO =
            " --dem " + ROOT.resolve("data/jacksboro/jacksboro.tif").toString().replace(' ', '~')
                    + " --site 36.5858,-84.2667 --antenna-height 14m ";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    record Run(int status, String out, String err) {
        JsonNode json() {
            return parse(out);
        }

        /** The header is row 0. No cell may hold a comma. */
        List<String[]> rows() {
            return out.lines().map(line -> line.split(",", -1)).toList();
        }
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Words part at spaces. A leading @ is the test's folder, and a tilde is a space within a word. */
    String[] words(String line) {
        return Stream.of(line.strip().split(" +"))
                .map(word -> word.replace('~', ' '))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }

    Run attempt(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        boolean cached = !line.contains("--cache") && !line.matches("(completion|init|help).*");
        int status = Main.run(words(line + (cached ? " --cache @.cache" : "")), out, err, false);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Run run(String line) {
        Run run = attempt(line);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    /** Bad input: status 2, one or two lines that hold these words, and no result. */
    void refused(String line, String... words) {
        Run run = attempt(line);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("Exception");
        assertThat(run.err().lines().filter(text -> !text.startsWith("Warning")))
                .hasSizeBetween(1, 2);
        assertThat(run.out()).isEmpty();
    }

    /** NaN for unknown. */
    double sample(String dem, double latDeg, double lonDeg) {
        String text = run("dem sample --dem " + dem + " --at " + Decimals.trimmed(latDeg, 10) + ","
                        + Decimals.trimmed(lonDeg, 10))
                .out()
                .strip();
        return text.equals("unknown") ? Double.NaN : Double.parseDouble(text);
    }

    /** A path under the real data that lies beside a checkout. The test is skipped without it. */
    static String real(String path) {
        Path file = ROOT.resolveSibling("shared").resolve(path);
        assumeTrue(Files.exists(file), "The real data is not beside this checkout");
        return file.toString().replace(' ', '~');
    }

    static List<String[]> realRows(String path) throws IOException {
        return Files.readAllLines(Path.of(real(path).replace('~', ' '))).stream()
                .skip(1)
                .map(line -> line.strip().split(",", -1))
                .toList();
    }

    /** Runs another program and gives its output. The test is skipped if that is not installed. */
    String tool(String line) {
        try {
            Process process =
                    new ProcessBuilder(words(line)).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        } catch (IOException | InterruptedException e) {
            assumeTrue(false, words(line)[0] + " is not installed");
            throw new IllegalStateException(e);
        }
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    void zip(String name, Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        write(name, bytes.toByteArray());
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    /** A made-up SRTM tile. */
    static byte[] tile(int side, IntBinaryOperator metresAt) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
        for (int i = 0; i < side * side; i++) {
            bytes.putShort((short) metresAt.applyAsInt(i % side, i / side));
        }
        return bytes.array();
    }

    /**
     * A made-up ASCII grid, with its coordinate system unless that is empty. Its values are given by map coordinates.
     */
    void grid(String stem, String crs, double west, double south, double step, int side, DoubleBinaryOperator valueAt)
            throws IOException {
        StringBuilder text = new StringBuilder("ncols " + side + "\nnrows " + side + "\nxllcorner "
                + Decimals.trimmed(west, 12) + "\nyllcorner " + Decimals.trimmed(south, 12) + "\ncellsize "
                + Decimals.trimmed(step, 15) + "\nNODATA_value -9999\n");
        for (int row = 0; row < side; row++) {
            for (int col = 0; col < side; col++) {
                text.append(Decimals.fixed(
                                valueAt.applyAsDouble(west + (col + 0.5) * step, south + (side - row - 0.5) * step), 3))
                        .append(col == side - 1 ? '\n' : ' ');
            }
        }
        write(stem + ".asc", text.toString());
        if (!crs.isEmpty()) {
            write(stem + ".prj", crs);
        }
    }

    static List<JsonNode> features(JsonNode collection, String kind) {
        return collection
                .get("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
                .toList();
    }

    static double property(JsonNode collection, String kind, String name) {
        return features(collection, kind)
                .getFirst()
                .get("properties")
                .required(name)
                .asDouble();
    }

    /** Checks on the way that it is valid, wound as RFC 7946 asks, and within 180 degrees. */
    static MultiPolygon shape(JsonNode feature) {
        GeometryFactory factory = new GeometryFactory();
        MultiPolygon shape = factory.createMultiPolygon(feature.at("/geometry/coordinates")
                .valueStream()
                .map(polygon -> {
                    LinearRing[] rings = polygon.valueStream()
                            .map(ring -> factory.createLinearRing(ring.valueStream()
                                    .map(point -> new Coordinate(
                                            point.get(0).asDouble(),
                                            point.get(1).asDouble()))
                                    .toArray(Coordinate[]::new)))
                            .toArray(LinearRing[]::new);
                    for (int i = 0; i < rings.length; i++) {
                        assertThat(Orientation.isCCW(rings[i].getCoordinates())).isEqualTo(i == 0);
                    }
                    return factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
                })
                .toArray(Polygon[]::new));
        assertThat(shape.isValid()).as("valid %s", feature.get("properties")).isTrue();
        assertThat(shape.isEmpty() || new Envelope(-180, 180, -90, 90).contains(shape.getEnvelopeInternal()))
                .isTrue();
        return shape;
    }

    static boolean holds(JsonNode feature, double latDeg, double lonDeg) {
        return shape(feature).contains(new GeometryFactory().createPoint(new Coordinate(lonDeg, latDeg)));
    }
}
