package nubot.model.internal;

/**
 * A configuration's arrays, which their maker vouches for and gives up.
 *
 * @param keys the points as {@link Keys}, rising
 * @param bonds two bits for each direction: the bond's code
 */
public record Columns(long[] keys, String[] states, short[] bonds) {}
