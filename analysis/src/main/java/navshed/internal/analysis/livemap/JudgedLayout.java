package navshed.internal.analysis.livemap;

import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgements;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.rules.Standing;

/**
 * A layout as {@code screen} or {@code assess} judged it.
 *
 * @param beacon that of {@code assess}; empty for a screening
 * @param judge judges another file in the same way
 */
public record JudgedLayout(
        JudgementText text, Optional<LatLon> beacon, Function<ObstacleFile, Judgements> judge, Landmarks landmarks) {
    public static JudgedLayout of(ScreenResult screened) {
        ScreenJob.Request asked = screened.screener().request();
        JobContext context = screened.context();
        return new JudgedLayout(
                screened.tables().text(),
                Optional.empty(),
                file -> ScreenJob.run(
                                new ScreenJob.Request(
                                        file,
                                        asked.rules(),
                                        asked.types(),
                                        asked.adjust(),
                                        asked.verticalErrorM(),
                                        asked.jurisdiction(),
                                        asked.acceptance()),
                                context)
                        .tables()
                        .judgements(),
                new Landmarks(context.facilities(), context.workspace()));
    }

    public static JudgedLayout of(FarmResult farm) {
        Scene scene = farm.scene();
        return new JudgedLayout(
                farm.text(),
                Optional.of(scene.beacon().position()),
                file -> AssessJob.on(
                                scene, ObstacleReader.read(file, scene.plane(), scene.workspace()), farm.settings())
                        .judgements(),
                new Landmarks(scene.facilityLists(), scene.workspace()));
    }

    /** The standing that its command writes. */
    Standing shown(Standing standing) {
        return beacon.isPresent() ? standing : standing.toADeveloper();
    }

    /** Empty if it stands at no one place. Of several with one id, the nearest to a place is meant. */
    Optional<LatLon> placeOf(LimitSource source, LatLon near) {
        return source.kind() == LimitSource.Kind.NAVAID && beacon.isPresent()
                ? beacon
                : landmarks.placeOf(source, near);
    }
}
