package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Setting;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;

/**
 * The files that list the navaids, airports, radars and areas around a site. Any may be left out. It is immutable:
 * each method gives a changed copy.
 *
 * <pre>{@code
 * Facilities lists = Facilities.none().withAirports(Path.of("nasr")).withRadars(Path.of("nexrad-stations.txt"));
 * ScreenResults screened = terrain.among(lists).screen(Path.of("turbines.csv"), List.of());
 * }</pre>
 */
public final class Facilities {
    final FacilityFiles files;
    final OptionalDouble antennaHeightM;
    final Jurisdiction jurisdiction;
    final Acceptance acceptance;

    private Facilities(
            FacilityFiles files, OptionalDouble antennaHeightM, Jurisdiction jurisdiction, Acceptance acceptance) {
        this.jurisdiction = jurisdiction;
        this.acceptance = acceptance;
        this.files = files;
        this.antennaHeightM = antennaHeightM;
    }

    /** With no list yet. */
    public static Facilities none() {
        return new Facilities(FacilityFiles.NONE, OptionalDouble.empty(), Jurisdiction.ANY, Acceptance.NONE);
    }

    /** The FAA's NAV_BASE.csv or OurAirports' navaids.csv, for {@link Navshed#screen} and {@link Navshed#limits}. */
    public Facilities withNavaids(Path file) {
        return with(Setting.NAVAIDS, List.of(file));
    }

    /** Every navaid's antenna above its ground. Only rules that follow a radio path need it. */
    public Facilities withAntennaHeightM(double metres) {
        return new Facilities(files, OptionalDouble.of(Site.antennaHeightM(metres)), jurisdiction, acceptance);
    }

    /** Folders or zip files of the FAA's airport tables, or of OurAirports'. */
    public Facilities withAirports(Path... folders) {
        return with(Setting.AIRPORTS, List.of(folders));
    }

    /** NOAA's nexrad-stations.txt, or tables of your own. */
    public Facilities withRadars(Path... lists) {
        return with(Setting.RADARS, List.of(lists));
    }

    /** Polygons with a floor, as GeoJSON or KML. */
    public Facilities withAreas(Path... outlines) {
        return with(Setting.AREAS, List.of(outlines));
    }

    /** Whose rules apply where a call names none: "us" or "icao". By default, all that suit the lists. */
    public Facilities withJurisdiction(String name) {
        return new Facilities(files, antennaHeightM, Call.typed(() -> Jurisdiction.parse(name)), acceptance);
    }

    /**
     * The limits that are still listed, but count in no verdict or tallest height, in place of any given before.
     *
     * @param limits as after {@code --accept}: "notice", "nexrad", "area:alert", "area@A-682" or "@SUU"
     */
    public Facilities withAccepted(String... limits) {
        return new Facilities(
                files,
                antennaHeightM,
                jurisdiction,
                Call.typed(() ->
                        Acceptance.of(Stream.of(limits).map(Accepted::parse).toList())));
    }

    /** The FAA's MVA and MIA charts in AIXM: files, folders or zip files. */
    public Facilities withVectoringCharts(Path... charts) {
        return with(Setting.MVA, List.of(charts));
    }

    /** The folder or zip file of NASR's AWY_SEG_ALT.csv and FIX_BASE.csv. */
    public Facilities withAirways(Path folder) {
        return with(Setting.AIRWAYS, List.of(folder));
    }

    /** The FAA's FAACIFP18, or the zip file that holds it. */
    public Facilities withCifp(Path file) {
        return with(Setting.CIFP, List.of(file));
    }

    /** The folder or zip file of NASR's holding patterns. */
    public Facilities withHolds(Path folder) {
        return with(Setting.HOLDS, List.of(folder));
    }

    /** A table of the minimum descent altitudes of the CIFP's approaches. */
    public Facilities withMinima(Path file) {
        return with(Setting.MINIMA, List.of(file));
    }

    private Facilities with(Setting list, List<Path> paths) {
        return new Facilities(files.with(list, paths), antennaHeightM, jurisdiction, acceptance);
    }
}
