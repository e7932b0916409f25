package navshed.internal.io.airports;

import java.nio.file.Path;
import navshed.internal.airports.AirportList;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;

/** Reads the FAA's NASR airport tables or OurAirports', as they are downloaded. */
public final class AirportFiles {
    private AirportFiles() {}

    /**
     * Joins the tables.
     *
     * @param folderOrZip that holds the tables, or an archive of them. One of the tables stands for its folder.
     * @throws BadInputException if a table is missing, wrong or damaged
     */
    public static AirportList read(Path folderOrZip, Feedback feedback) {
        return ReaderLimit.inMemory(Source.of(folderOrZip), () -> airports(folderOrZip, feedback));
    }

    private static AirportList airports(Path folderOrZip, Feedback feedback) {
        TableSet tables = TableSet.find(folderOrZip);
        Gathering gathering = new Gathering();
        if (tables.isNasr()) {
            NasrTables.read(tables, gathering);
        } else {
            OurAirportsTables.read(tables, gathering);
        }
        return gathering.finish(folderOrZip, feedback);
    }
}
