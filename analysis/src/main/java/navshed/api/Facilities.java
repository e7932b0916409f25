package navshed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.lists.FacilityFiles;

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

    private Facilities(FacilityFiles files, OptionalDouble antennaHeightM) {
        this.files = files;
        this.antennaHeightM = antennaHeightM;
    }

    /** With no list yet. */
    public static Facilities none() {
        return new Facilities(FacilityFiles.NONE, OptionalDouble.empty());
    }

    /** The FAA's NAV_BASE.csv or OurAirports' navaids.csv, which only {@link Navshed#screen} uses. */
    public Facilities withNavaids(Path file) {
        return with(new FacilityFiles(Optional.of(file), files.airports(), files.radars(), files.areas()));
    }

    /** Every navaid's antenna above its ground. Only rules that follow a radio path need it. */
    public Facilities withAntennaHeightM(double metres) {
        return new Facilities(files, OptionalDouble.of(Site.antennaHeightM(metres)));
    }

    /** Folders or zip files of the FAA's airport tables, or of OurAirports'. */
    public Facilities withAirports(Path... folders) {
        return with(new FacilityFiles(files.navaids(), List.of(folders), files.radars(), files.areas()));
    }

    /** NOAA's nexrad-stations.txt, or tables of your own. */
    public Facilities withRadars(Path... lists) {
        return with(new FacilityFiles(files.navaids(), files.airports(), List.of(lists), files.areas()));
    }

    /** Polygons with a floor, as GeoJSON or KML. */
    public Facilities withAreas(Path... outlines) {
        return with(new FacilityFiles(files.navaids(), files.airports(), files.radars(), List.of(outlines)));
    }

    private Facilities with(FacilityFiles others) {
        return new Facilities(others, antennaHeightM);
    }
}
