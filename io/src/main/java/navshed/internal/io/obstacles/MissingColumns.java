package navshed.internal.io.obstacles;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.io.tables.Row;

/** Finds the columns that a whole file lacks. If only some sheets lack one, their rows are reported one by one. */
final class MissingColumns {
    private MissingColumns() {}

    /** What is known of the columns of one table. */
    record Sheet(Row header, Columns columns, UnusedSizes unused) {}

    /**
     * A fault for each column that the user names and no sheet has, or else one if nothing gives a height.
     *
     * @param forTowers whether the file needs no height
     * @param hint ends each fault
     */
    static List<Message> faults(List<Sheet> sheets, ObstacleFile file, boolean forTowers, Message hint) {
        if (sheets.isEmpty()) {
            return List.of();
        }
        List<String> headings = sheets.stream()
                .flatMap(one -> one.header.cells().stream())
                .filter(heading -> !heading.isEmpty())
                .distinct()
                .toList();
        List<Message> faults = new ArrayList<>();
        file.columns().forEach((role, heading) -> {
            if (sheets.stream().noneMatch(one -> one.columns.isNamed(role))) {
                faults.add(Message.of(
                        "It has no column '" + heading + "', which ",
                        Setting.COLUMNS,
                        " names. Use one of: " + Words.some(headings, 30) + ".",
                        hint));
            }
        });
        if (faults.isEmpty()
                && !forTowers
                && sheets.stream().noneMatch(one -> one.columns.hasHeight())
                && Double.isNaN(file.heightM())) {
            List<String> likely = sheets.stream()
                    .flatMap(one -> one.unused.heightHeadings().stream())
                    .distinct()
                    .toList();
            faults.add(Message.of(
                    "No column gives the tip height, or the hub height and the rotor diameter. Name one with ",
                    Setting.COLUMNS.to("height=HEADING"),
                    ", or give all one height with ",
                    Setting.OBSTACLE_HEIGHT,
                    likely.isEmpty() ? "." : ". It may be " + Words.some(likely, 4) + ".",
                    hint));
        }
        return faults;
    }
}
