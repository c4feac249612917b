package org.qalyx.api;

/**
 * One thing that is wrong with the user's input.
 *
 * @param path the dotted path of the entry at fault; may be empty
 * @param cause what is wrong, in sentences for someone who does not program
 * @param remedy what to do about it, likewise
 */
public record Fault(Location location, String path, String cause, String remedy) {
    @Override
    public String toString() {
        String place = location.equals(Location.NOWHERE) ? "" : location + ": ";
        return place + (path.isEmpty() ? "" : path + ": ") + cause + " " + remedy;
    }
}
