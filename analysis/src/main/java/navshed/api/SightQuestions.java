package navshed.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.echo.BearingErrorJob;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.echo.BearingSignal;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.service.SitesJob;
import navshed.internal.analysis.service.UnusableJob;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.analysis.sight.HorizonJob;
import navshed.internal.analysis.sight.PathJob;
import navshed.internal.analysis.sight.ViewshedJob;
import navshed.internal.geo.LatLon;
import navshed.internal.io.obstacles.ObstacleFile;

/** Puts the questions of {@link Navshed} about what an antenna sees, and how its signal fares to their jobs. */
record SightQuestions(Session session) {

    Result viewshed(Site site, double targetHeightM) {
        Site.within("The target's height", targetHeightM, 0, 1e6);
        return session.ask((context, asked) -> {
            ViewshedJob.Result result = ViewshedJob.run(site.request(), ViewshedJob.Request.of(targetHeightM), context);
            return new Result(result.inputs(), result.features(), asked.log().warnings());
        });
    }

    CoverageResult coverage(Site site, List<Double> altitudesM, Optional<ObstacleFile> obstacles) {
        CoverageJob.Request request = new CoverageJob.Request(Site.altitudesM(altitudesM, 0), obstacles);
        return session.ask(
                (context, asked) -> new CoverageResult(asked, CoverageJob.run(site.request(), request, context)));
    }

    UnusableSectors unusable(Site site, int mostSectors, Optional<ObstacleFile> obstacles) {
        Site.within("The number of sectors", mostSectors, 1, UnusableJob.MOST_SECTORS);
        return session.ask((context, asked) -> {
            UnusableJob.Request request = new UnusableJob.Request(site.serviceVolume(asked.log()), mostSectors);
            return new UnusableSectors(asked, UnusableJob.run(site.request(), obstacles, request, context));
        });
    }

    SitesComparison compare(SitesJob.Request request) {
        return session.ask((context, asked) -> new SitesComparison(asked, SitesJob.run(request, context)));
    }

    HorizonResult horizon(Site site, double azimuthStepDeg, Optional<ObstacleFile> obstacles) {
        HorizonJob.Request request =
                new HorizonJob.Request(Site.within("The azimuth step", azimuthStepDeg, 0.001, 360), obstacles);
        return session.ask(
                (context, asked) -> new HorizonResult(asked, HorizonJob.run(site.request(), request, context)));
    }

    LineOfSight lineOfSight(Site site, double latDeg, double lonDeg, double targetHeightM) {
        LatLon target = Site.position(latDeg, lonDeg);
        return session.ask((context, asked) -> {
            BeaconSpec beacon = site.request().beacon();
            PathJob.Request request = new PathJob.Request(
                    beacon,
                    Site.within("The target's height", targetHeightM, 0, 1e6),
                    PathJob.isUsuallyVertical(beacon.signals().frequencyMhz()),
                    OptionalDouble.empty());
            return new LineOfSight(asked, PathJob.run(request, target, context));
        });
    }

    Raster view(Site site, OptionalDouble targetHeightM) {
        return session.ask((context, asked) -> {
            ViewshedJob.Result result =
                    ViewshedJob.run(site.request(), ViewshedJob.Request.ofRaster(targetHeightM), context);
            return new Raster(asked, result.scene(), result.cells(), result::writeTo);
        });
    }

    BearingResult bearingError(Site site, BearingQuestion question) {
        BearingRequest request = question.request;
        if (request.flights().orbitM().isEmpty()
                && request.flights().radialsDeg().isEmpty()) {
            throw new NavshedException.BadInput("The question has no flight. Add withOrbitM or withRadialsDeg.", null);
        }
        return session.ask((context, asked) -> {
            SiteRequest signal = new SiteRequest(
                    BearingSignal.of(request.type(), site.request().beacon(), Optional.empty()),
                    site.request().rangeM());
            BearingErrorResult result = BearingErrorJob.run(
                    signal,
                    question.obstacles.file,
                    question.existing.map(standing -> standing.file),
                    request,
                    context);
            return new BearingResult(result, asked.log().warnings());
        });
    }
}
