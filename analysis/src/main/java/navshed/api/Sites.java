package navshed.api;

import java.util.OptionalDouble;
import java.util.Optional;
import navshed.internal.io.terrain.Workspace;
import java.util.function.UnaryOperator;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.base.Message;
import navshed.internal.analysis.scene.BeaconSpec;
import java.util.stream.IntStream;
import navshed.internal.analysis.service.SitesJob;
import java.util.List;
import navshed.internal.analysis.scene.SiteRequest;
import java.nio.file.Path;
import navshed.internal.volume.ServiceVolume;
import navshed.internal.analysis.service.CandidateSite;
/**
 * Candidate sites for {@link Navshed#compare}. It is immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * Sites listed = Sites.read(Path.of("sites.csv")).withAntennaHeightM(10).withServiceVolume("T");
 * }</pre>
 */
public final class Sites {

    /** Gives the sites, with an antenna and a range for those that have none. */
    private interface Reading {
        List<CandidateSite> read(UnaryOperator<BeaconSpec> usual, OptionalDouble rangeM, Workspace workspace);
    }

    private final Reading reading;
    private final OptionalDouble antennaHeightM;
    private final OptionalDouble rangeM;
    private final Optional<ServiceVolume> volume;

    private Sites(Reading reading, OptionalDouble antennaHeightM, OptionalDouble rangeM, Optional<ServiceVolume> volume) {
        this.reading = reading;
        this.antennaHeightM = antennaHeightM;
        this.rangeM = rangeM;
        this.volume = volume;
    }

    private static Sites from(Reading reading) {
        return new Sites(reading, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }

    /** From 1 to 100. One with no {@link Site#withName name} is called by its place in the list, as in "site 2". */
    public static Sites of(List<Site> sites) {
        Site.within("The number of sites", sites.size(), 1, SitesJob.MOST_SITES);
        List<SiteRequest> given = sites.stream().map(Site::request).toList();
        return from((usual, rangeM, unused) -> IntStream.range(0, given.size())
                .mapToObj(i -> {
                    SiteRequest site = given.get(i);
                    BeaconSpec beacon = site.beacon();
                    return new CandidateSite(
                            beacon.name().isEmpty() ? "site " + (i + 1) : beacon.name(),
                            i + 1L,
                            Optional.of(new SiteRequest(
                                    beacon.antennaHeightM().isPresent() ? beacon : usual.apply(beacon),
                                    site.rangeM().isPresent() ? site.rangeM() : rangeM)),
                            Message.NONE);
                })
                .toList());
    }

    /** Any file that {@code --sites} takes. Each call reads it. */
    public static Sites read(Path file) {
        return read(Obstacles.read(file));
    }

    /** The same for a file that needs {@link Obstacles#withCrs} or {@link Obstacles#withColumns}. "height" is the antenna's. */
    public static Sites read(Obstacles places) {
        return from((usual, rangeM, workspace) -> CandidateSite.read(places.file, usual, rangeM, workspace));
    }

    /** Above the ground, for the sites that have none of their own. */
    public Sites withAntennaHeightM(double metres) {
        return new Sites(reading, OptionalDouble.of(Site.antennaHeightM(metres)), rangeM, volume);
    }

    /** For the sites that have none of their own. By default, the service volume's, or else 25 nmi. */
    public Sites withRangeM(double metres) {
        return new Sites(reading, antennaHeightM, Site.rangeM(metres), volume);
    }

    /** "T", "L", "H", "VL" or "VH": the share of it that each site covers is compared too. */
    public Sites withServiceVolume(String name) {
        return new Sites(reading, antennaHeightM, rangeM, Optional.of(Call.typed(() -> ServiceVolume.parse(name))));
    }

    SitesJob.Request request(List<Double> altitudesM, Optional<ObstacleFile> obstacles) {
        UnaryOperator<BeaconSpec> usual = spec -> antennaHeightM.isPresent() ? spec.withAntenna(antennaHeightM.getAsDouble()) : spec;
        return new SitesJob.Request(workspace -> reading.read(usual, rangeM, workspace), altitudesM, volume, obstacles);
    }
}
