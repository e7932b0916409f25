package navshed.internal.analysis.published;

import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.lists.FacilityFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.io.json.Fields;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.io.procedures.HoldTables;
import navshed.internal.units.Declination;

/** Lists and draws the published tracks that use a beacon. It needs no terrain. */
public final class PublishedJob {
    public static final List<Format> FORMATS = List.of(Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    /**
     * What to look for.
     *
     * @param ident may be empty if the site is given
     * @param site tells apart beacons of one ident, or places one that no file lists
     * @param declination for a beacon whose files give none
     * @param rangeM where tracks are cut; infinite to leave them whole
     */
    public record Request(
            Optional<Path> cifp,
            Optional<Path> holds,
            Optional<Path> navaids,
            String ident,
            Optional<LatLon> site,
            Optional<Declination> declination,
            Selection selection, double rangeM) {

        /** Every track of a beacon, whole. */
        public static Request of(FacilityFiles lists, String ident) {
            return new Request(
                    lists.of(Setting.CIFP).stream().findFirst(), lists.of(Setting.HOLDS).stream().findFirst(), lists.navaids(), ident,
                    Optional.empty(), Optional.empty(), new Selection(List.of(), List.of(), List.of(), false, Double.NaN), Double.POSITIVE_INFINITY);
        }
    }

    /**
     * The tracks.
     *
     * @param note what every feature must be read with; empty for nothing
     */
    public record Result(PublishedTracks published, String note, double rangeM, Workers workers) implements Answer {
        @Override
        public void writeTo(Output output) throws IOException {
            if (output.format().isPicture()) {
                output.writeDrawing(PublishedFeatures.drawing(published, rangeM));
            } else {
                output.writeFeatures(inputs(), features(), workers);
 }
 }

 public List<MapFeature> features() {
 return PublishedFeatures.of(published, note);
 }

 public Fields inputs() {
            return new Fields()
                    .text("navshed_version", Inputs.version())
                    .and(published.inputs())
                    .number("range_m", rangeM, 3);
        }

        @Override
        public Fields summary() {
            return new Fields()
                    .object("inputs", inputs())
                    .list(
                            "tracks",
                            published.tracks().stream()
                                    .map(PublishedTrack::properties)
                                    .toList())
                    .count("msa_sectors", published.sectors().size())
                    .list("not_flown", published.notFlown());
        }
    }

    private PublishedJob() {}

    public static Result run(Request request, Workers workers, Feedback feedback) {
        if (request.cifp().isEmpty() && request.holds().isEmpty()) {
 throw new BadInputException(Message.of("No procedures are given. Give ", Setting.CIFP, ", ", Setting.HOLDS, " or both."));
 }
 Publications files = new Publications(
                request.cifp().map(CifpFile::new), request.holds().map(HoldTables::new), request.navaids());
        Navaid beacon = request.site()
                .map(site -> files.at(BeaconSpec.at(site), request.ident()))
                .orElseGet(() -> files.find(request.ident()));
        String note = "";
        if (beacon.position().isEmpty()) {
            feedback.warn(Message.of(
                    "No file gives the place of " + beacon.ident() + ". Give a navaid list, such as NAV_BASE.csv, or ",
                    Setting.SITE,
                    "."));
        }
        if (beacon.radio().declination().isEmpty() && request.declination().isPresent()) {
            beacon = declined(beacon, request.declination().get());
        } else if (beacon.radio().declination().isEmpty()
                && beacon.position().isEmpty()
                && request.cifp().isEmpty()) {
            note = "The declination of " + beacon.ident()
                    + " is not known, so its magnetic courses are drawn as true, and each hold is "
                    + "turned about its fix by that angle.";
            feedback.warn(Message.of(note + " Give a navaid list, or ", Setting.DECLINATION, "."));
            beacon = declined(beacon, new Declination(0, "assumed"));
        }
        if (beacon.position().isEmpty() && Double.isFinite(request.rangeM())) {
            throw new BadInputException(Message.of(
                    Setting.RANGE,
                    " counts from the beacon, whose place is not known. Give a navaid list, or ",
                    Setting.SITE,
                    "."));
        }
        PublishedTracks published = PublishedTracks.of(
                files, beacon, Optional.empty(), request.selection(), request.rangeM(), request.rangeM());
        published.warnings().forEach(feedback::warn);
        return new Result(published, note, request.rangeM(), workers);
    }

    private static Navaid declined(Navaid navaid, Declination declination) {
        Navaid.Radio radio = navaid.radio();
        return new Navaid(
                navaid.ident(),
                navaid.type(),
                navaid.tags(),
                navaid.district(),
                navaid.origin(),
                navaid.position(),
                navaid.elevationM(),
                new Navaid.Radio(radio.frequencyMhz(), radio.channel(), radio.dmePosition(), Optional.of(declination)),
                navaid.status());
    }
}
