package navshed.internal.published;

import java.util.List;

/**
 * A published procedure, whole.
 *
 * @param airport empty for an airway or a hold
 * @param airportM its elevation; NaN if not known
 * @param cycle the edition of the data; empty if not stated
 * @param routes in the order of their stages
 */
public record CodedProcedure(String airport, String name, double airportM, String cycle, List<CodedRoute> routes) {}
