package navshed.internal.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/** Finds the marks by which ArcGIS, WFS and OGC API servers say that they sent only one page of their features. */
final class Paging {
    private static final List<String> TOTALS =
            List.of("numberMatched", "totalFeatures", "totalCount", "numberReturned");

    private Paging() {}

    /** What shows that features are missing, and the remedy, as a clause. Empty if nothing does. */
    static Optional<String> shortfall(JsonNode root) {
        return mark(root)
                .map(mark -> "it holds only a part of the server's features (" + mark
                        + "); download a smaller region, or join all the pages and remove that member");
    }

    private static Optional<String> mark(JsonNode root) {
        if (!root.path("features").isArray()) {
            return Optional.empty();
        }
        int count = root.path("features").size();
        boolean allMatched = false;
        for (JsonNode holder : List.of(root, root.path("properties"), root.path("metadata"))) {
            if (holder.path("exceededTransferLimit").asBoolean()) {
                return Optional.of("exceededTransferLimit is true");
            }
            for (String member : TOTALS) {
                // A server that did not count writes "unknown" or -1.
                long total = holder.path(member).asLong(-1);
                if (total > count) {
                    return Optional.of(member + " is " + total + ", and it has " + count);
                }
                allMatched |= total == count && !member.equals("numberReturned");
            }
        }
        // Some servers link to a next page even from the last, so a count outranks the link.
        boolean linked = root.path("links")
                .valueStream()
                .anyMatch(link -> link.path("rel").asText().equals("next"));
        return linked && !allMatched ? Optional.of("links has a next page") : Optional.empty();
    }
}
