package navshed.internal.analysis;

import navshed.internal.analysis.study.StudyFile;
import navshed.internal.analysis.study.StudyJob;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;

/** Made-up study files around the beacon of {@link JobTest}. Their farm is t.csv. */
public abstract class StudyFixture extends JobTest {
    /** Each table is on one line, so that a test can replace a part, or add keys and tables after it. */
    public static final String STUDY = """
            format = 1
            range = "5km"
            beacon = { site = "40,-105", antenna_height = "14m", declination = "10E" }
            terrain = { flat = "10m" }
            farm = { file = "t.csv" }
            rules = { apply = ["faa-6820.10"] }
            """;

    /** The same on the terrain that {@link #terrain} writes. */
    public static final String ON_TERRAIN = STUDY.replace("flat = \"10m\"", "dem = \"ground.asc\"");

    /** A level arc from 80 to 100 degrees true. */
    public static String arc(String dme, String altitude) {
        return """
                [[procedure]]
                name = "arc"
                points = [{ radial = 70, dme = "%1$s", altitude = "%2$s" },
                          { radial = 90, arc = "clockwise", altitude = "%2$s" }]
                """.formatted(dme, altitude);
    }

    public static String orbit(String dme, String altitude) {
        return "[[orbit]]\ndme = \"" + dme + "\"\naltitude = \"" + altitude + "\"\n";
    }

    protected StudySpec read(String text) {
        return (StudySpec) StudyFile.read(write("s.toml", text), false);
    }

    protected StudyResult run(String text) {
        return run(read(text));
    }

    protected StudyResult run(StudySpec study) {
        return StudyJob.run(study, folder.resolve("cache"), new Workers(2), Feedback.NONE);
    }
}
