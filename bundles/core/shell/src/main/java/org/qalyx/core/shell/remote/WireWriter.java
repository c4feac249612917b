package org.qalyx.core.shell.remote;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Draws;

/** Writes what passes between a run and its workers: big-endian numbers, bit for bit, and lengths before contents. */
public final class WireWriter {
    static final int NEW_TEXT = -1;

    private final Map<String, Integer> texts = new HashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    public WireWriter integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public WireWriter whole(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public WireWriter flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    /** A text that was written before is replaced by its number. */
    public WireWriter text(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        if (known != null) {
            return integer(known);
        }
        integer(NEW_TEXT).integer(text.length());
        text.chars().forEach(character -> room(Character.BYTES).putChar((char) character));
        return this;
    }

    public WireWriter bytes(byte[] bytes) {
        integer(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    public WireWriter numbers(double[] values) {
        return numbers(values, 0, values.length);
    }

    public WireWriter numbers(double[] values, int first, int count) {
        integer(count).room((long) count * Double.BYTES).asDoubleBuffer().put(values, first, count);
        buffer.position(buffer.position() + count * Double.BYTES);
        return this;
    }

    public <T> WireWriter each(Collection<T> items, Consumer<T> write) {
        integer(items.size());
        items.forEach(write);
        return this;
    }

    /** Writes some rows of some columns, which keep their numbers. */
    public WireWriter draws(Draws draws, List<String> names, int first, int count) {
        return whole(draws.first() + first)
                .integer(count)
                .each(names, name -> text(name).numbers(draws.column(name), first, count));
    }

    WireWriter place(Location place) {
        return text(place.file()).integer(place.line()).integer(place.column());
    }

    WireWriter setting(Setting setting) {
        place(setting.location()).place(setting.keyLocation());
        if (setting.isText()) {
            return integer('T').text(setting.text());
        }
        if (setting.isList()) {
            return integer('L').each(setting.items(), this::setting);
        }
        if (setting.isMapping()) {
            return integer('M')
                    .each(
                            setting.entries().entrySet(),
                            entry -> text(entry.getKey()).setting(entry.getValue()));
        }
        return integer('E');
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(long bytes) {
        if (buffer.remaining() < bytes) {
            int needed = Math.toIntExact(buffer.position() + bytes);
            buffer = ByteBuffer.allocate(Math.max(needed, needed + needed / 2)).put(buffer.flip());
        }
        return buffer;
    }
}
