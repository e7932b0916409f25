package navshed.api;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.published.PublishedJob;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.analysis.zones.AreaResult;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.io.files.ScratchTiles;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Puts the questions of {@link Navshed} about rules, lists and what may be built to their jobs. */
record RuleQuestions(Session session) {

    ScreenResults screen(Obstacles obstacles, List<String> rules) {
        OptionalDouble antennaM = session.facilities().antennaHeightM;
        return session.ask((context, asked) -> {
            ScreenJob.Request request = new ScreenJob.Request(
                    obstacles.file,
                    parsed(rules),
                    AreaZonesJob.USUAL_TYPES,
                    spec -> antennaM.isPresent() ? spec.withAntenna(antennaM.getAsDouble()) : spec,
                    0,
                    session.facilities().jurisdiction,
                    session.facilities().acceptance);
            return new ScreenResults(asked, ScreenJob.run(request, context));
        });
    }

    LimitResults limits(Lease lease, List<String> rules) {
        OptionalDouble antennaM = session.facilities().antennaHeightM;

        return session.ask((context, asked) -> {
            RuleChoice choice = new RuleChoice(
                    parsed(rules),
                    AreaZonesJob.USUAL_TYPES,
                    spec -> antennaM.isPresent() ? spec.withAntenna(antennaM.getAsDouble()) : spec,
                    session.facilities().jurisdiction,
                    session.facilities().acceptance);
            return new LimitResults(
                    LimitsJob.run(lease.asked.request(choice, context.workspace()), context),
                    asked.log().warnings(),
                    asked.call());
        });
    }

    Result zones(Site site, List<String> rules, List<Double> obstacleHeightsM) {
        return session.ask((context, asked) -> {
            ZoneResult result = ZonesJob.run(site.request(), zoneRequest(rules, obstacleHeightsM), context);
            return new Result(result.inputs(), result.features(), asked.log().warnings());
        });
    }

    Result zonesIn(Area area, List<String> rules, List<Double> obstacleHeightsM) {
        return session.ask((context, asked) -> {
            try (ScratchTiles scratch = new ScratchTiles()) {
                AreaResult result =
                        AreaZonesJob.run(area.request, zoneRequest(rules, obstacleHeightsM), context, scratch);
                return new Result(
                        result.inputs(), result.features(), asked.log().warnings());
            }
        });
    }

    Result assess(Site site, List<String> rules, Obstacles obstacles) {
        Site.within("The number of rules", rules.size(), 1, 1000);
        return session.ask((context, asked) -> {
            FarmResult farm = AssessJob.run(
                    site.request(),
                    obstacles.file,
                    FarmResult.Settings.of(parsed(rules)).accepting(session.facilities().acceptance),
                    context);
            return new Result(farm.inputs(), farm.features(), asked.log().warnings(), farm.text());
        });
    }

    Raster headroom(Site site, List<String> rules, double tallestM) {
        return session.ask((context, asked) -> {
            ZoneResult result = ZonesJob.run(
                    site.request(), zoneRequest(rules, List.of(tallestM)).andHeadroom(), context);
            return new Raster(asked, result.scene(), result.headroom(), result::writeTo);
        });
    }

    Result procedures(String ident) {
        return session.ask((context, asked) -> {
            PublishedJob.Result result = PublishedJob.run(
                    PublishedJob.Request.of(session.lists().files(), ident),
                    context.workspace().workers(),
                    asked.log());
            return new Result(result.inputs(), result.features(), asked.log().warnings());
        });
    }

    private static ZoneRequest zoneRequest(List<String> rules, List<Double> heightsM) {
        Site.within("The number of rules and heights", Math.min(rules.size(), heightsM.size()), 1, 1000);
        heightsM.forEach(heightM -> Site.within("An obstacle's height", heightM, 1e-3, 1e6));
        return ZoneRequest.of(parsed(rules), heightsM);
    }

    private static List<Rule> parsed(List<String> rules) {
        return rules.stream().map(Rules::parse).toList();
    }
}
