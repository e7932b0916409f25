package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.Optional;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.io.navaids.Navaid;
import org.tomlj.Toml;

/** Reads a [bearing_error] table by itself, for tests in other packages. */
public final class BearingStudies {
    private BearingStudies() {}

    public static Optional<BearingErrorStudy> read(String keys, BeaconSpec beacon, Optional<Navaid> listed) {
        Faults faults = new Faults(Path.of("s.toml"));
        Section root = new Section(Toml.parse(keys.isEmpty() ? "" : "[bearing_error]\n" + keys), "", 0, faults);
        Optional<BearingErrorStudy> study = BearingErrorStudy.read(root.section("bearing_error"), beacon, listed);
        root.rejectUnknownKeys();
        faults.throwIfAny();
        return study;
    }

    public static BearingErrorResult run(String keys, StudyResult result, Optional<Navaid> listed) {
        return read(keys, result.study().beacon(), listed)
                .orElseThrow()
                .run(result.farm(), result.existing(), result.effects().flights());
    }
}
