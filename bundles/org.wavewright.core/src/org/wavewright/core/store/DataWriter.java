package org.wavewright.core.store;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Table;
import org.wavewright.network.Network;
import org.wavewright.physics.shape.Outline;

/**
 * Writes plain data as bytes: numbers bit for bit, text, enums, arrays, lists, maps, optionals, and records and
 * {@link PlainForm}s of these. {@link DataReader} reads them again.
 */
public final class DataWriter {
    /** In place of the number of an earlier table. */
    static final int NEW_TABLE = -1;

    /** A value that holds something other than plain data, such as a lambda. */
    static final class NotDataException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        NotDataException(Object value) {
            super(value.getClass().getName() + " is not plain data");
        }
    }

    /** Fields, since Java generates a class for each accessor that is called often by reflection. */
    private static final ClassValue<List<Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(@Nullable Class<?> type) {
            var fields = new ArrayList<Field>();
            for (RecordComponent component : Objects.requireNonNull(type).getRecordComponents()) {
                try {
                    Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
                    field.setAccessible(true);
                    fields.add(field);
                } catch (NoSuchFieldException e) {
                    throw new IllegalStateException("every component of a record has its field", e);
                }
            }
            return fields;
        }
    };

    /** Plots share their tables with each other and with their result, and go on doing so when they are read. */
    private final Map<Table, Integer> tables = new IdentityHashMap<>();

    private final boolean onlyCounting;
    private ByteBuffer buffer = ByteBuffer.allocate(1024);
    private long counted;

    private DataWriter(boolean onlyCounting) {
        this.onlyCounting = onlyCounting;
    }

    /** @throws IllegalArgumentException if the value is not plain data */
    public static byte[] bytesOf(Object value) {
        var writer = new DataWriter(false);
        writer.write(value);
        return Arrays.copyOf(writer.buffer.array(), writer.buffer.position());
    }

    /** About the length of {@link #bytesOf}, and so of the value in memory, without copying any large array. */
    static long sizeOf(Object value) {
        var writer = new DataWriter(true);
        writer.write(value);
        return writer.counted + writer.buffer.position();
    }

    static List<Field> componentsOf(Class<?> record) {
        return COMPONENTS.get(record);
    }

    private void write(@Nullable Object value) {
        if (value instanceof Double number) {
            room(Double.BYTES).putDouble(number);
        } else if (value instanceof Integer number) {
            count(number);
        } else if (value instanceof Boolean flag) {
            count(flag ? 1 : 0);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            count(bytes.length);
            room(bytes.length).put(bytes);
        } else if (value instanceof Enum<?> constant) {
            write(constant.name());
        } else if (value instanceof double[] numbers) {
            numbers(numbers);
        } else if (value instanceof float[] numbers) {
            numbers(IntStream.range(0, numbers.length)
                    .mapToDouble(i -> numbers[i])
                    .toArray());
        } else if (value instanceof int[] numbers) {
            numbers(Arrays.stream(numbers).asDoubleStream().toArray());
        } else if (value instanceof Outline outline) {
            // Only keys hold outlines, so none is ever read back.
            write(outline.rings());
        } else if (value instanceof Record record) {
            record(record);
        } else if (value instanceof List<?> list) {
            count(list.size());
            list.forEach(this::write);
        } else if (value instanceof Object[] array) {
            write(Arrays.asList(array));
        } else if (value instanceof Optional<?> optional) {
            write(optional.stream().toList());
        } else if (value instanceof OptionalDouble optional) {
            numbers(optional.stream().toArray());
        } else if (value instanceof Map<?, ?> map) {
            count(map.size());
            map.forEach((key, entry) -> {
                write(key);
                write(entry);
            });
        } else {
            other(Objects.requireNonNull(value, "plain data holds no null"));
        }
    }

    private void other(Object value) {
        if (value instanceof Table table) {
            Integer earlier = tables.putIfAbsent(table, tables.size());
            count(earlier == null ? NEW_TABLE : earlier);
            if (earlier != null) {
                return;
            } else if (onlyCounting) {
                counted +=
                        (long) Double.BYTES * table.rowCount() * table.columns().size();
                return;
            }
        } else if (onlyCounting && value instanceof Network network) {
            counted += 2L * Double.BYTES * network.size() * network.ports() * (network.ports() + 1);
            return;
        }
        record(PlainForm.of(value.getClass())
                .orElseThrow(() -> new NotDataException(value))
                .flattened(value));
    }

    private void record(Record record) {
        write(record.getClass().getSimpleName());
        try {
            for (Field component : componentsOf(record.getClass())) {
                write(component.get(record));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
        }
    }

    private void numbers(double[] numbers) {
        count(numbers.length);
        if (onlyCounting) {
            counted += (long) Double.BYTES * numbers.length;
        } else {
            int bytes = Math.multiplyExact(Double.BYTES, numbers.length);
            room(bytes).asDoubleBuffer().put(numbers);
            buffer.position(buffer.position() + bytes);
        }
    }

    private void count(int number) {
        room(Integer.BYTES).putInt(number);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int needed = Math.addExact(buffer.position(), bytes);
            buffer =
                    ByteBuffer.allocate(Math.max(needed, 2 * buffer.capacity())).put(buffer.flip());
        }
        return buffer;
    }
}
