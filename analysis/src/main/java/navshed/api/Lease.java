package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.study.SiteStudy;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;

/**
 * Land to build on, and what is to stand there. It is immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * Lease lease = Lease.read(Path.of("lease.geojson")).withTipHeightsM(List.of(180.0, 200.0));
 * LimitResults limits = terrain.among(lists).limits(lease, List.of());
 * }</pre>
 */
public final class Lease {
    final SiteStudy.Lease asked;

    private Lease(SiteStudy.Lease asked) {
        this.asked = asked;
    }

    private static Lease of(Function<Workspace, Region> area) {
        return new Lease(new SiteStudy.Lease(area, List.of(), LimitsJob.USUAL_INTERVAL_M, 0));
    }

    /** The polygons of a GeoJSON, KML, KMZ or GeoPackage file, or of a shapefile. Each call reads the file. */
    public static Lease read(Path outline) {
        return of(workspace -> RegionFile.readLease(outline, workspace));
    }

    /** Between two parallels and two meridians. With east less than west, it crosses 180 degrees. */
    public static Lease box(double southDeg, double westDeg, double northDeg, double eastDeg) {
        Region box = Area.box(southDeg, westDeg, northDeg, eastDeg).request.region();
        return of(unused -> box);
    }

    /** The heights above the ground for which buildable land is found. By default, none. */
    public Lease withTipHeightsM(List<Double> heightsM) {
        heightsM.forEach(heightM -> Site.within("A tip's height", heightM, 1e-3, 3000));
        return new Lease(
                new SiteStudy.Lease(asked.area(), List.copyOf(heightsM), asked.intervalM(), asked.rotorDiameterM()));
    }

    /** A rotor that must stay inside the lease and out of airspace. By default, none. */
    public Lease withRotorDiameterM(double metres) {
        return new Lease(new SiteStudy.Lease(
                asked.area(),
                asked.heightsM(),
                asked.intervalM(),
                Site.within("The rotor's diameter", metres, 0, 1000)));
    }

    /** The step between contours of allowed height. By default, 25 m. */
    public Lease withContourIntervalM(double metres) {
        return new Lease(new SiteStudy.Lease(
                asked.area(),
                asked.heightsM(),
                Site.within("The contour interval", metres, 1, 1e6),
                asked.rotorDiameterM()));
    }
}
