package navshed.internal.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.io.files.Resources;
import navshed.internal.io.json.Json;

/** A study's report: one HTML page that needs no other file. The verdict comes first, and then the evidence. */
final class Report {

    static final String HEAD = "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta "
            + "name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<link rel=\"icon\" href=\"data:,\">";
    static final String DISCLAIMER = "This is a screening result. It does not replace an authority's determination.";

    private Report() {}

    /**
     * Makes the page. The map is drawn before the warnings are listed, since drawing it may add one.
     *
     * @param headroom a picture whose raster has been written already
     */
    static String of(StudyResult result, HeadroomPicture headroom) {
        String map = Json.line(MapData.of(result, headroom));
        Page page = new Page()
                .markup(HEAD)
                .element("title", result.study().cover().title())
                // Leaflet's pictures of controls and markers are files beside its style sheet, and none is used.
                .markup("<style>"
                        + Resources.text(Resources.LEAFLET + "dist/leaflet.css").replaceAll("url\\([^)]*\\)", "none")
                        + Resources.text("/navshed/report.css") + "</style></head><body>\n")
                .element("h1", result.study().cover().title());
        answer(page, result, result.log().warnings());
        page.markup("<section class=\"whole\">")
                .heading("Map")
                .markup("<div id=\"map\"></div><div id=\"legend\"></div></section>\n");
        TallySection.add(page, result.farm());
        result.screening().ifPresent(screening -> FacilityTallySection.add(page, screening));
        RadiusSection.add(page, result);
        ObstacleSection.add(page, result.farm());
        ShadowSection.add(page, result.effects());
        ServiceVolumeSection.add(page, result);
        FlightSection.add(page, result.effects().flights());
        CumulativeSection.add(page, result);
        result.effects().bearingError().ifPresent(found -> BearingErrorSection.add(page, found));
        InputSection.add(page, result);
        return page.markup("<script type=\"application/json\" id=\"map-data\">" + map.replace("<", "\\u003c")
                        + "</script>\n<script>/*\n" + Resources.text(Resources.LEAFLET + "LICENSE") + "*/\n"
                        + Resources.text(Resources.LEAFLET + "dist/leaflet.js")
                                .replaceAll("//# sourceMappingURL=.*", "")
                        + "</script>\n<script>" + Resources.text("/navshed/report.js") + "</script></body></html>\n")
                .toString();
    }

    private static void answer(Page page, StudyResult result, List<String> warnings) {
        List<String> findings = result.findings();
        page.markup("<section id=\"verdict\" class=\"" + result.verdict().label() + "\">")
                .heading(
                        switch (result.verdict()) {
                            case PASS -> "The farm passes";
                            case FAIL -> "The farm does not pass";
                            case UNKNOWN -> "The farm cannot be judged in full";
                        })
                .element("strong", findings.getFirst())
                .list(findings.subList(1, findings.size()))
                .element("h3", "What is unknown or assumed");
        List<String> doubts = Stream.concat(result.study().cover().notes().stream(), warnings.stream())
                .toList();
        if (doubts.isEmpty()) {
            page.paragraph("Nothing: the ground is known throughout the range, and every row was read.");
        } else {
            page.list(doubts);
        }
        page.markup("</section>\n").element("small", DISCLAIMER);
    }
}
