package navshed.internal.clearance;

import java.util.List;
import navshed.internal.published.CodedProcedure;

/** The published altitudes that rules may keep clear. What was not given is empty. */
public interface PublishedAltitudes {
    List<VectoringChart> charts();

    List<Airway> airways();

    List<InstrumentAirport> airports();

    /** Those of a list of their own. Each has one leg, whose fix is placed. */
    List<CodedProcedure> holds();

    /** Whether any airport has a minimum safe altitude. An extract may have none. */
    boolean hasSafeAltitudes();
}
