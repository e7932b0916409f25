package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.files.Cache;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;

/**
 * An area to build in, with the list of the beacons that may reach it. It is immutable: each method gives a changed
 * copy.
 *
 * <pre>{@code
 * Area county = Area.box(38, -122.4, 38.5, -121.6, Path.of("NAV_BASE.csv")).withAntennaHeightM(10);
 * Result zones = terrain.zonesIn(county, List.of("faa-6820.10"), List.of(150.0));
 * }</pre>
 */
public final class Area {
    final AreaZonesJob.Request request;

    private Area(AreaZonesJob.Request request) {
        this.request = request;
    }

    private static Area of(Region region, Optional<Path> navaids) {
        return new Area(new AreaZonesJob.Request(
                region, navaids, AreaZonesJob.USUAL_TYPES, spec -> spec, OptionalDouble.empty()));
    }

    /**
     * Between two parallels and two meridians. With east less than west, it crosses 180 degrees.
     *
     * @param navaids the FAA's NAV_BASE.csv, or OurAirports' navaids.csv
     */
    public static Area box(double southDeg, double westDeg, double northDeg, double eastDeg, Path navaids) {
        return of(region(southDeg, westDeg, northDeg, eastDeg), Optional.of(navaids));
    }

    /** The same with no beacons, for rules about airports, radars and areas. */
    public static Area box(double southDeg, double westDeg, double northDeg, double eastDeg) {
        return of(region(southDeg, westDeg, northDeg, eastDeg), Optional.empty());
    }

    private static Region region(double southDeg, double westDeg, double northDeg, double eastDeg) {
        LatLon from = Site.position(southDeg, westDeg);
        LatLon to = Site.position(northDeg, eastDeg);
        return Call.typed(() -> Region.box(DoubleStream.of(from.latDeg(), from.lonDeg(), to.latDeg(), to.lonDeg())
                .mapToObj(edge -> Decimals.trimmed(edge, 12))
                .collect(Collectors.joining(","))));
    }

    private static Region region(Path outline) {
        return Call.typed(
                () -> RegionFile.read(outline, Workspace.of(Cache.usualFolder(), new Workers(1), Feedback.NONE)));
    }

    /** The polygons of a GeoJSON, KML, KMZ or GeoPackage file, or of a shapefile, which may be zipped. */
    public static Area read(Path outline, Path navaids) {
        return of(region(outline), Optional.of(navaids));
    }

    /** The same with no beacons, for rules about airports, radars and areas. */
    public static Area read(Path outline) {
        return of(region(outline), Optional.empty());
    }

    /** Keeps only beacons whose type contains one of these words, in any case. By default: VOR, TACAN and DME. */
    public Area withTypes(List<String> words) {
        List<String> types = words.stream()
                .map(word -> word.strip().toUpperCase(Locale.ROOT))
                .toList();
        Site.within("The number of types", types.size(), 1, 1000);
        return new Area(new AreaZonesJob.Request(
                request.region(), request.navaids(), types, request.adjust(), request.rangeM()));
    }

    /** Every antenna's height above its ground. Rules that follow a radio path need it, and no navaid list has it. */
    public Area withAntennaHeightM(double metres) {
        double heightM = Site.antennaHeightM(metres);
        return new Area(new AreaZonesJob.Request(
                request.region(),
                request.navaids(),
                request.types(),
                spec -> spec.withAntenna(heightM),
                request.rangeM()));
    }

    /**
     * How far to look around each beacon. By default, as far as the rules reach. Ground that a rule reaches past
     * this range
     * is reported as unknown.
     */
    public Area withRangeM(double metres) {
        return new Area(new AreaZonesJob.Request(
                request.region(), request.navaids(), request.types(), request.adjust(), Site.rangeM(metres)));
    }
}
