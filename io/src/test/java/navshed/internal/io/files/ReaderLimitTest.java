package navshed.internal.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.io.airports.AirportFiles;
import navshed.internal.io.facilities.AreaFile;
import navshed.internal.io.facilities.RadarFile;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.io.procedures.HoldTables;
import navshed.internal.io.tables.MadeUpWorkbook;
import navshed.internal.io.tables.ProfileFile;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.io.tables.Workbooks;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files at and past each limit. */
class ReaderLimitTest extends FolderTestBase {
    private static void read(Path file) {
        switch (Source.of(file).fileName()) {
            case "radars.csv" -> RadarFile.read(file, warning -> {});
            case "areas.kml", "areas.json" -> AreaFile.read(file, warning -> {});
            case "county.json" ->
                RegionFile.read(file, Workspace.of(file.resolveSibling("cache"), new Workers(1), Feedback.NONE));
            case "NAV_BASE.csv" -> new NavaidFile(file);
            case "HPF_BASE.csv" -> new HoldTables(file);
            case "APT_BASE.csv" -> AirportFiles.read(file, warning -> {});
            case "FAACIFP18" -> new CifpFile(file);
            case "list.xlsx" -> Workbooks.read(Source.of(file));
            default -> ProfileFile.read(file);
        }
    }

    /** A sparse file, which takes no room on the disk. */
    private Path ofSize(String name, long bytes) throws IOException {
        Path file = write(name, "id,lat,lon\n" + "R,1,1\n".repeat(1000));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(bytes);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "radars.csv, 256", "areas.kml, 256", "areas.json, 256", "county.json, 256", "NAV_BASE.csv, 256",
        "HPF_BASE.csv, 256", "APT_BASE.csv, 256", "profile.csv, 256", "FAACIFP18, 400", "list.xlsx, 512"
    })
    void everyReaderRefusesTooLargeAFile(String name, long megabytes) throws IOException {
        Path file = ofSize(name, (megabytes << 20) + 1);
        assertRefused(() -> read(file), name, "larger than " + megabytes + " MB");
    }

    @ParameterizedTest
    @CsvSource({"radars.csv, 5", "radars.csv, 200", "NAV_BASE.csv, 200", "FAACIFP18, 200"})
    void anEndlessRowIsRefused(String name, long megabytes) throws IOException {
        Path file = ofSize(name, megabytes << 20);
        assertRefused(() -> read(file), name, "row has over 4,000,000 characters");
    }

    /** The size at the end of a gzip file is only that of its last member. */
    @Test
    void gzipIsNotTakenAtItsWord() throws IOException {
        Path file = folder.resolve("t.gz");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int size : new int[] {3 << 20, 5}) {
                GZIPOutputStream member = new GZIPOutputStream(out);
                member.write(new byte[size]);
                member.finish();
            }
        }
        assertThat(Texts.bytes(Source.of(file), 4 << 20, false)).hasSize((3 << 20) + 5);
        assertRefused(() -> Texts.bytes(Source.of(file), 2 << 20, false), "t.gz", "larger than 2 MB");
    }

    private Table table(String rows) {
        return Table.withHeader(
                        source("t.csv"), "id,name\n" + rows, row -> row.text(1).equals("name"))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"''", "\""})
    void aCellHasALimit(String quote) {
        String longest = "x".repeat(1_000_000);
        assertThat(table("A," + quote + longest + quote).rows().getFirst().text(1))
                .isEqualTo(longest);
        assertRefused(() -> table("A," + quote + longest + "x" + quote), "t.csv", "Line 2: a cell has over 1,000,000");
    }

    @Test
    void columnsAndRowsHaveLimits() {
        assertThat(table("A" + ",".repeat(16_383)).rows().getFirst().cells()).hasSize(16_384);
        assertRefused(() -> table("A" + ",".repeat(16_384)), "Line 2: a row has over 16,384 cells");
        assertRefused(() -> table("A\n".repeat(2_000_000)), "t.csv", "over 2,000,000 rows");
        List<Row> rows = Collections.nCopies(2_000_001, new Row(1, List.of()));
        assertRefused(() -> Table.of(source("t.gpkg"), rows, true, row -> true), "t.gpkg", "over 2,000,000 rows");
    }

    @Test
    void aWorkbooksCellHasTheSameLimit() throws IOException {
        Path book = MadeUpWorkbook.write(folder.resolve("list.xlsx"), MadeUpWorkbook.rows("x".repeat(1_000_001)));
        assertRefused(() -> read(book), "list.xlsx", "a cell has over 1,000,000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
areas.kml  | <kml><name> | x   | 20000001 | </name></kml> | over 20,000,000 characters
areas.json | {"a":"      | x   | 20000001 | "}            | over 20,000,000 characters
areas.kml  | <kml>       | <a> | 100      | </kml>        | nested over 100 deep
areas.json | {"a":       | [   | 100      | }             | nested over 100 deep
""")
    void valuesAndNestingHaveLimits(String name, String start, String part, int count, String end, String words)
            throws IOException {
        Path file = write(name, start + part.repeat(count) + end);
        assertRefused(() -> read(file), name, words);
    }

    @Test
    void aFileThatExhaustsTheHeapIsNamed() {
        assertRefused(
                () -> ReaderLimit.inMemory(source("t.csv"), () -> {
                    throw new OutOfMemoryError();
                }),
                "t.csv",
                "MB of memory",
                "-Xmx");
    }
}
