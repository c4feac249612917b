package org.qalyx.core.shell.remote;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Draws;

/** Reads what a {@link WireWriter} wrote, in the same order. */
public final class WireReader {
    private final ByteBuffer buffer;
    private final List<String> texts = new ArrayList<>();

    public WireReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    public int integer() {
        return holding(Integer.BYTES).getInt();
    }

    public long whole() {
        return holding(Long.BYTES).getLong();
    }

    public boolean flag() {
        return integer() != 0;
    }

    public String text() {
        int known = integer();
        if (known != WireWriter.NEW_TEXT) {
            require(known >= 0 && known < texts.size());
            return texts.get(known);
        }
        char[] characters = new char[length(Character.BYTES)];
        buffer.asCharBuffer().get(characters);
        buffer.position(buffer.position() + characters.length * Character.BYTES);
        texts.add(new String(characters));
        return texts.get(texts.size() - 1);
    }

    public byte[] bytes() {
        byte[] bytes = new byte[length(1)];
        buffer.get(bytes);
        return bytes;
    }

    public double[] numbers() {
        return take(new double[length(Double.BYTES)]);
    }

    /** Reads numbers that must fit the array exactly. */
    public void fill(double[] values) {
        require(length(Double.BYTES) == values.length);
        take(values);
    }

    public <T> List<T> list(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        for (int left = length(1); left > 0; left--) {
            items.add(read.get());
        }
        return items;
    }

    public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> entries = new LinkedHashMap<>();
        for (int left = length(1); left > 0; left--) {
            entries.put(key.get(), value.get());
        }
        return entries;
    }

    public Draws draws() {
        long first = whole();
        int count = integer();
        return new Draws(map(this::text, this::numbers), count, 1).numberedFrom(first);
    }

    Location place() {
        return new Location(text(), integer(), integer());
    }

    Setting setting() {
        Location place = place();
        Location key = place();
        Setting setting = switch (integer()) {
            case 'T' -> Setting.scalar(text(), place);
            case 'L' -> Setting.list(list(this::setting), place);
            case 'M' -> Setting.mapping(map(this::text, this::setting), place);
            case 'E' -> Setting.empty(place);
            default -> throw damaged();
        };
        return setting.keyedAt(key);
    }

    static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    static InputException damaged() {
        return new InputException(
                Location.NOWHERE,
                "What passed between Qalyx and its workers was incomplete, damaged or out of order.",
                "Run again. If it recurs, run without --executor, and tell the executor's author.");
    }

    private double[] take(double[] values) {
        buffer.asDoubleBuffer().get(values);
        buffer.position(buffer.position() + values.length * Double.BYTES);
        return values;
    }

    private int length(int bytesEach) {
        int length = integer();
        holding((long) length * bytesEach);
        return length;
    }

    private ByteBuffer holding(long bytes) {
        require(bytes >= 0 && bytes <= buffer.remaining());
        return buffer;
    }
}
