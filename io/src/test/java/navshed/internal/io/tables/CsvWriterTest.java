package navshed.internal.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Written tables are read back with Commons CSV. */
class CsvWriterTest {
    private static String written(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(bytes, "id", "margin_m");
        csv.text(text).plain("-1.5").endRow();
        csv.finish();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static List<String> readBack(String text) throws IOException {
        return CSVParser.parse(written(text), CSVFormat.RFC4180)
                .getRecords()
                .getLast()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "T1", "a,b", "say \"hi\"", "two\nlines", "a\tb", "\u98a8\u8eca", "a=b"})
    void textComesBackAsItWas(String text) throws IOException {
        assertThat(readBack(text)).containsExactly(text, "-1.5");
    }

    @ParameterizedTest
    @ValueSource(chars = {0, 7, 8, '\r', 0x1b, 0x7f, 0x9b})
    void nothingCanSteerATerminal(char control) throws IOException {
        assertThat(readBack("a" + control + "[2J" + control)).containsExactly("a?[2J?", "-1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1,B1)", " =1", "\t=1"})
    void aFormulaStaysText(String text) throws IOException {
        assertThat(readBack(text)).containsExactly("'" + text, "-1.5");
    }

    /** Spreadsheets in some locales split at a semicolon or a tab. */
    @ParameterizedTest
    @CsvSource({"a;=1, '\"a;=1\"'", "a\tb, '\"a\tb\"'", "'#7', #7", "'', ''", "' a ', ' a '"})
    void quotesOnlyWhatCouldBeSplit(String text, String cell) throws IOException {
        assertThat(written(text)).isEqualTo("id,margin_m\n" + cell + ",-1.5\n");
    }

    @Test
    void aFailedWriteIsAnIoException() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        CsvWriter csv = new CsvWriter(closed, "id");
        closed.close();
        assertThatThrownBy(() -> csv.text("a".repeat(100_000)).endRow()).isInstanceOf(IOException.class);
    }
}
