package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.published.Publications;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.published.PublishedTracks;
import navshed.internal.analysis.published.Selection;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.base.BadInputException;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.io.procedures.HoldTables;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/**
 * The table of a study file that names published procedures. Its files are opened at once, since they set the range.
 */
final class PublishedSection {
    private final Section section;
    private final Section beacon;
    private final Optional<Publications> files;
    private Optional<Navaid> navaid = Optional.empty();

    /**
     * Opens the files.
     *
     * @param existingPath finds a file, and notes it as an input
     */
    PublishedSection(Section section, Section beacon, Function<String, Path> existingPath) {
        this.section = section;
        this.beacon = beacon;
        Optional<CifpFile> cifp = section.get("cifp", text -> new CifpFile(existingPath.apply(text)));
        Optional<HoldTables> holds = section.get("holds", text -> new HoldTables(existingPath.apply(text)));
        if (section.isPresent() && !section.has("cifp") && !section.has("holds")) {
            section.fault("it names no file. Add cifp = \"FAACIFP18\", or holds = \"FOLDER\".");
        }
        boolean opened = (cifp.isPresent() || holds.isPresent())
                && cifp.isPresent() == section.has("cifp")
                && holds.isPresent() == section.has("holds");
        this.files = opened
                ? Optional.of(new Publications(cifp, holds, beacon.get("navaids", existingPath)))
                : Optional.empty();
    }

    boolean isPresent() {
        return section.isPresent();
    }

    /** The beacon as the files give it, once it has been identified. */
    Optional<Navaid> navaid() {
        return navaid;
    }

    /** The beacon that the study names by its ident, from these files, for a study that has no navaid list. */
    Optional<BeaconSpec> listedBeacon() {
        return files.filter(unused -> !beacon.has("navaids"))
                .flatMap(open -> beacon.get("navaid", text -> {
                    Navaid found = open.find(text);
                    if (found.position().isEmpty()) {
                        throw new BadInputException("The published files do not give the place of " + found.ident()
                                + ". Add navaids = \"NAV_BASE.csv\".");
                    }
                    return ListedBeacons.of(found);
                }));
    }

    /** Finds the beacon in the files, and gives it their declination if it has none. */
    BeaconSpec identify(BeaconSpec spec, boolean placed) {

        if (files.isPresent() && placed) {
            try {
                navaid = Optional.of(
                        files.get().at(spec, beacon.get("navaid", text -> text).orElse(spec.name())));
            } catch (BadInputException e) {
                section.fault(e.message().spelledIn(StudyKeys.VOCABULARY));
            }
        }
        return navaid.filter(unused -> spec.declination().isEmpty())
                .flatMap(found -> found.radio().declination())
                .map(listed -> spec.withDeclination(listed.eastDeg(), listed.source()))
                .orElse(spec);
    }

    /**
     * Flies the tracks of the beacon that was identified.
     *
     * @param rangeM empty if it may grow to hold them
     */
    Optional<PublishedStudy> read(BeaconSpec spec, Optional<Double> rangeM) {
        Selection selection = new Selection(
                section.all("airports", text -> text),
                section.all("procedures", text -> text),
                section.all("kinds", text -> Typed.oneOf(text, Selection.KINDS)),
                choice("tracks", "all", "named"),
                section.get("altitude", Quantities::altitudeM).orElse(Double.NaN));
        double terminalM = rangeM.orElse(Rules.LONGEST_DEFAULT_RANGE_M);
        double enRouteM = Math.min(
                rangeM.orElse(Double.POSITIVE_INFINITY),
                section.get("reach", Quantities::rangeM).orElse(PublishedTracks.USUAL_SERVICE_M));
        boolean vectorsCount = !choice("vectors", "unknown", "exclude");
        try {
            return navaid.map(found -> new PublishedStudy(
                    PublishedTracks.of(
                            files.orElseThrow(), found, Optional.of(spec.position()), selection, enRouteM, terminalM),
                    spec,
                    enRouteM,
                    vectorsCount));
        } catch (BadInputException e) {
            section.fault(e.message().spelledIn(StudyKeys.VOCABULARY));
            return Optional.empty();
        }
    }

    /** Whether a key has the second of its two values. */
    private boolean choice(String key, String usual, String other) {
        return section.get(key, text -> Typed.oneOf(text, List.of(usual, other)).equals(other))
                .orElse(false);
    }
}
