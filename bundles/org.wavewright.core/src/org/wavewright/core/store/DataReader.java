package org.wavewright.core.store;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.result.Table;

/**
 * Reads what {@link DataWriter} wrote. The caller's type alone decides what is made, through its checking constructors:
 * the bytes cannot name a class to load.
 */
public final class DataReader {
    /** Looked up once, since a field plot has thousands of records of one type. */
    private record Maker(String name, Type[] components, Constructor<?> canonical) {}

    private final Map<Class<?>, Maker[]> makers = new HashMap<>();
    private final ByteBuffer in;
    private final List<Object> tables = new ArrayList<>();

    private DataReader(ByteBuffer in) {
        this.in = in;
    }

    /** @throws IOException if the remaining bytes are not exactly one value of this type */
    public static <T> @NonNull T read(ByteBuffer bytes, Class<T> type) throws IOException {
        try {
            T value = type.cast(new DataReader(bytes).read(type));
            if (bytes.hasRemaining()) {
                throw new IOException("there are bytes after the data");
            }
            return Objects.requireNonNull(value);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("the data are damaged, or of another kind", e);
        }
    }

    private Object read(Type type) throws ReflectiveOperationException {
        if (!(type instanceof ParameterizedType generic)) {
            return plain((Class<?>) type);
        }
        Type[] arguments = generic.getActualTypeArguments();
        if (generic.getRawType() == Map.class) {
            var map = new LinkedHashMap<Object, Object>();
            for (int left = count(1); left > 0; left--) {
                map.put(read(arguments[0]), read(arguments[1]));
            }
            return Collections.unmodifiableMap(map);
        }
        List<Object> items = list(arguments[0]);
        return generic.getRawType() == Optional.class ? items.stream().findFirst() : items;
    }

    private Object plain(Class<?> type) throws ReflectiveOperationException {
        if (type == double.class || type == Double.class) {
            return in.getDouble();
        } else if (type == int.class || type == Integer.class) {
            return in.getInt();
        } else if (type == boolean.class || type == Boolean.class) {
            return in.getInt() != 0;
        } else if (type == String.class) {
            return text();
        } else if (type == double[].class) {
            return numbers();
        } else if (type == float[].class) {
            double[] numbers = numbers();
            var floats = new float[numbers.length];
            IntStream.range(0, floats.length).forEach(i -> floats[i] = (float) numbers[i]);
            return floats;
        } else if (type == int[].class) {
            return Arrays.stream(numbers()).mapToInt(number -> (int) number).toArray();
        } else if (type == OptionalDouble.class) {
            return Arrays.stream(numbers()).findFirst();
        } else if (type.isEnum()) {
            return named((Enum<?>[]) type.getEnumConstants(), text(), Enum::name);
        } else if (type.isArray()) {
            List<Object> items = list(type.getComponentType());
            return items.toArray((Object[]) Array.newInstance(type.getComponentType(), 0));
        } else if (type.isRecord() || type.isSealed()) {
            return record(type);
        }
        return other(type);
    }

    private Object other(Class<?> type) throws ReflectiveOperationException {
        int earlier = type == Table.class ? in.getInt() : DataWriter.NEW_TABLE;
        if (earlier != DataWriter.NEW_TABLE) {
            return tables.get(earlier);
        }
        PlainForm<?, ?> form = PlainForm.of(type).orElseThrow();
        Object value = form.restored(record(form.form()));
        if (type == Table.class) {
            tables.add(value);
        }
        return value;
    }

    private Object record(Class<?> declared) throws ReflectiveOperationException {
        Maker[] candidates = makers.get(declared);
        if (candidates == null) {
            candidates = makersOf(declared);
            makers.put(declared, candidates);
        }
        Maker maker = named(candidates, text(), Maker::name);
        Object[] arguments = new Object[maker.components.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = read(maker.components[i]);
        }
        return Objects.requireNonNull(maker.canonical.newInstance(arguments));
    }

    private static Maker[] makersOf(Class<?> declared) throws NoSuchMethodException {
        var found = new ArrayList<Maker>();
        for (Class<?> type : declared.isSealed() ? declared.getPermittedSubclasses() : new Class<?>[] {declared}) {
            if (type.isRecord()) {
                List<Field> fields = DataWriter.componentsOf(type);
                Class<?>[] erased = new Class<?>[fields.size()];
                Type[] components = new Type[fields.size()];
                for (int i = 0; i < erased.length; i++) {
                    erased[i] = fields.get(i).getType();
                    components[i] = fields.get(i).getGenericType();
                }
                Constructor<?> canonical = type.getDeclaredConstructor(erased);
                canonical.setAccessible(true);
                found.add(new Maker(type.getSimpleName(), components, canonical));
            }
        }
        return found.toArray(new Maker[0]);
    }

    private static <T> @NonNull T named(T[] candidates, String name, Function<T, String> nameOf) {
        for (T candidate : candidates) {
            if (name.equals(nameOf.apply(candidate))) {
                return Objects.requireNonNull(candidate);
            }
        }
        throw new IllegalArgumentException("'" + name + "' was not expected");
    }

    private List<Object> list(Type item) throws ReflectiveOperationException {
        var items = new ArrayList<Object>();
        for (int left = count(1); left > 0; left--) {
            items.add(read(item));
        }
        return Collections.unmodifiableList(items);
    }

    private double[] numbers() {
        double[] numbers = new double[count(Double.BYTES)];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + Double.BYTES * numbers.length);
        return numbers;
    }

    private String text() {
        byte[] bytes = new byte[count(1)];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** A damaged count must not be taken for the size of an array. */
    private int count(int leastBytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / leastBytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }
}
