package navshed.internal.io.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts of the made-up example, which must never read as whole. */
class CutCifpTest {
    @TempDir
    Path folder;

    private List<CodedProcedure> read(String text) throws IOException {
        CifpFile file = new CifpFile(Files.writeString(folder.resolve("FAACIFP18"), text));
        return file.uses(new Stations(List::of, file.navaids("JKB").getFirst(), Optional.empty()))
                .procedures();
    }

    private static List<String> faults(CodedProcedure procedure) {
        return procedure.routes().stream()
                .flatMap(route -> route.legs().stream())
                .map(CodedLeg::fault)
                .filter(fault -> !fault.isEmpty())
                .toList();
    }

    @Test
    void anApproachWithOnlyItsTransitionsLacksItsFinal() throws IOException {
        String text = Files.readString(CifpFileTest.EXAMPLE).replaceAll("(?m)^.{12}FVOR-A [^A].*\n", "");
        assertThat(faults(read(text).getFirst())).containsExactly("the file lacks the final approach");
    }

    @ParameterizedTest
    @CsvSource({"0900, 1", "0000, 0", "'    ', 0"})
    void anAirwayWhoseFirstFixHasAnInboundCourseLacksItsStart(String course, int count) throws IOException {
        String text = Files.readString(CifpFileTest.EXAMPLE)
                + CifpFileTest.record("1=SUSAER,14=V9,26=0030JKB  K7D 0VE,79=" + course);
        assertThat(faults(read(text).getLast()))
                .isEqualTo(Collections.nCopies(count, "the file lacks the start of the route"));
    }

    @Test
    void aLineThatLostOneCharacterIsRefused() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(CifpFileTest.EXAMPLE));
        lines.set(9, lines.get(9).substring(0, 27) + lines.get(9).substring(28));
        assertThatThrownBy(() -> read(String.join("\n", lines)))
                .hasMessageContaining("Line 10: it is cut short, at 131 of 132");
    }
}
