package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.SignalView;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.FacilityAssessor;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.GroundReader;

/**
 * The judgement of a farm round one beacon, for other places. Past the scene's range the ground is unknown.
 *
 * @param scene one that gives no warnings
 * @param rules those of the settings, or some of them
 */
record FarmJudge(Scene scene, FarmResult.Settings settings, List<Rule> rules) implements PlaceJudge {
    @Override
    public List<Judgement> stand(List<Obstacle> obstacles) {
        GroundReader ground = new GroundReader(scene.placedTerrain());
        boolean mayHoldWater = scene.placedTerrain().sea().isPresent();
        List<Judgement> standing = new ArrayList<>();
        for (Obstacle one : obstacles) {
            Obstacle placed = one.moved(scene.plane()::fromLonLat);
            Xy place = placed.place().orElseThrow();
            double groundM = place.length() < scene.plane().rangeM() ? ground.elevationM(place) : Double.NaN;
            standing.add(new Judgement(
                    placed, one.place().map(LatLon::of), groundM, mayHoldWater && groundM < 0, List.of()));
        }
        return standing;
    }

    @Override
    public List<Judgement> judge(List<Judgement> obstacles) {
        List<List<Limit>> ofFacilities = new FacilityAssessor(
                        scene.surroundings(),
                        settings.verticalErrorM(),
                        scene.workspace().workers())
                .limits(Rules.aboutFacilities(rules), obstacles);
        List<Assessment> byBeacon = Rules.aboutBeacon(rules).isEmpty()
                ? List.of()
                : SignalView.strictest(SignalView.ofEach(
                        AssessJob.source(scene),
                        scene,
                        obstacles.stream().map(Judgement::obstacle).toList(),
                        settings));
        return IntStream.range(0, obstacles.size())
                .mapToObj(i -> obstacles
                        .get(i)
                        .and(
                                byBeacon.isEmpty()
                                        ? List.of()
                                        : byBeacon.get(i).judgement().limits())
                        .and(ofFacilities.get(i))
                        .accepting(settings.acceptance()))
                .toList();
    }

    @Override
    public List<FarmJudge> parts() {
        List<FarmJudge> parts = new ArrayList<>();
        PlaceJudge.quickestFirst(Rules.aboutFacilities(rules), settings.acceptance())
                .forEach(rule -> parts.add(new FarmJudge(scene, settings, List.of(rule))));
        parts.add(new FarmJudge(scene, settings, List.copyOf(Rules.aboutBeacon(rules))));
        return parts;
    }
}
