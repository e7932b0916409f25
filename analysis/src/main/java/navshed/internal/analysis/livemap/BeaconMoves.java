package navshed.internal.analysis.livemap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.base.Setting;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.rules.Jurisdiction;

/** Moves for a layout that is judged around one beacon, which need not be in any list. */
public final class BeaconMoves {
    private BeaconMoves() {}

    /**
     * Screens the layout again by the same rules, against a list of that beacon alone, and finds its moves.
     *
     * @param scratch a file that may be written, and that the caller deletes
     */
    public static Moves run(
            MovesJob.Request request, FarmResult farm, ObstacleFile layout, JobContext context, Path scratch)
            throws IOException {
        BeaconSpec beacon = farm.scene().spec();
        Files.writeString(scratch, "ident,type,latitude_deg,longitude_deg\nbeacon,VOR," + beacon.position() + "\n");
        ScreenJob.Request screening = new ScreenJob.Request(
                layout,
                farm.rules(),
                List.of("VOR"),
                listed -> beacon,
                farm.settings().verticalErrorM(),
                Jurisdiction.ANY,
                farm.settings().acceptance());
        FacilityFiles files = context.facilities().files().with(Setting.NAVAIDS, List.of(scratch));
        return MovesJob.run(request, ScreenJob.run(screening, context.among(new FacilityLists(files))));
    }
}
