package org.wavewright.core.result;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavewright.core.plot.Plot;
import org.wavewright.network.Network;

/** All that one solution gives. It is immutable. */
public final class Result {
    private final ErrorEstimate errorEstimate;
    private final List<Table> tables;
    private final List<Figure> figures;
    private final List<Plot> plots;
    private final List<String> warnings;
    private final List<String> omissions;
    private final Map<String, Network> networks;

    private Result(Builder builder) {
        errorEstimate = builder.errorEstimate;
        tables = List.copyOf(builder.tables.values());
        figures = List.copyOf(builder.figures.values());
        plots = List.copyOf(builder.plots.values());
        warnings = List.copyOf(builder.warnings);
        omissions = List.copyOf(builder.omissions);
        networks = Collections.unmodifiableMap(new LinkedHashMap<>(builder.networks));
    }

    /** Starts a result, which must say how accurate it is. */
    public static Builder builder(ErrorEstimate errorEstimate) {
        return new Builder(errorEstimate);
    }

    /** Starts a result with all that this one holds. */
    public Builder toBuilder() {
        var builder = new Builder(errorEstimate).warnings(warnings).omissions(omissions);
        tables.forEach(builder::table);
        figures.forEach(builder::figure);
        plots.forEach(builder::plot);
        networks.forEach(builder::network);
        return builder;
    }

    public ErrorEstimate errorEstimate() {
        return errorEstimate;
    }

    /** At least one; the first is the main one. */
    public List<Table> tables() {
        return tables;
    }

    /** The table of this name. */
    public Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public List<Figure> figures() {
        return figures;
    }

    /** The key figure of this name. */
    public Optional<Figure> figure(String name) {
        return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
    }

    /** The first is the main one. */
    public List<Plot> plots() {
        return plots;
    }

    /** What the user must know before trusting the numbers. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * What hardware has and the model leaves out, each in a few words, such as "radiation". The error estimate covers
     * none of it.
     */
    public List<String> omissions() {
        return omissions;
    }

    /** Scattering parameters by name. */
    public Map<String, Network> networks() {
        return networks;
    }

    /** Collects the parts of a result. A part replaces an earlier one of its kind and name. */
    public static final class Builder {
        private final ErrorEstimate errorEstimate;
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final Map<String, Figure> figures = new LinkedHashMap<>();
        private final Map<String, Plot> plots = new LinkedHashMap<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Set<String> omissions = new LinkedHashSet<>();
        private final Map<String, Network> networks = new LinkedHashMap<>();

        private Builder(ErrorEstimate errorEstimate) {
            this.errorEstimate = errorEstimate;
        }

        public Builder table(Table table) {
            tables.put(table.name(), table);
            return this;
        }

        public Builder figure(Figure figure) {
            figures.put(figure.name(), figure);
            return this;
        }

        /** Adds a new {@link Figure}. */
        public Builder figure(String name, String title, double value, String unit) {
            return figure(new Figure(name, title, value, unit));
        }

        public Builder plot(Plot plot) {
            plots.put(plot.name(), plot);
            return this;
        }

        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder warnings(Collection<String> more) {
            warnings.addAll(more);
            return this;
        }

        /** Adds to what the model {@linkplain Result#omissions() leaves out}. */
        public Builder omissions(Collection<String> more) {
            omissions.addAll(more);
            return this;
        }

        public Builder network(String name, Network network) {
            networks.put(name, network);
            return this;
        }

        public Result build() {
            if (tables.isEmpty()) {
                throw new IllegalStateException("a result needs a table");
            }
            return new Result(this);
        }
    }
}
