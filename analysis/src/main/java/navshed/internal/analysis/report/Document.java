package navshed.internal.analysis.report;

import navshed.internal.io.files.Resources;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.Json;

/** What every report shares: the start of its page, the place of its map, and the scripts that draw that. */
final class Document {
    private Document() {}

    static Page start(String title) {
        // Leaflet's pictures of controls and markers are files beside its style sheet, and none is used.
        return new Page()
                .markup("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" "
                        + "content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">")
                .element("title", title)
                .markup("<style>"
                        + Resources.text(Resources.LEAFLET + "dist/leaflet.css").replaceAll("url\\([^)]*\\)", "none")
                        + Resources.text("/navshed/report.css") + "</style></head><body>\n")
                .element("h1", title);
    }

    static void addMap(Page page, String meaning) {
        page.markup("<section class=\"whole\">")
                .heading("Map")
                .markup("<div id=\"map\"></div><div id=\"legend\"></div>")
                .element("small", meaning)
                .markup("</section>\n");
    }

    static String finish(Page page, Fields map) {
        return page.markup("<script type=\"application/json\" id=\"map-data\">"
                        + Json.line(map).replace("<", "\\u003c")
                        + "</script>\n<script>/*\n" + Resources.text(Resources.LEAFLET + "LICENSE") + "*/\n"
                        + Resources.text(Resources.LEAFLET + "dist/leaflet.js")
                                .replaceAll("//# sourceMappingURL=.*", "")
                        + "</script>\n<script>" + Resources.text("/navshed/report.js") + "</script></body></html>\n")
                .toString();
    }
}
