package navshed.internal.io.obstacles;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;

/**
 * The obstacles of one file around one beacon. Every row is either listed or counted as out of range.
 *
 * @param obstacles those in range, those with no usable position, and an entry for each part of the file that was not
 *     read
 * @param rows the number of obstacles plus {@code outOfRange}
 * @param mapping which column was used for each role, in words for the user
 * @param notes for the user, on what was left out on purpose or read together
 * @param unjudged the ids of obstacles that are out of range although a rule may reach them
 * @param unjudgedFarOff how many more a rule may reach, which lie too far off to have been read
 */
public record ObstacleList(
        String file,
        List<Obstacle> obstacles,
        int rows,
        int outOfRange,
        String mapping,
        List<String> notes,
        List<String> unjudged,
        int unjudgedFarOff) {
    public ObstacleList(
            String file, List<Obstacle> obstacles, int rows, int outOfRange, String mapping, List<String> notes) {
        this(file, obstacles, rows, outOfRange, mapping, notes, List.of(), 0);
    }

    /**
     * The list for a shorter range. Obstacles with no position stay.
     *
     * @param reachedBeyond the new list's {@code unjudged}
     */
    public ObstacleList within(double rangeM, List<String> reachedBeyond, int reachedFarOff) {
        List<Obstacle> near = obstacles.stream()
                .filter(one ->
                        one.place().map(place -> place.length() <= rangeM).orElse(true))
                .toList();
        return new ObstacleList(
                file,
                near,
                rows,
                outOfRange + obstacles.size() - near.size(),
                mapping,
                notes,
                reachedBeyond,
                reachedFarOff);
    }

    public Fields fields() {
        return new Fields()
                .text("file", file)
                .count("rows", rows)
                .count("out_of_range", outOfRange)
                .count("not_judged", unjudged.size() + unjudgedFarOff)
                .text("columns", mapping)
                .list("notes", notes);
    }

    /** A summary in one line, for the user. */
    public String describe() {
        long unplaced = obstacles.stream()
                .filter(obstacle -> obstacle.place().isEmpty())
                .count();
        return file + ": " + Words.count(rows, "row") + ", " + (obstacles.size() - unplaced) + " in range, "
                + outOfRange + " out of range"
                + (unjudged.size() + unjudgedFarOff == 0
                        ? ""
                        : " (" + (unjudged.size() + unjudgedFarOff) + " within a rule's reach)")
                + (unplaced == 0 ? "" : ", " + unplaced + " with no position")
                + notes.stream().map(note -> "; " + note).collect(Collectors.joining());
    }

    /** How many of its obstacles stand where one of another list does. Places are compared on a 5 m grid. */
    public long placesSharedWith(ObstacleList other) {
        return gridPlaces()
                .filter(other.gridPlaces().collect(Collectors.toSet())::contains)
                .count();
    }

    private Stream<Xy> gridPlaces() {
        return obstacles.stream()
                .flatMap(one -> one.place().stream())
                .map(place -> new Xy((double) Math.round(place.x() / 5), (double) Math.round(place.y() / 5)));
    }
}
